import { addProduct, copyInto, excess, floats, matrixOn, type SparsePattern } from "@karush/linalg";
import type { Point, Problem } from "./problem.js";

function allocatePoint(normalsPattern: SparsePattern, vector: (length: number) => Float64Array): Point {
  return {
    x: vector(normalsPattern.rows),
    objective: Number.NaN,
    constraints: vector(normalsPattern.columns),
    gradient: vector(normalsPattern.rows),
    normals: matrixOn(normalsPattern, vector(normalsPattern.rowIndices.length)),
    multipliers: vector(normalsPattern.columns),
  };
}

/** Storage for one point of the problem. It shares no buffer with anything else. */
export function createPoint(problem: Problem): Point {
  return allocatePoint(problem.normalsPattern, (length) => new Float64Array(length));
}

/** Storage for a point that no user sees. It is quicker to make, and may share its buffers. */
export function workPoint(problem: Problem): Point {
  return allocatePoint(problem.normalsPattern, floats);
}

/** Makes `target` equal to `source`. */
export function copyPoint(source: Point, target: Point): void {
  copyInto(source.x, target.x);
  target.objective = source.objective;
  copyInto(source.gradient, target.gradient);
  if (source.constraints.length === 0) return;
  copyInto(source.constraints, target.constraints);
  copyInto(source.normals.values, target.normals.values);
  copyInto(source.multipliers, target.multipliers);
}

/** A copy of the point that no user sees. */
export function clonePoint(point: Point): Point {
  const copy = allocatePoint(point.normals, floats);
  copyPoint(point, copy);
  return copy;
}

/** Writes ∇f + Σ multipliers[i] ∇cᵢ at the point. */
export function lagrangianGradient(point: Point, multipliers: Float64Array, out: Float64Array): void {
  copyInto(point.gradient, out);
  addProduct(point.normals, multipliers, out);
}

/** How much the Lagrangian with the point's multipliers changes from there to another point. */
export function lagrangianChange({ objective, constraints, multipliers }: Point, other: Point): number {
  let change = other.objective - objective;
  for (let i = 0; i < constraints.length; i++) change += multipliers[i] * (other.constraints[i] - constraints[i]);
  return change;
}

/** The signed amount by which the point's constraint i is beyond its limits. */
export function violationOf({ constraintBounds }: Problem, { constraints }: Point, i: number): number {
  return excess(constraints[i], constraintBounds.lower[i], constraintBounds.upper[i]);
}

/** Σ |weights[i] · the violation of constraint i|. */
export function weightedViolation(problem: Problem, point: Point, weights: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < weights.length; i++) sum += Math.abs(weights[i] * violationOf(problem, point, i));
  return sum;
}
