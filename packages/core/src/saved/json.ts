import type { WarmStart } from "../options.js";
import type { Result } from "../result.js";

function toPlain(value: unknown): unknown {
  if (value instanceof Float64Array) return Array.from(value);
  if (Array.isArray(value)) return value.map(toPlain);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, toPlain(entry)]));
}

function toJSON(this: Result): unknown {
  return toPlain(this);
}

const HIDDEN: PropertyDescriptor = { value: toJSON, configurable: true, writable: true };

/** Makes `JSON.stringify` write the result's vectors as arrays. The method is not enumerable, so the result stays plain data. */
export function withJson<R extends Result>(result: R): R {
  return Object.defineProperty(result, "toJSON", HIDDEN);
}

/** JSON has a `Float64Array` as an object with the keys "0", "1" and so on. */
function asVector(vector: ArrayLike<number>): ArrayLike<number> {
  const isKeyed = typeof vector === "object" && vector !== null && !("length" in vector);
  return isKeyed ? Object.values<number>(vector) : vector;
}

/** A warm start with vectors that can be read, in whichever form JSON has left them. */
export function reviveWarmStart(warmStart: WarmStart): WarmStart {
  if (warmStart.x instanceof Float64Array) return warmStart;
  const { x, multipliers, memory = {} } = warmStart;
  return {
    x: asVector(x),
    multipliers: multipliers && { constraints: asVector(multipliers.constraints) },
    memory: Object.fromEntries(Object.keys(memory).map((key) => [key, Float64Array.from(asVector(memory[key]))])),
  };
}
