import { bracketSearch } from "./bracket.js";
import { readFractions } from "./options.js";
import type { StepRule } from "./step-rule.js";

/** Options of `optimalStep`. */
export interface OptimalStepOptions {
  /** The search ends when |φ′(s)| ≤ tolerance · |φ′(0)|. @default 1e-10 */
  readonly tolerance?: number;
}

/** The minimiser of φ over s > 0. Where φ has several, it is a local one below φ(0). */
export function optimalStep(options: OptimalStepOptions = {}): StepRule {
  const { tolerance } = readFractions("optimalStep", options, { tolerance: 1e-10 });
  return { name: "optimal", create: () => ({ search: (line) => bracketSearch(line, 0, tolerance) }) };
}
