import { addProduct, copyInto, floats, matrixOn } from "@karush/linalg";
import type { Point, Problem } from "./problem.js";

function allocatePoint({ start, normalsPattern }: Problem, vector: (length: number) => Float64Array): Point {
  return {
    x: vector(start.length),
    objective: Number.NaN,
    constraints: vector(normalsPattern.columns),
    gradient: vector(start.length),
    normals: matrixOn(normalsPattern, vector(normalsPattern.rowIndices.length)),
    multipliers: vector(normalsPattern.columns),
  };
}

/** Storage for one point of the problem. It shares no buffer with anything else. */
export function createPoint(problem: Problem): Point {
  return allocatePoint(problem, (length) => new Float64Array(length));
}

/** Storage for a point that no user sees. It is quicker to make, and may share its buffers. */
export function workPoint(problem: Problem): Point {
  return allocatePoint(problem, floats);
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

/** Writes ∇f + Σ multipliers[i] ∇cᵢ at the point. */
export function lagrangianGradient(point: Point, multipliers: Float64Array, out: Float64Array): void {
  copyInto(point.gradient, out);
  addProduct(point.normals, multipliers, out);
}
