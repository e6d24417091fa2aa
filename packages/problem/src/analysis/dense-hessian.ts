import { expandSymmetric, floats, matrixOn, requireMemory, trianglePattern } from "@karush/linalg";
import { HessianDifferences } from "../differences/hessian-differences.js";
import type { Evaluator } from "../evaluator.js";
import type { Point } from "../problem.js";

/** The Lagrangian's Hessian among the given variables: the problem's own, or from differences. Nothing if it is not finite. */
export function denseHessian(
  evaluator: Evaluator,
  point: Point,
  variables: readonly number[],
  exact: boolean,
): Float64Array | undefined {
  const n = point.x.length;
  requireMemory(8 * n * n, `A dense Hessian of order ${n}`, "Second-order diagnosis is for small problems.");
  const lower = matrixOn(exact ? evaluator.hessianPattern : trianglePattern(n));
  const finite = exact
    ? evaluator.hessian(point, 1, point.multipliers, lower.values)
    : new HessianDifferences(evaluator, lower).estimate(point, 1, point.multipliers, lower.values);
  if (!finite) return undefined;
  const whole = floats(n * n);
  expandSymmetric({ lower, terms: [] }, whole);
  let next = 0;
  for (const j of variables) for (const i of variables) whole[next++] = whole[j * n + i];
  return whole;
}
