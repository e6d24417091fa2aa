import { addScaledAt, floats, maxNorm, requireMemory } from "@karush/linalg";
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
export function findActive(evaluator: Evaluator, point: Point, near: number, leastCost: number = 0): Active[] {
  const { x, constraints, normals, multipliers } = point;
  const sizes = variableSizes(evaluator, point);
  const residual = floats(x.length);
  const active: Active[] = [];
  lagrangianGradient(point, multipliers, residual);
  for (let index = 0; index < x.length + constraints.length; index++) {
    const isBound = index < x.length;
    const k = isBound ? index : index - x.length;
    const { lower, upper } = isBound ? evaluator.problem.bounds : evaluator.problem.constraintBounds;
    const value = isBound ? x[k] : constraints[k];
    const reach = isBound ? sizes[k] : reachOf(normals, k, sizes);
    const side = lower[k] === upper[k] ? 0 : upper[k] - value < value - lower[k] ? 1 : -1;
    const gap = side === 0 ? 0 : Math.max(0, side > 0 ? upper[k] - value : value - lower[k]);
    const cost = side * (isBound ? -residual[k] : multipliers[k]) * reach;
    if (gap <= near * reach) active.push({ index, side, gap, binding: side === 0 || cost > leastCost });
  }
  return active;
}

/** The normals of the listed bounds and constraints among the free variables, as dense columns whose largest entry is 1. */
export function unitNormals(point: Point, free: number[], sizes: Float64Array, indices: number[]): Float64Array {
  const { rows: n, columnStarts, rowIndices, values } = point.normals;
  const entries = free.length * indices.length;
  requireMemory(8 * entries, "The dense matrix of active constraints", "Diagnosis is for small problems.");
  const [columns, column, normal] = [floats(entries), floats(free.length), floats(n)];
  indices.forEach((index, c) => {
    normal.fill(0);
    if (index < n) normal[index] = 1;
    else for (let k = columnStarts[index - n]; k < columnStarts[index - n + 1]; k++) normal[rowIndices[k]] = values[k];
    for (let a = 0; a < free.length; a++) column[a] = normal[free[a]] * sizes[free[a]];
    addScaledAt(columns, c * free.length, 1 / (maxNorm(column) || 1), column, 0, free.length);
  });
  return columns;
}
