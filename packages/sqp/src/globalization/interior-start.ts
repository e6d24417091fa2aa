import type { MethodContext } from "@karush/core";
import type { Trial } from "./trial.js";

/** The move is this share of a bound's magnitude, of 1 if that is more, or of the room between the bounds, as a barrier's is. */
const PUSH = 0.1;

/**
 * A product of variables that start at zero has no slope, so the linearised constraints hide it, and the iterates tend to stay on
 * their bounds. If a variable on a bound has lost an entry of the Jacobian, moves every variable off its bounds. True if it has.
 */
export function startInside({ problem, point }: MethodContext, trial: Trial): boolean {
  const { lower, upper } = problem.bounds;
  const { x, normals } = point;
  const sideOf = (j: number): number => Number(x[j] === lower[j]) - Number(x[j] === upper[j]);
  if (!normals.values.some((slope, k) => slope === 0 && sideOf(normals.rowIndices[k]) !== 0)) return false;
  const direction = x.map((value, j) => sideOf(j) * Math.min(upper[j] - lower[j], Math.max(1, Math.abs(value))));
  return trial.visit(direction, PUSH) && trial.take(point.multipliers);
}
