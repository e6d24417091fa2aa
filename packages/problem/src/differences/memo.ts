import { copyInto, floatsFrom } from "@karush/linalg";

/** A memo holds about this many numbers, which covers the few iterations within which a point may come up again. */
const CAPACITY = 20_000;

/** Knuth's multiplicative hash, which gives each variable a weight of its own. */
const HASH = 0x9e3779b1;

/** A number that tells points apart, nearly always. */
export function checksum(x: ArrayLike<number>): number {
  let sum = 0;
  for (let j = 0; j < x.length; j++) sum += x[j] * (2 + Math.imul(j + 1, HASH) / 2 ** 31);
  return sum;
}

export function isSame(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  for (let j = 0; j < a.length; j++) if (a[j] !== b[j]) return false;
  return true;
}

/** Writes a vector function's value at x. */
export type VectorFunction = (x: Float64Array, out: Float64Array) => void;

/** The same function, which looks its latest values up. That pays if it is dear. */
export function memoise(evaluate: VectorFunction): VectorFunction {
  const entries = new Map<number, { readonly x: Float64Array; readonly values: Float64Array }>();
  return (x, out) => {
    const key = checksum(x);
    const entry = entries.get(key);
    if (entry && isSame(entry.x, x)) return copyInto(entry.values, out);
    evaluate(x, out);
    const [oldest] = entries.size * (x.length + out.length) > CAPACITY ? entries.keys() : [];
    if (oldest !== undefined) entries.delete(oldest);
    entries.set(key, { x: floatsFrom(x), values: floatsFrom(out) });
  };
}
