import { internal } from "@karush/problem/internal";
import type { HessianModel } from "./hessian-model.js";

/** The problem's own second derivatives. */
export function exactHessian(): HessianModel {
  return {
    name: "exact",
    exact: true,
    create(evaluator) {
      if (!evaluator.problem.hessian) {
        throw new TypeError(
          "exactHessian needs the Hessian of the objective and of every constraint that is not linear. " +
            "Give them, or use finiteDifferenceHessian() or bfgs()",
        );
      }
      return internal(evaluator).hessianStore(false);
    },
  };
}
