import { clampInto, copyInto } from "@karush/linalg";
import { copyPoint, describeUndefined, type Point, readFinite, scatter } from "@karush/problem";
import { clonePoint, type InternalEvaluator } from "@karush/problem/internal";
import type { WarmStart } from "../options.js";

/** Where the start is undefined, points are tried at these shares of the variables' sizes from it. */
const DISTANCES = [1e-6, 1e-3, 0.1, 1, 3];

/** At each distance: all variables up, all down, and some mixtures. */
const TRIES_PER_DISTANCE = 6;

/** Writes the start and its multipliers into the point. */
export function placeStart({ problem }: InternalEvaluator, warmStart: WarmStart | undefined, point: Point): void {
  const { x, multipliers } = point;
  copyInto(warmStart ? readFinite("warmStart.x", warmStart.x, x.length) : problem.start, x);
  clampInto(x, problem.bounds);
  const given = warmStart?.multipliers?.constraints;
  if (given) multipliers.set(readFinite("warmStart.multipliers.constraints", given, multipliers.length));
  else if (problem.startMultipliers) multipliers.set(problem.startMultipliers);
}

/** Evaluates the start, or else moves it to a nearby point where all is finite. If there is none, says what is undefined. */
export function evaluateStart(evaluator: InternalEvaluator, point: Point): string | undefined {
  if (evaluator.refresh(point)) return undefined;
  const nearby = clonePoint(point);
  for (const distance of DISTANCES) {
    for (let attempt = 0; attempt < TRIES_PER_DISTANCE && !evaluator.exhausted; attempt++) {
      scatter(evaluator, point.x, distance, attempt, nearby.x);
      if (!evaluator.refresh(nearby)) continue;
      copyPoint(nearby, point);
      return undefined;
    }
  }
  return `${describeUndefined(evaluator.problem, point)}, and no nearby point does better`;
}
