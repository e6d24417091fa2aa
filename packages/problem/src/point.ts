import { addProduct, floats, matrixOn } from "@karush/linalg";
import type { Point, Problem } from "./problem.js";

/** Storage for one point of the problem. */
export function createPoint({ start, normalsPattern }: Problem): Point {
  return {
    x: floats(start.length),
    objective: Number.NaN,
    constraints: floats(normalsPattern.columns),
    gradient: floats(start.length),
    normals: matrixOn(normalsPattern),
    multipliers: floats(normalsPattern.columns),
  };
}

/** Makes `target` equal to `source`. */
export function copyPoint(source: Point, target: Point): void {
  target.x.set(source.x);
  target.objective = source.objective;
  target.gradient.set(source.gradient);
  if (source.constraints.length === 0) return;
  target.constraints.set(source.constraints);
  target.normals.values.set(source.normals.values);
  target.multipliers.set(source.multipliers);
}

/** Writes ∇f + Σ multipliers[i] ∇cᵢ at the point. */
export function lagrangianGradient(point: Point, multipliers: Float64Array, out: Float64Array): void {
  out.set(point.gradient);
  addProduct(point.normals, multipliers, out);
}
