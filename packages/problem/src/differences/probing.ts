import type { Together } from "../calls.js";

/**
 * A probe moves all the variables with one remainder under one of these primes. A row depends on a variable only if it
 * responds to each of the variable's probes, and by the Chinese remainder theorem few others pass that test.
 */
const PRIMES = [37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83];

/** Up to this many variables, to probe each alone costs about as little. */
const LARGEST_ALONE = 200;

/** Primes are added until the median row can expect this few false entries, or proves to be dense. */
const FALSE_ENTRIES = 0.05;

/** Which rows of a vector function respond to which variables. It may err only by finding too many. */
export class Responses {
  /** For each row, how many variables would pass by chance. */
  private readonly passing: Float64Array = new Float64Array(this.rows).fill(this.from.length);
  private readonly moduli: number[] = [];
  /** For each modulus and remainder, whether each row has changed. */
  private readonly changed: Uint8Array[][] = [];

  /** Moves the variables from `from` to `to`, in groups. A value that is undefined counts as a change. */
  constructor(
    evaluate: (x: Float64Array, out: Float64Array) => void,
    private readonly rows: number,
    private readonly from: Float64Array,
    to: Float64Array,
    together: Together,
  ) {
    const n = from.length;
    const [x, centre, values] = [from.slice(), new Float64Array(rows), new Float64Array(rows)];
    evaluate(x, centre);
    for (const modulus of n <= LARGEST_ALONE ? [n] : PRIMES) {
      const counts = new Int32Array(rows);
      const probe = (remainder: number): Uint8Array => {
        x.set(from);
        for (let j = remainder; j < n; j += modulus) x[j] = to[j];
        values.set(centre);
        evaluate(x, values);
        const changed = new Uint8Array(rows);
        for (let i = 0; i < rows; i++) counts[i] += changed[i] = values[i] === centre[i] ? 0 : 1;
        return changed;
      };
      together(() => this.changed.push(Array.from({ length: modulus }, (_, remainder) => probe(remainder))));
      this.moduli.push(modulus);
      for (let i = 0; i < rows; i++) this.passing[i] *= counts[i] / modulus;
      const median = this.passing.slice().sort()[rows >> 1];
      if (this.moduli.length > 1 && (median <= FALSE_ENTRIES || median === n)) break;
    }
  }

  has(row: number, variable: number): boolean {
    return this.moduli.every((modulus, k) => this.changed[k][variable % modulus][row] === 1);
  }

  /** The rows and variables of the entries that `admits`. Nothing if there are more than `most`. */
  entries(most: number, admits: (row: number, variable: number) => boolean = () => true): number[][] | undefined {
    const n = this.from.length;
    if (this.passing.reduce((sum, count) => sum + count, 0) > 2 * most) return undefined;
    const [first, second = 1] = this.moduli;
    const remainders = (k: number, row: number): number[] =>
      this.changed[k]?.flatMap((changed, remainder) => (changed[row] ? [remainder] : [])) ?? [0];
    const least = new Int32Array(first * second);
    for (let j = 0; j < least.length; j++) least[(j % first) * second + (j % second)] = j;
    const entries: number[][] = [];
    for (let row = 0; row < this.rows && entries.length <= most; row++) {
      const others = remainders(1, row);
      for (const a of remainders(0, row)) {
        for (const b of others)
          for (let j = least[a * second + b]; j < n; j += least.length)
            if (this.has(row, j) && admits(row, j)) entries.push([row, j]);
      }
    }
    return entries.length > most ? undefined : entries;
  }
}
