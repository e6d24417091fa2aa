import { dot, floats, KktSystem, maxNorm, multiplySymmetric, type SymmetricMatrix, scaleInto } from "@karush/linalg";
import type { Evaluator } from "./evaluator.js";
import { lagrangianGradient } from "./point.js";
import type { Point } from "./problem.js";
import type { SecondOrder } from "./second-order.js";

/** Curvature above minus this share of the Hessian's largest entry is taken for rounding. */
const ROUNDING = 1e-9;

/** Keeps dependent constraints from making the system singular. */
const DUAL_REGULARISATION = 1e-12;

/** Inverse iteration converges fast when the shift is within this factor of the lowest eigenvalue. */
const SHIFT_GROWTH = 4;
const INVERSE_ITERATIONS = 30;

/** How firmly a limit holds, as in a barrier method: the multiplier over the distance. */
function stiffness(multiplier: number, value: number, lower: number, upper: number): number {
  if (lower === upper) return Infinity;
  return multiplier === 0 ? 0 : Math.abs(multiplier) / Math.max(0, multiplier > 0 ? upper - value : value - lower);
}

/**
 * Examines the curvature of a large problem by the inertia of its KKT matrix. If that is wrong, inverse iteration finds
 * the direction. `system` is one for the Hessian's pattern, whose diagonal is overwritten.
 */
export function examineSparse(
  evaluator: Evaluator,
  point: Point,
  hessian: SymmetricMatrix,
  system: KktSystem = new KktSystem(hessian, point.normals),
): SecondOrder | undefined {
  const { bounds, constraintBounds } = evaluator.problem;
  const { x, multipliers, constraints, normals } = point;
  const n = x.length;
  const held = floats(n);
  lagrangianGradient(point, multipliers, held);
  for (let j = 0; j < n; j++) held[j] = stiffness(-held[j], x[j], bounds.lower[j], bounds.upper[j]);
  for (let i = 0; i < constraints.length; i++) {
    system.diagonal[n + i] =
      1 / stiffness(multipliers[i], constraints[i], constraintBounds.lower[i], constraintBounds.upper[i]);
  }
  const isConvex = (shift: number): boolean | undefined => {
    for (let j = 0; j < n; j++) system.diagonal[j] = held[j] + shift;
    const inertia = system.factor(hessian, normals, 0, DUAL_REGULARISATION);
    return inertia && inertia.positive >= n;
  };
  let shift = ROUNDING * maxNorm(hessian.lower.values);
  let convex = shift === 0 || isConvex(shift);
  if (convex) return { definite: true, concave: false };
  while (convex === false) {
    shift *= SHIFT_GROWTH;
    convex = isConvex(shift);
  }
  if (!convex) return undefined;
  const vector = floats(system.diagonal.length);
  const image = floats(vector.length);
  const direction = vector.subarray(0, n);
  for (let j = 0; j < n; j++) vector[j] = Math.sin(1 + j * j);
  for (let round = 0; round < INVERSE_ITERATIONS; round++) {
    system.solve(vector, image);
    scaleInto(image, 1 / (maxNorm(image.subarray(0, n)) || 1), direction);
  }
  multiplySymmetric(hessian, direction, held);
  const curvature = dot(direction, held);
  return { definite: false, concave: false, negative: curvature < 0 ? { direction, curvature } : undefined };
}
