import type { MethodContext, MethodRun } from "@karush/core";

/** Uses the first run until it stalls at a point that is no solution, or `isDue`, and the second from there on. */
export function handover(
  context: MethodContext,
  first: MethodRun,
  second: () => MethodRun,
  isDue?: () => boolean,
): MethodRun {
  let current = first;
  const handOver = (): boolean => {
    if (current !== first) return false;
    current = second();
    return true;
  };
  return {
    secondDerivatives: first.secondDerivatives,
    step() {
      if (isDue?.()) handOver();
      return current.step();
    },
    recover: () => current.recover?.() || (!context.evaluator.accuracy.roughness && handOver()),
    restart: () => current.restart?.(),
    save: () => current.save?.() ?? {},
  };
}
