import { floats } from "@karush/linalg";
import type { Evaluator } from "../evaluator.js";
import { lagrangianGradient } from "../point.js";
import type { Point } from "../problem.js";
import { reachOf } from "../sizes/reach.js";

/** A bound or constraint that a point lies on. Bounds come first: index n + i is constraint i. */
export interface Active {
  readonly index: number;
  /** 1 at an upper limit, −1 at a lower one, 0 for an equality. */
  readonly side: number;
  /** How far inside the limit the point is. */
  readonly gap: number;
  /** Whether it is an equality, or has a multiplier that holds the point against it. */
  readonly binding: boolean;
}

/** The size of each variable at the point. */
export function variableSizes(evaluator: Evaluator, { x }: Point): Float64Array {
  const sizes = floats(x.length);
  for (let j = 0; j < x.length; j++) sizes[j] = evaluator.sizeOf(j, x[j]);
  return sizes;
}

/**
 * The limits within `near` of the point, relative to the variables' sizes. One binds if leaving it by a variable's size
 * would cost more than `leastCost`.
 */
export function findActive(
  evaluator: Evaluator,
  point: Point,
  sizes: Float64Array,
  near: number,
  leastCost: number,
): Active[] {
  const { bounds, constraintBounds } = evaluator.problem;
  const n = point.x.length;
  const active: Active[] = [];
  const consider = (
    index: number,
    value: number,
    lower: number,
    upper: number,
    reach: number,
    multiplier: number,
  ): void => {
    const side = lower === upper ? 0 : upper - value < value - lower ? 1 : -1;
    const gap = side === 0 ? 0 : Math.max(0, side > 0 ? upper - value : value - lower);
    if (gap <= near * reach)
      active.push({ index, side, gap, binding: side === 0 || side * multiplier * reach > leastCost });
  };
  const residual = floats(n);
  lagrangianGradient(point, point.multipliers, residual);
  for (let j = 0; j < n; j++) consider(j, point.x[j], bounds.lower[j], bounds.upper[j], sizes[j], -residual[j]);

  for (let i = 0; i < point.constraints.length; i++) {
    const reach = reachOf(point.normals, i, sizes);
    consider(
      n + i,
      point.constraints[i],
      constraintBounds.lower[i],
      constraintBounds.upper[i],
      reach,
      point.multipliers[i],
    );
  }
  return active;
}
