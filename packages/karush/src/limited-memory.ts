import type { MethodContext, MethodRun } from "@karush/core";
import type { Direction } from "@karush/descent";
import { createDescent } from "@karush/descent/internal";
import { type HessianEstimate, lbfgs } from "@karush/hessian-approx";
import { scaleInto } from "@karush/linalg";
import { wolfe } from "@karush/linesearch";

/** A search this exact keeps the directions nearly conjugate, which saves iterations and makes a short memory do. */
const MEMORY = 5;
const CURVATURE = 0.5;

/** This is `quasiNewton` with `lbfgs`, without the factorisations that other estimates need and every bundle would carry. */
const DIRECTION: Direction = {
  name: "quasi-newton",
  scaled: true,
  create({ evaluator, memory }) {
    const estimate = lbfgs({ memory: MEMORY }).create(evaluator, memory.lbfgs) as Required<HessianEstimate>;
    return {
      find(point, out) {
        estimate.update(point, 1, point.multipliers);
        scaleInto(point.gradient, -1, out);
        estimate.solve(out);
        return undefined;
      },
      reset: () => estimate.reset(),
      save: () => ({ lbfgs: estimate.save() }),
    };
  },
};

/** L-BFGS with a Wolfe search, for a problem without limits. */
export function createLimitedMemory(context: MethodContext): MethodRun {
  return createDescent(context, DIRECTION, wolfe({ curvature: CURVATURE }), true);
}
