import type { Evaluations, KktResiduals } from "@karush/problem";

/** A snapshot of a solve, in the user's units. It is the receiver's to keep. */
export interface Progress {
  /** How many iterations are done; 0 at the start. */
  readonly iteration: number;
  /** The current iterate. */
  readonly x: Float64Array;
  /** The objective there. */
  readonly objective: number;
  /** The KKT residuals there. */
  readonly kkt: KktResiduals;
  /** The largest KKT residual, each relative to its own scale. This is what `tolerance` bounds. */
  readonly error: number;
  /** The Euclidean distance from the previous iterate; 0 at the start. */
  readonly stepLength: number;
  /** The share or multiple of the direction that the method took, if it has such a thing. */
  readonly stepSize: number | undefined;
  /** The method's word on the iteration, or an empty string. */
  readonly note: string;
  /** The calls of the problem's functions so far. */
  readonly evaluations: Readonly<Evaluations>;
  /** The time since the solve began. */
  readonly seconds: number;
}

/** A criterion's reason to stop. The core checks the point whatever the status is, and only the core grants `optimal`. */
export interface Stop {
  readonly status: "optimal" | "stalled" | "limit" | "aborted";
  /** The cause, as a sentence without its full stop. */
  readonly message: string;
}

/** A stopping criterion's state for one solve. */
export interface Criterion {
  /** Called for the start and after each iteration. Gives nothing to go on. */
  test(progress: Progress): Stop | undefined;
}

/** A strategy for deciding when to stop. */
export interface StoppingCriterion {
  /** The name in messages. */
  readonly name: string;
  /** The accuracy that it asks for, which becomes the default of the solve's `tolerance`. */
  readonly tolerance?: number;
  /** Makes the state for one solve. */
  create(): Criterion;
}

/** A measured number, short enough for a message. */
export function brief(value: number): string {
  return value === 0 ? "0" : value.toExponential(1).replace(".0e", "e");
}
