import { floats } from "./allocate.js";

/** Lower and upper limits, entry by entry. A missing limit is infinite. */
export interface Range {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** A limit as users write it: one number for all entries, or one for each, where `null` means none. */
export type Limit = number | ArrayLike<number | null>;

function readLimit(
  what: string,
  side: string,
  limit: Limit | undefined,
  length: number,
  missing: number,
): Float64Array {
  const values = floats(length);
  if (limit === undefined || limit === null) return values.fill(missing);
  if (typeof limit !== "number" && limit.length !== length) {
    throw new RangeError(`${what}.${side} must be a number or have ${length} entries, but has ${limit.length}`);
  }
  for (let i = 0; i < length; i++) {
    const value = (typeof limit === "number" ? limit : limit[i]) ?? missing;
    if (typeof value !== "number" || Number.isNaN(value) || value === -missing) {
      throw new RangeError(
        `${what}.${side}[${i}] cannot be ${typeof value === "string" ? `the text "${value}"` : value}`,
      );
    }
    values[i] = value;
  }
  return values;
}

/** Checks and copies a user's limits. Errors begin with `what`. */
export function readRange(what: string, limits: { lower?: Limit; upper?: Limit }, length: number): Range {
  const lower = readLimit(what, "lower", limits.lower, length, -Infinity);
  const upper = readLimit(what, "upper", limits.upper, length, Infinity);
  for (let i = 0; i < length; i++) {
    if (lower[i] > upper[i]) {
      throw new RangeError(`${what}: the lower bound ${lower[i]} is above the upper bound ${upper[i]} at index ${i}`);
    }
  }
  return { lower, upper };
}

/** How far `value` is above `upper` (positive) or below `lower` (negative); zero between them. NaN stays NaN. */
export function excess(value: number, lower: number, upper: number): number {
  if (value > upper) return value - upper;
  return value >= lower ? 0 : value - lower;
}

/** Moves each entry of x to the nearest point of the range. */
export function clampInto(x: Float64Array, { lower, upper }: Range): void {
  for (let j = 0; j < x.length; j++) {
    if (x[j] < lower[j]) x[j] = lower[j];
    else if (x[j] > upper[j]) x[j] = upper[j];
  }
}
