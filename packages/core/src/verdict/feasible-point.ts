import { createPoint, type Point } from "@karush/problem";
import { Projection } from "./projection.js";
import type { CertifierContext } from "./terms.js";

/**
 * Looks for a feasible point by whole Newton steps, from the given point and then from the problem's start. They do not
 * depend on units, so they often succeed where a method that must lower a weighted violation has been led astray.
 */
export function findFeasible(
  { evaluator, isFeasible, interrupted }: Pick<CertifierContext, "evaluator" | "isFeasible" | "interrupted">,
  point: Point,
): Point | undefined {
  const found = createPoint(evaluator.problem);
  const projection = new Projection(evaluator, isFeasible, interrupted);
  const succeeds = (from: Float64Array, gently: boolean): boolean => {
    found.x.set(from);
    return projection.project(found, () => false, gently) && evaluator.values(found) && evaluator.derivatives(found);
  };
  return succeeds(point.x, true) || succeeds(point.x, false) || succeeds(evaluator.problem.start, true)
    ? found
    : undefined;
}
