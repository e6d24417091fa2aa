import { readFractions } from "./options.js";
import { between, decreases, firstStep, interpolate, MOST_TRIALS, NO_DECREASE, NOT_DESCENT, origin } from "./sample.js";
import type { Line, StepResult, StepRule } from "./step-rule.js";

/** Each trial keeps between these shares of the last, so that a poor parabola neither stalls nor wastes the step. */
const LEAST_SHARE = 0.1;
const MOST_SHARE = 0.5;

/** Options of `armijo`. */
export interface ArmijoOptions {
  /** β in φ(s) < φ(0) + β s φ′(0). @default 1e-4 */
  readonly decrease?: number;
}

/** Backtracks to the first step with a sufficient decrease, by quadratic interpolation. It asks for no slopes. */
export function armijo(options: ArmijoOptions = {}): StepRule {
  const { decrease } = readFractions("armijo", options, { decrease: 1e-4 });
  const search = (line: Line): StepResult => {
    if (!(line.slope < 0)) return NOT_DESCENT;
    const start = origin(line);
    let step = firstStep(line);
    for (let trial = 0; trial < MOST_TRIALS && step > 0; trial++) {
      const value = line.valueAt(step);
      if (decreases(line, decrease, step, value)) return { step };
      const failed = { step, value, slope: Number.NaN };
      step = between(start, failed, interpolate(start, failed), LEAST_SHARE, MOST_SHARE);
    }
    return NO_DECREASE;
  };
  return { name: "armijo", create: () => ({ search }) };
}
