import type { Range } from "@karush/linalg";
import type { Problem } from "@karush/problem";

/** Without bounds, the starts take turns at these multiples of the variables' sizes round the user's. */
const REACHES = [2, 10, 0.5, 100];

/** After those comes a start that keeps the signs, and changes each magnitude by up to this many decades. */
const DECADES = 2;

/** Bounds that are this many sizes apart may only stand for none, so every other start ignores them. */
const VAST = 1e3;

/** What a search needs to know of a problem's variables. */
export type Outline = Pick<Problem, "start" | "bounds" | "scale">;

/** Where starts are sought, and how near two points are. */
export class Region {
  readonly start: Float64Array;
  private readonly bounds: Range;
  private readonly sizes: Float64Array;
  private readonly known: readonly boolean[];

  constructor({ start, bounds, scale }: Outline) {
    const given = (j: number): number | null | undefined =>
      typeof scale?.variables === "number" ? scale.variables : scale?.variables?.[j];
    this.bounds = bounds;
    this.start = start.map((x, j) => this.#clamp(j, x));
    this.sizes = this.start.map((x, j) => given(j) ?? (Math.abs(x) || 1));
    this.known = Array.from(start, (_, j) => typeof given(j) === "number");
  }

  /** The start that a point of the unit cube stands for, as the kth. */
  place(sample: Float64Array, k: number): Float64Array {
    const { lower, upper } = this.bounds;
    const reach = REACHES[k % (REACHES.length + 1)];
    return sample.map((share, j) => {
      const [x, size, width] = [this.start[j], this.sizes[j], upper[j] - lower[j]];
      if (width <= VAST * size || (width < Infinity && k % 2 === 1)) return this.#clamp(j, lower[j] + share * width);
      if (reach === undefined && x !== 0 && !this.known[j])
        return this.#clamp(j, x * 10 ** (DECADES * (2 * share - 1)));
      const [from, to] = [-1, 1].map((side) => this.#clamp(j, x + side * (reach ?? 1) * size));
      return from + share * (to - from);
    });
  }

  /** The largest difference of a variable, relative to its size at `to`. */
  distance(from: ArrayLike<number>, to: Float64Array): number {
    const { lower, upper } = this.bounds;
    let largest = 0;
    for (let j = 0; j < to.length; j++) {
      const size = this.known[j]
        ? this.sizes[j]
        : Math.min(Math.max(Math.abs(to[j]), this.sizes[j]), upper[j] - lower[j]);
      if (from[j] !== to[j]) largest = Math.max(largest, Math.abs(from[j] - to[j]) / size);
    }
    return largest;
  }

  #clamp(j: number, x: number): number {
    return Math.min(Math.max(x, this.bounds.lower[j]), this.bounds.upper[j]);
  }
}
