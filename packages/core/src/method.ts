import type { Evaluator, Point, Problem, SecondOrder } from "@karush/problem";

/** What the core gives a method for one solve. It is a plain object, and none of its questions changes anything. */
export interface MethodContext {
  /** The problem, for its limits and patterns. */
  readonly problem: Problem;
  /** The way to the problem's functions. */
  readonly evaluator: Evaluator;
  /** The current iterate. It holds finite values and first derivatives whenever `step` is called. */
  readonly point: Point;
  /** The accuracy that the core will ask of a solution. */
  readonly tolerance: number;
  /** Whether the start and its multipliers come from an earlier solution. */
  readonly warm: boolean;
  /** What `save` gave in that earlier solve, perhaps under another method. */
  readonly memory: Readonly<Record<string, Float64Array>>;
  /** Whether time or evaluations have run out. A long step should ask, and give up. */
  interrupted(): boolean;
  /** Whether the point meets the constraints to the tolerance. */
  isFeasible(point: Point): boolean;
  /** The relative KKT error of the point and its multipliers, which must come within the tolerance. */
  errorAt(point: Point): number;
  /**
   * Gives what `make` returned for this key in an earlier solve of a prepared solver, or else calls it. Ask in `create`:
   * each call there has a place of its own, so two instances of a plugin never share one.
   */
  keep<T>(key: string, make: () => T): T;
}

/** An iteration that was completed. */
export interface Step {
  /** Only an `Ending` has a status. */
  readonly status?: undefined;
  /** A word or two for the iteration table. */
  readonly note?: string;
  /** The share or multiple of the direction that was taken. */
  readonly size?: number;
}

/** Why a method cannot go on. A method never says `optimal`: one that has converged says `stalled`, and the core judges. It checks `infeasible` and `unbounded` too. */
export interface Ending {
  readonly status: "stalled" | "infeasible" | "unbounded" | "evaluation-error";
  /** The cause, as a sentence without its full stop. */
  readonly message: string;
  /** With `infeasible`, the indices of the constraints that cannot be met together. The result has those that the core finds. */
  readonly conflict?: readonly number[];
}

/** A method's state for one solve. */
export interface MethodRun {
  /** Whether the core may call the problem's second derivatives to check a solution. @default false */
  readonly secondDerivatives?: boolean;
  /** Overwrites the context's point with the next iterate, derivatives included, or leaves it and says why. */
  step(): Step | Ending;
  /** Says that the core has moved the point to a better one, or refined its derivatives. Without it, the core never moves it. */
  restart?(): void;
  /**
   * Says that the method has stalled, that no sharper derivatives are to be had, and that the point is no solution. True
   * if it has another way to go on, which the next `step` takes.
   */
  recover?(): boolean;
  /** The curvature at the point, where the core cannot check it. The core tries its way down, and trusts nothing else. */
  examine?(): SecondOrder | undefined;
  /** What a warm start should remember beyond the point and its multipliers. */
  save?(): Record<string, Float64Array>;
}

/** A strategy for getting from one iterate to the next. */
export interface Method {
  /** The name in messages and tables. */
  readonly name: string;
  /** @internal What may be removed from a model before it gets it. */
  readonly removes?: "kinks" | "kinks and redundancy";
  /** Makes the state for one solve, before any evaluation. Throws if the method cannot handle the problem. */
  create(context: MethodContext): MethodRun;
}

/** Throws a `TypeError` that names the method if the problem has a constraint or a bound. */
export function requireUnconstrained(method: string, { bounds, normalsPattern }: Problem): void {
  const bounded = bounds.lower.some(Number.isFinite) || bounds.upper.some(Number.isFinite);
  if (normalsPattern.columns === 0 && !bounded) return;
  const found = normalsPattern.columns > 0 ? "constraints" : "bounds";
  throw new TypeError(`${method} is for unconstrained problems, and this one has ${found}. Use sqp`);
}
