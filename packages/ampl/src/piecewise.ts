import type { Graph } from "@karush/model";

/** A piecewise-linear function, which is 0 at `zero`. */
export interface Pieces {
  readonly breakpoints: readonly number[];
  readonly slopes: readonly number[];
  readonly zero: number;
}

/** What is wrong with the pieces, if anything. */
export function faultOf({ breakpoints, slopes }: Pieces): string | undefined {
  if (slopes.length !== breakpoints.length + 1)
    return `${breakpoints.length} breakpoints need ${breakpoints.length + 1} slopes, but there are ${slopes.length}`;
  return breakpoints.some((point, k) => point < breakpoints[k - 1]) ? "The breakpoints must not fall" : undefined;
}

/** The function of node x: its first slope times x, plus each change of slope times max(0, x − breakpoint). */
export function piecewiseNode(graph: Graph, { breakpoints, slopes, zero }: Pieces, x: number): number {
  const used = Array.from(slopes.keys()).filter(
    (k) => (breakpoints[k - 1] ?? -Infinity) < (breakpoints[k] ?? Infinity),
  );
  const [terms, weights] = [[x], [slopes[used[0]]]];
  let atZero = weights[0] * zero;
  for (const [place, k] of used.slice(1).entries()) {
    const [point, change] = [breakpoints[k - 1], slopes[k] - slopes[used[place]]];
    if (change === 0) continue;
    terms.push(graph.binary("max", graph.add(x, graph.constant(point), -1), graph.constant(0)));
    weights.push(change);
    atZero += change * Math.max(0, zero - point);
  }
  return graph.add(graph.sum(terms, weights), graph.constant(atZero), -1);
}
