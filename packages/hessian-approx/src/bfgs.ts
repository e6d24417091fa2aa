import { dot } from "@karush/linalg";
import { DenseEstimate } from "./dense-estimate.js";
import type { HessianModel } from "./hessian-model.js";
import type { Secant } from "./secant.js";

/** B ← B + y yᵀ / sᵀy − B s sᵀB / sᵀB s. */
function correct(estimate: DenseEstimate, secant: Secant, image: Float64Array): void {
  const curvature = dot(secant.s, image);
  if (curvature > 0) {
    estimate.addOuter(1 / secant.damp(image, curvature), secant.y);
    estimate.addOuter(-1 / curvature, image);
  } else estimate.reset();
}

/** The BFGS update of a full matrix, which Powell's damping keeps positive definite. */
export function bfgs(): HessianModel {
  return {
    name: "bfgs",
    positiveDefinite: true,
    create: (evaluator, saved) => new DenseEstimate(evaluator, saved, correct),
  };
}
