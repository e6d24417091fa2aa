import { matrixOn, type SymmetricMatrix, trianglePattern } from "@karush/linalg";
import { HessianDifferences } from "../differences/hessian-differences.js";
import type { Evaluator } from "../evaluator.js";
import type { Point } from "../problem.js";

/** The Lagrangian's Hessian: the problem's own, or else from differences, of all entries if `dense`. Nothing if it is not finite. */
export function hessianAt(
  evaluator: Evaluator,
  point: Point,
  exact: boolean,
  dense = false,
): SymmetricMatrix | undefined {
  const lower = matrixOn(dense && !exact ? trianglePattern(point.x.length) : evaluator.hessianPattern);
  const finite = exact
    ? evaluator.hessian(point, 1, point.multipliers, lower.values)
    : new HessianDifferences(evaluator, lower).estimate(point, 1, point.multipliers, lower.values);
  return finite ? { lower, terms: [] } : undefined;
}
