import { Evaluator, internal } from "../evaluator.js";
import { createPoint } from "../point.js";
import type { Point, Problem } from "../problem.js";
import { describeUndefined } from "./undefined-value.js";

/** A problem's values, first derivatives and sizes at one point. Throws if a function is undefined there. */
export function evaluateAt(problem: Problem, x: Float64Array): { evaluator: Evaluator; point: Point } {
  const [evaluator, point] = [internal(new Evaluator(problem)), createPoint(problem)];
  point.x.set(x);
  evaluator.refineDifferences();
  if (!evaluator.refresh(point)) throw new RangeError(describeUndefined(problem, point));
  evaluator.sizes.revise(point);
  return { evaluator, point };
}
