import type { Int } from "@karush/linalg/internal";
import type { Sides } from "./sides.js";

/** A limit on the diagonal of a constraint whose slack is free to follow it. */
const SOFTEST = 1e30;

/** The vectors of the Newton system, in scaled units. */
export interface BarrierArrays extends Sides {
  /** The factor on each constraint, the objective's gradient, the transposed Jacobian, and the constraints' multipliers. */
  readonly scales: Float64Array;
  readonly linear: Float64Array;
  readonly normalStarts: Int32Array;
  readonly normalRows: Int32Array;
  readonly normals: Float64Array;
  readonly y: Float64Array;
  /** The gradients of f + yᵀ(c − s) and of the barrier, and the barrier's curvature Σ = z / distance. */
  readonly forces: Float64Array;
  readonly gradient: Float64Array;
  readonly stiffness: Float64Array;
  /** What goes to the linear solver, and what comes from it. */
  readonly right: Float64Array;
  readonly solution: Float64Array;
  /** The variables and the unscaled constraints of the point to be measured. */
  readonly x: Float64Array;
  readonly constraints: Float64Array;
  /** c − s at the current point, and at a trial point. */
  readonly residuals: Float64Array;
  readonly trialResiduals: Float64Array;
}

function normalDot(arrays: BarrierArrays, i: Int, vector: Float64Array): number {
  const { normalStarts, normalRows, normals } = arrays;
  let sum: number = 0;
  for (let k = normalStarts[i], end = normalStarts[i + 1]; k < end; k++) sum += normals[k] * vector[normalRows[k]];
  return sum;
}

/** Scales the derivatives, which have just been copied in, and finds the forces. */
export function scaleDerivatives(arrays: BarrierArrays, objectiveScale: number): void {
  const { scales, linear, normalStarts, normalRows, normals, y, forces } = arrays;
  for (let j = 0; j < linear.length; j++) forces[j] = linear[j] *= objectiveScale;
  for (let i = 0; i < y.length; i++) {
    forces[linear.length + i] = -y[i];
    for (let k = normalStarts[i], end = normalStarts[i + 1]; k < end; k++) {
      normals[k] *= scales[i];
      forces[normalRows[k]] += normals[k] * y[i];
    }
  }
}

/** The largest entry of the Lagrangian's gradient under the sides' own multipliers, whose share it leaves in `gradient`. */
export function dualError(arrays: BarrierArrays): number {
  const { owners, signs, z, lower, upper, units, forces, gradient } = arrays;
  let largest: number = 0;
  gradient.fill(0);
  for (let e = 0; e < z.length; e++) gradient[owners[e]] += signs[e] * z[e];
  for (let k = 0; k < forces.length; k++) {
    const error = Math.abs(forces[k] + gradient[k]) * units[k];
    if (error > largest && lower[k] < upper[k]) largest = error;
  }
  return largest;
}

/** Writes the barrier's gradient for this weight, and its curvature. */
export function differentiate(arrays: BarrierArrays, mu: number): void {
  const { owners, signs, distances, dampings, z, gradient, stiffness } = arrays;
  gradient.fill(0);
  stiffness.fill(0);
  for (let e = 0; e < z.length; e++) {
    const inverse = 1 / distances[e];
    gradient[owners[e]] += signs[e] * mu * (inverse - dampings[e]);
    stiffness[owners[e]] += z[e] * inverse;
  }
}

/** The barrier function's slope along the direction. */
export function slope(arrays: BarrierArrays): number {
  const { gradient, linear, direction } = arrays;
  let sum: number = 0;
  for (let k = 0; k < direction.length; k++) sum += (gradient[k] + (k < linear.length ? linear[k] : 0)) * direction[k];
  return sum;
}

function softness(stiffness: number): number {
  return stiffness > 1 / SOFTEST ? 1 / stiffness : SOFTEST;
}

/** Writes the matrix's diagonal into `right`. */
export function writeDiagonal(arrays: BarrierArrays, shift: number, dualShift: number): void {
  const { lower, upper, units, stiffness, right } = arrays;
  for (let k = 0, n = arrays.x.length; k < right.length; k++) {
    if (k < n) right[k] = lower[k] < upper[k] ? stiffness[k] + shift / (units[k] * units[k]) : Infinity;
    else if (lower[k] === upper[k]) right[k] = dualShift;
    else right[k] = lower[k] > -Infinity || upper[k] < Infinity ? softness(stiffness[k] + shift) + dualShift : Infinity;
  }
}

/** Writes the right side for these residuals of the constraints. */
export function writeRight(arrays: BarrierArrays, residuals: Float64Array, shift: number): void {
  const { lower, upper, forces, gradient, stiffness, right } = arrays;
  for (let k = 0, n = arrays.x.length; k < right.length; k++) {
    const force = forces[k] + gradient[k];
    right[k] = k < n ? -force : -residuals[k - n] - (lower[k] < upper[k] ? force * softness(stiffness[k] + shift) : 0);
  }
}

/** Takes the variables' step from the solution, and finds that of the slacks. */
export function writeDirection(arrays: BarrierArrays, residuals: Float64Array, shift: number, dualShift: number): void {
  const { lower, upper, forces, gradient, stiffness, solution, direction } = arrays;
  for (let k = 0, n = arrays.x.length; k < direction.length; k++) {
    // Each formula for a slack's step magnifies the error of the solution where the other does not.
    if (k < n) direction[k] = solution[k];
    else if (lower[k] === upper[k]) direction[k] = 0;
    else if (stiffness[k] + shift > 1)
      direction[k] = (solution[k] - (forces[k] + gradient[k])) / (stiffness[k] + shift);
    else direction[k] = residuals[k - n] + normalDot(arrays, k - n, solution) - dualShift * solution[k];
  }
}

/**
 * Finds the moves for this step, and writes c − s for the point in `x` and `constraints`. Where a variable is outside its true
 * bounds, the functions are extended linearly, and never called. Returns what that adds to the objective.
 */
export function extend(arrays: BarrierArrays, step: number, residuals: Float64Array): number {
  const { values, direction, moves, x, constraints, scales, linear } = arrays;
  const n = x.length;
  let added: number = 0;
  let isOutside = false;
  for (let k = 0; k < moves.length; k++) moves[k] = step * direction[k];
  for (let j = 0; j < n; j++) {
    x[j] = values[j] + moves[j] - x[j];
    if (x[j] !== 0) isOutside = true;
    added += linear[j] * x[j];
  }
  for (let i = 0; i < residuals.length; i++)
    residuals[i] =
      scales[i] * constraints[i] + (isOutside ? normalDot(arrays, i, x) : 0) - (values[n + i] + moves[n + i]);
  return added;
}

/** The sum of the residuals, beyond this share of each for rounding. */
export function violationAfter(arrays: BarrierArrays, residuals: Float64Array, rounding: number): number {
  const { values, moves } = arrays;
  let sum: number = 0;
  for (let i = 0, k = arrays.x.length; i < residuals.length; i++, k++) {
    const beyond = Math.abs(residuals[i]) - rounding * (1 + Math.abs(values[k] + moves[k]));
    if (!(beyond <= 0)) sum += beyond;
  }
  return sum;
}
