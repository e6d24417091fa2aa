import type { Ending, MethodContext, MethodRun, Step } from "@karush/core";
import type { HessianEstimate } from "@karush/hessian-approx";
import type { Point } from "@karush/problem";
import type { Prediction } from "../acceptance/acceptance.js";
import type { Scales } from "../scaling/scaling.js";

/** The quadratic model of the problem at the current point. */
export interface Subproblem {
  /** The step d of the last solution. */
  readonly direction: Float64Array;
  /** The constraints' multipliers in the last solution. */
  readonly multipliers: Float64Array;
  /** The largest entry of d, relative to the variables' sizes. */
  readonly length: number;
  /** Solves it with each |dⱼ| at most `radius` times the variable's size. Gives nothing if there is no solution. */
  solve(radius: number): Prediction | undefined;
  /** The second-order correction: solves it again, with the constraints' error at the trial point x + d taken in. */
  correct(trial: Point): boolean;
  /** Corrects an estimated Hessian by the values at the trial point x + d. False if they teach too little. */
  learn?(trial: Point): boolean;
  /** Shifts the Hessian, until the next iterate, so that the model is strictly convex. */
  convexify(): void;
}

/** What SQP gives a globalisation. */
export interface SqpParts {
  /** The Hessian of the Lagrangian, which is up to date whenever `step` is called. */
  readonly hessian: HessianEstimate;
  /** The scales, which are known from the first `step` on. */
  readonly scales: Scales;
  /** The subproblem, which is built when it is first read. */
  readonly subproblem: Subproblem;
}

/** A globalisation's state for one solve. */
export interface Globalizer extends Pick<MethodRun, "restart" | "examine"> {
  /** Overwrites the context's point with the next iterate. If it stalls at an infeasible point, restoration takes over. */
  step(): Step | Ending;
  /** Offers a point that restoration has reached. Without this, any with less violation is taken. */
  resume?(point: Point): boolean;
  /** @internal Carries its state over to scales that have changed. False if it needs `restart` instead. */
  rescale?(): boolean;
}

/** A strategy for making SQP converge from far away. */
export interface Globalization {
  /** The name in messages and tables. */
  readonly name: string;
  /** Makes the state for one solve, before any evaluation. */
  create(context: MethodContext, parts: SqpParts): Globalizer;
}

/** The ending of a globalisation that can find no step. */
export function stalled(message: string): Ending {
  return { status: "stalled", message };
}
