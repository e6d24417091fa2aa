import { matrixOn, type SymmetricMatrix, trianglePattern } from "@karush/linalg";
import { HessianDifferences } from "../differences/hessian-differences.js";
import type { Evaluator } from "../evaluator.js";
import type { Point } from "../problem.js";

/** The problem's own second derivatives, or differences of the gradient: on the evaluator's pattern, or of all entries. */
export type HessianSource = "exact" | "pattern" | "dense";

/** The Lagrangian's Hessian. Nothing if it is not finite. */
export function hessianAt(evaluator: Evaluator, point: Point, source: HessianSource): SymmetricMatrix | undefined {
  const lower = matrixOn(source === "dense" ? trianglePattern(point.x.length) : evaluator.hessianPattern);
  const finite =
    source === "exact"
      ? evaluator.hessian(point, 1, point.multipliers, lower.values)
      : new HessianDifferences(evaluator, lower).estimate(point, 1, point.multipliers, lower.values);
  return finite ? { lower, terms: [] } : undefined;
}
