import type { Ending, MethodContext, Step } from "@karush/core";
import type { Scales } from "../scaling/scaling.js";

/** What SQP gives a restoration. */
export interface RestorationParts {
  /** The units of the violation, which must fall to half for SQP to take the point back. */
  readonly scales: Scales;
  /** Whether the problem's second derivatives may be called. */
  readonly secondDerivatives: boolean;
}

/** A restoration's state for one solve. */
export interface Restorer {
  /**
   * Overwrites the context's point with one that is nearer to feasible, derivatives included. At a local minimum of the
   * violation it ends as `infeasible`, which the core then checks.
   */
  step(): Step | Ending;
  /** Says that the point has been moved, or the scales changed, so that an earlier ending may no longer hold. */
  restart?(): void;
}

/** A strategy for getting nearer to the constraints, when the globalisation finds no step at an infeasible point. */
export interface Restoration {
  /** The name in messages and tables. */
  readonly name: string;
  /** Makes the state for one solve, when it is first needed. */
  create(context: MethodContext, parts: RestorationParts): Restorer;
}
