import type { Restoration, Restorer } from "./restoration.js";
import { squaredRestoration } from "./squared.js";
import { Violation } from "./violation.js";
import { ViolationDescent } from "./violation-descent.js";

/**
 * Lowers the sum of the violations, through linear programs with elastic variables in a trust region, as in Fletcher's
 * (1985) Sℓ₁QP. That sum has kinks, at which no gradient shows a minimum. So where these steps end,
 * `squaredRestoration()` takes over.
 */
export function elasticRestoration(): Restoration {
  return {
    name: "elastic",
    create(context, parts) {
      const descent = new ViolationDescent(context, new Violation(context, "sum", parts.scales));
      let successor: Restorer | undefined;
      return {
        step() {
          if (!successor && descent.step()) return { note: "restoration" };
          successor ??= squaredRestoration().create(context, parts);
          return successor.step();
        },
        restart: () => successor?.restart?.(),
      };
    },
  };
}
