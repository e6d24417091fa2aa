import { norm } from "@karush/linalg";
import { checkAtLeast } from "@karush/options";
import { brief, type Criterion, type Progress, type StoppingCriterion } from "./criterion.js";

/** The change from one iterate to the next, and the magnitude at the earlier one. */
type Change = (before: Progress, now: Progress) => readonly [change: number, magnitude: number];

function watch(subject: string, tolerance: number, measure: Change): Criterion {
  let before: Progress | undefined;
  return {
    test(now) {
      const [change, magnitude] = before ? measure(before, now) : [Infinity, 0];
      const limit = tolerance * (1 + magnitude);
      before = now;
      if (!(change < limit)) return undefined;
      return { status: "stalled", message: `${subject}, ${brief(change)}, is below ${brief(limit)}` };
    },
  };
}

/** Stops when ‖x⁺ − x‖ < tolerance · (1 + ‖x‖). */
export function stepStagnation(tolerance: number = 1e-10): StoppingCriterion {
  checkAtLeast("stepStagnation: the tolerance", tolerance, 0);
  const step: Change = ({ x }, now) => [now.stepLength, norm(x)];
  return { name: "step-stagnation", create: () => watch("The step", tolerance, step) };
}

/** Stops when |J(x⁺) − J(x)| < tolerance · (1 + |J(x)|). */
export function valueStagnation(tolerance: number = 1e-12): StoppingCriterion {
  checkAtLeast("valueStagnation: the tolerance", tolerance, 0);
  const change: Change = ({ objective }, now) => [Math.abs(now.objective - objective), Math.abs(objective)];
  return { name: "value-stagnation", create: () => watch("The objective's change", tolerance, change) };
}
