import { bracketSearch } from "./bracket.js";
import { readFractions } from "./options.js";
import type { StepRule } from "./step-rule.js";

/** Options of `wolfe`. */
export interface WolfeOptions {
  /** β in φ(s) < φ(0) + β s φ′(0). @default 1e-4 */
  readonly decrease?: number;
  /** σ in |φ′(s)| ≤ σ |φ′(0)|. Conjugate gradients want about 0.1. @default 0.9 */
  readonly curvature?: number;
}

/** A step that meets the strong Wolfe conditions or, where none does, the lowest found with a sufficient decrease. */
export function wolfe(options: WolfeOptions = {}): StepRule {
  const { decrease, curvature } = readFractions("wolfe", options, { decrease: 1e-4, curvature: 0.9 });
  if (decrease >= curvature) {
    throw new RangeError(`wolfe: decrease (${decrease}) must be below curvature (${curvature})`);
  }
  return { name: "wolfe", create: () => ({ search: (line) => bracketSearch(line, decrease, curvature) }) };
}
