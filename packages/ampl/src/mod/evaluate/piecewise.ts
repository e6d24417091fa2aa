import { type At, fail } from "../source.js";
import { type Arithmetic, refuseKink, type Value } from "./arithmetic.js";

/** A piecewise-linear function, which is 0 at `zero`. It has one more slope than breakpoints. */
export interface Pieces {
  readonly breakpoints: readonly number[];
  readonly slopes: readonly number[];
  readonly zero: number;
}

/** A variable t that stands for a convex function, and the nodes t − line that must not be negative. For a concave one, line − t. */
export interface Epigraph {
  readonly at: At;
  readonly gaps: readonly number[];
}

function valueAt({ breakpoints, slopes, zero }: Pieces, x: number): number {
  let sum = 0;
  for (const [k, slope] of slopes.entries()) {
    const clip = (value: number): number =>
      Math.min(Math.max(value, breakpoints[k - 1] ?? -Infinity), breakpoints[k] ?? Infinity);
    if (clip(x) !== clip(zero)) sum += slope * (clip(x) - clip(zero));
  }
  return sum;
}

/**
 * Turns piecewise-linear terms into smooth ones. A convex function is the largest of its lines, so wherever less is
 * better, a variable that lies above them all may take its place.
 */
export class Epigraphs {
  readonly all: Epigraph[] = [];

  /** The new variables are numbered from `first` on. */
  constructor(
    private readonly arithmetic: Arithmetic,
    private readonly first: number,
  ) {}

  apply(pieces: Pieces, operand: Value, at: At): Value {
    const { arithmetic } = this;
    const { breakpoints, slopes, zero } = pieces;
    if (slopes.length !== breakpoints.length + 1)
      fail(
        at,
        `${breakpoints.length} breakpoints need ${breakpoints.length + 1} slopes, but there are ${slopes.length}`,
      );
    if (breakpoints.some((point, k) => point < breakpoints[k - 1])) fail(at, "The breakpoints must not fall");
    if (typeof operand !== "object") return valueAt(pieces, arithmetic.number(operand, at));
    const used = Array.from(slopes.keys()).filter(
      (k) => (breakpoints[k - 1] ?? -Infinity) < (breakpoints[k] ?? Infinity),
    );
    const lines = used.map((k) => {
      const through = [breakpoints[k - 1], breakpoints[k], zero].find(Number.isFinite) ?? 0;
      return arithmetic.sum(
        [arithmetic.binary("*", slopes[k], operand, at), valueAt(pieces, through) - slopes[k] * through],
        at,
      );
    });
    const turns = new Set(used.slice(1).map((k, place) => Math.sign(slopes[k] - slopes[used[place]])));
    if (turns.has(1) && turns.has(-1)) refuseKink(at);
    return turns.has(1) || turns.has(-1) ? this.#bound(lines, turns.has(1), at) : lines[0];
  }

  #bound(lines: readonly Value[], isConvex: boolean, at: At): Value {
    const { graph } = this.arithmetic;
    const node = graph.variable(this.first + this.all.length);
    const nodes = lines.map((line) => this.arithmetic.node(line, at));
    this.all.push({
      at,
      gaps: nodes.map((line) => (isConvex ? graph.add(node, line, -1) : graph.add(line, node, -1))),
    });
    return isConvex ? { node, convex: at } : { node, concave: at };
  }
}
