import { dot, norm, stepFrom } from "@karush/linalg";
import { DenseEstimate } from "./dense-estimate.js";
import type { HessianModel } from "./hessian-model.js";
import type { Secant } from "./secant.js";

/** An update is skipped when the cosine between r and s is below this, since it would be huge. */
const LEAST_COSINE = 1e-8;

/** B ← B + r rᵀ / rᵀs, with r = y − B s. */
function correct(estimate: DenseEstimate, { s, y }: Secant, r: Float64Array): void {
  stepFrom(y, -1, r, r);
  const denominator = dot(r, s);
  if (Math.abs(denominator) > LEAST_COSINE * norm(r) * norm(s)) estimate.addOuter(1 / denominator, r);
}

/** The symmetric rank-one update of a full matrix. It can learn negative curvature, so it suits a trust region. */
export function sr1(): HessianModel {
  return { name: "sr1", create: (evaluator, saved) => new DenseEstimate(evaluator, saved, correct) };
}
