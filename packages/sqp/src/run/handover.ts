import type { MethodContext, MethodRun } from "@karush/core";

/** When a run has had its chance: after this many iterations in all, or this many of restoration in a row. */
export interface Patience {
  readonly iterations: number;
  readonly restorations: number;
}

export const ENDLESS: Patience = { iterations: Infinity, restorations: Infinity };

/** Uses the first run until it stalls at a point that is no solution, or patience ends, and the second from there on. */
export function handover(
  context: MethodContext,
  first: MethodRun,
  second: () => MethodRun,
  patience: Patience,
): MethodRun {
  let current = first;
  let [iterations, restorations] = [0, 0];
  const handOver = (): boolean => {
    if (current !== first) return false;
    current = second();
    return true;
  };
  return {
    secondDerivatives: first.secondDerivatives,
    step() {
      if (iterations++ === patience.iterations || restorations === patience.restorations) handOver();
      const outcome = current.step();
      restorations = !outcome.status && outcome.note === "restoration" ? restorations + 1 : 0;
      return outcome;
    },
    recover: () => current.recover?.() || (!context.evaluator.accuracy.roughness && handOver()),
    restart: () => current.restart?.(),
    save: () => current.save?.() ?? {},
  };
}
