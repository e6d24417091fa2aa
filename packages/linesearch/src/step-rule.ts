/** The function φ(s) along one direction. It gives NaN or infinity where a step must not end. */
export interface Line {
  /** φ(0). */
  readonly value: number;
  /** φ′(0), which is negative along a descent direction. */
  readonly slope: number;
  /** The step to try first. */
  readonly initialStep: number;
  /** The longest step allowed; it may be infinite. */
  readonly maxStep: number;
  /** φ(step). */
  valueAt(step: number): number;
  /** φ′(step). It is cheapest straight after `valueAt` for the same step. */
  slopeAt(step: number): number;
}

/** A step in (0, maxStep] at which φ is finite, or the reason why none was found. */
export type StepResult = { readonly step: number } | { readonly failure: string };

/** A step rule's state for one solve. */
export interface LineSearcher {
  /** Chooses a step along the line. */
  search(line: Line): StepResult;
}

/** A strategy for choosing how far to go along a direction. */
export interface StepRule {
  /** The name in messages and tables. */
  readonly name: string;
  /** Makes the state for one solve. */
  create(): LineSearcher;
}
