import { MOST_TRIALS } from "./sample.js";
import type { Line, StepResult, StepRule } from "./step-rule.js";

/** Always the same step, whether or not φ falls. It is halved only where φ is not finite. */
export function fixedStep(size: number = 1): StepRule {
  if (!(Number.isFinite(size) && size > 0)) {
    throw new RangeError(`fixedStep: the size must be a positive number, but is ${size}`);
  }
  const search = (line: Line): StepResult => {
    let step = Math.min(size, line.maxStep);
    for (let trial = 0; trial < MOST_TRIALS; trial++, step /= 2) {
      if (Number.isFinite(line.valueAt(step))) return { step };
    }
    return { failure: "the function is not finite anywhere along the direction" };
  };
  return { name: `fixed:${size}`, create: () => ({ search }) };
}
