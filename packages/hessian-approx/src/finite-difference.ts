import { matrixOn } from "@karush/linalg";
import { HessianDifferences } from "@karush/problem";
import type { HessianModel } from "./hessian-model.js";

/** Differences of the gradient. Variables that share no row of the Hessian's pattern share one evaluation. */
export function finiteDifferenceHessian(): HessianModel {
  return {
    name: "finite-difference",
    create(evaluator) {
      const lower = matrixOn(evaluator.hessianPattern);
      const differences = new HessianDifferences(evaluator);
      return {
        matrix: { lower, terms: [] },
        update: (point, weight, multipliers) => differences.estimate(point, weight, multipliers, lower.values),
      };
    },
  };
}
