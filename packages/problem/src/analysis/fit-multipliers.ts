import { columnDot, floats } from "@karush/linalg";
import { RELATIVE_ERRORS } from "../accuracy.js";
import type { Evaluator } from "../evaluator.js";
import { lagrangianGradient } from "../point.js";
import type { Point } from "../problem.js";
import { reachOf } from "../sizes/reach.js";
import { type Active, variableSizes } from "./active-set.js";
import { LeastChange } from "./least-change.js";

/** Slopes below this share of the gradient are rounding. */
const NEGLIGIBLE = 1e-12;

/** Unit normals are told apart down to the square root of this. */
const REGULARISATION = 1e-20;

/** Limits enter and leave in blocks, so more rounds than this mean cycling. */
const MOST_ROUNDS = 50;

/**
 * Sets the point's multipliers to those of the right signs that leave the least sum of squares of stationarity and
 * complementarity, among the given limits. This is Lawson and Hanson's (1974) nonnegative least squares.
 */
export function fitMultipliers(evaluator: Evaluator, point: Point, active: readonly Active[]): void {
  const { gradient, normals, multipliers } = point;
  const n = gradient.length;
  if (active.every(({ index }) => index < n)) return void multipliers.fill(0);
  const sizes = variableSizes(evaluator, point);
  const system = new LeastChange(normals, REGULARISATION);
  const [force, residual, weights] = [gradient.map((slope) => -slope), floats(n), floats(n + normals.columns)];
  const least = NEGLIGIBLE * sizes.reduce((most, size, j) => Math.max(most, Math.abs(gradient[j]) * size), 0);
  const reach = (index: number): number => (index < n ? sizes[index] : reachOf(normals, index - n, sizes));
  const fitted = (index: number): number => (index < n ? -residual[index] : system.multipliers[index - n]);
  const solve = (chosen: Set<Active>): boolean => {
    system.sizes.set(sizes);
    system.gives.fill(Infinity);
    for (const { index, gap } of chosen) {
      if (index < n) system.sizes[index] = Math.min(sizes[index], gap);
      else system.gives[index - n] = Math.max(gap, RELATIVE_ERRORS[evaluator.derivativeSource] * reach(index));
    }
    if (!system.factor(normals, evaluator.calls.isHalted)) return false;
    system.solve(force);
    lagrangianGradient(point, system.multipliers, residual);
    return true;
  };
  const isCrossed = ({ index, side }: Active): boolean =>
    side * (index < n ? system.step[index] : columnDot(normals, index - n, system.step)) > least * reach(index);

  const chosen = new Set(active);
  for (let round = 0; round < MOST_ROUNDS && solve(chosen); round++) {
    // The weights move towards the fitted ones until the first of them would change its sign, and that limit leaves.
    const room = ({ index, side }: Active): number =>
      side * fitted(index) < 0 ? weights[index] / (weights[index] - fitted(index)) : Infinity;
    const share = [...chosen].reduce((most, limit) => Math.min(most, room(limit)), 1);
    for (const limit of chosen) {
      const leaves = room(limit) <= share && chosen.delete(limit);
      weights[limit.index] = leaves ? 0 : weights[limit.index] + share * (fitted(limit.index) - weights[limit.index]);
    }
    if (share < 1) continue;
    const entering = active.filter((limit) => !chosen.has(limit) && isCrossed(limit));
    if (entering.length === 0) break;
    for (const limit of entering) chosen.add(limit);
  }
  multipliers.set(weights.subarray(n));
}
