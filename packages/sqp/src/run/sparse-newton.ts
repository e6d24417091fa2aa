import type { MethodContext, MethodRun } from "@karush/core";
import { finiteDifferenceHessian, type HessianModel } from "@karush/hessian-approx";
import { findSparseHessian, internal } from "@karush/problem/internal";
import { handover } from "./handover.js";
import { withKeyPrefix } from "./own-keys.js";

type Composer = (context: MethodContext, model: HessianModel) => MethodRun;

/**
 * Runs with a differenced Hessian if that is sparse, which the first step finds out. The `fallback` serves otherwise, and
 * takes over after a stall, whose cause may be an entry that the pattern misses.
 */
export function newtonIfSparse(context: MethodContext, fallback: HessianModel, compose: Composer): MethodRun {
  const { evaluator, point } = context;
  const runWith = (model: HessianModel): MethodRun => compose(withKeyPrefix(context, model.name), model);
  const choose = (): MethodRun => {
    const pattern = context.keep("sparse Hessian", () => findSparseHessian(evaluator, point.x));
    if (!pattern) return runWith(fallback);
    internal(evaluator).sparseHessian = pattern;
    return handover(context, runWith(finiteDifferenceHessian()), () => runWith(fallback));
  };
  let run: MethodRun | undefined;
  return {
    step() {
      run ??= choose();
      return run.step();
    },
    recover: () => !!run?.recover?.(),
    restart: () => run?.restart?.(),
    save: () => run?.save?.() ?? {},
  };
}
