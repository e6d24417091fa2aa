import type { Globalization } from "./globalization.js";

import { dropWildMultipliers } from "./multipliers.js";

/** A stall within this multiple of the tolerance is the end of convergence, and no failure. */
const NEARLY_SOLVED = 50;

/** Uses the first globalisation until it stalls at a feasible point that is no solution, and the second from there on. */
export function handover(first: () => Globalization, second: () => Globalization): Globalization {
  return {
    name: "handover",
    create(context, parts) {
      const { point } = context;
      const opening = first().create(context, parts);
      let current = opening;
      return {
        step() {
          const outcome = current.step();
          if (current !== opening || !outcome.status || context.interrupted()) return outcome;
          // The core refines forward differences after a stall, which may be all that is needed.
          if (context.evaluator.derivativeSource === "forward") return outcome;
          if (!context.isFeasible(point) || context.errorAt(point) <= NEARLY_SOLVED * context.tolerance) return outcome;
          current = second().create(context, parts);
          dropWildMultipliers(context);
          return { note: "handover", size: 0 };
        },
        restart: () => current.restart?.(),
        resume: (restored) => current.resume?.(restored) ?? true,
        examine: () => current.examine?.(),
      };
    },
  };
}
