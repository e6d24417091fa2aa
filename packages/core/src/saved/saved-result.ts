import type { Result } from "../result.js";
import { withJson } from "./json.js";

const FORMAT = "karush-result";
const VERSION = 1;
const COUNTS = ["objective", "gradient", "constraints", "jacobian", "hessian"] as const;

/** JSON has no infinities and no NaN, so they are written as text. */
function encode(_key: string, value: unknown): unknown {
  if (value instanceof Float64Array) return Array.from(value);
  return typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
}

/** A result as versioned JSON, which `loadResult` of this and every later release reads. */
export function saveResult(result: Result): string {
  return JSON.stringify({ format: FORMAT, version: VERSION, result }, encode);
}

/** A place in the parsed JSON, which knows its path for errors. */
class Field {
  constructor(
    private readonly value: unknown,
    private readonly path: string,
  ) {}

  get present(): boolean {
    return this.value !== undefined;
  }

  get keys(): string[] {
    return typeof this.value === "object" && this.value !== null ? Object.keys(this.value) : this.refuse("an object");
  }

  at(key: string): Field {
    const inner = this.keys.includes(key) ? (this.value as Record<string, unknown>)[key] : undefined;
    return new Field(inner, `${this.path}.${key}`);
  }

  text(): string {
    return typeof this.value === "string" ? this.value : this.refuse("text");
  }

  number(): number {
    const { value } = this;
    const special = value === "NaN" || value === "Infinity" || value === "-Infinity";
    return typeof value === "number" || special ? Number(value) : this.refuse("a number");
  }

  list(): Field[] {
    if (!Array.isArray(this.value)) this.refuse("a list");
    return this.value.map((item, k) => new Field(item, `${this.path}[${k}]`));
  }

  vector(): Float64Array {
    return Float64Array.from(this.list(), (item) => item.number());
  }

  record<K extends string, T>(keys: readonly K[], read: (field: Field) => T): Record<K, T> {
    return Object.fromEntries(keys.map((key) => [key, read(this.at(key))])) as Record<K, T>;
  }

  private refuse(wanted: string): never {
    throw new TypeError(`The saved result is damaged: ${this.path} must be ${wanted}`);
  }
}

function readEnvelope(text: string): Field {
  let saved: { format?: unknown; version?: unknown; result?: unknown } | null;
  try {
    saved = JSON.parse(text.trim());
  } catch (error) {
    throw new TypeError(`This is not a saved result: ${(error as Error).message}`);
  }
  if (saved?.format !== FORMAT) throw new TypeError(`This is not a saved result: its "format" is not "${FORMAT}"`);
  const version = JSON.stringify(saved.version);
  if (saved.version !== VERSION)
    throw new RangeError(`The saved result has version ${version}; this release reads up to version ${VERSION}`);
  return new Field(saved.result, "result");
}

/** Reads the text of `saveResult`. Throws, naming the field, if it is something else or is damaged. */
export function loadResult(text: string): Result {
  const saved = readEnvelope(text);
  const number = (field: Field): number => field.number();
  const vector = (field: Field): Float64Array => field.vector();
  const [conflict, best, memory] = [saved.at("conflict"), saved.at("bestFeasible"), saved.at("memory")];
  return withJson({
    status: saved.at("status").text() as Result["status"],
    message: saved.at("message").text(),
    secondOrder: saved.at("secondOrder").text() as Result["secondOrder"],
    ...saved.record(["x", "constraints"], vector),
    ...saved.record(["objective", "iterations", "seconds"], number),
    multipliers: saved.at("multipliers").record(["constraints", "bounds"], vector),
    kkt: saved.at("kkt").record(["stationarity", "feasibility", "complementarity"], number),
    evaluations: saved.at("evaluations").record(COUNTS, number),
    memory: memory.record(memory.keys, vector),
    ...(conflict.present && { conflict: conflict.list().map((name) => name.text()) }),
    ...(best.present && { bestFeasible: { x: best.at("x").vector(), objective: best.at("objective").number() } }),
  });
}
