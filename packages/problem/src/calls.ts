import { copyInto, floats, scaleInto } from "@karush/linalg";
import { memoise, type VectorFunction } from "./differences/memo.js";
import { hasCallbacks, isSealed } from "./own.js";
import type { Problem } from "./problem.js";

/** How often each of the problem's functions was called. Finite differences count as calls of what they sample. */
export interface Evaluations {
  objective: number;
  gradient: number;
  constraints: number;
  jacobian: number;
  hessian: number;
}

/** Runs work none of whose calls depends on the value of another, so that they may be made side by side. */
export type Together = (work: () => void) => void;

export const IN_TURN: Together = (work) => work();

/** Makes and counts every call of a problem's functions. A call that the budget forbids gives NaN. */
export class Calls {
  readonly counts: Evaluations = { objective: 0, gradient: 0, constraints: 0, jacobian: 0, hessian: 0 };
  readonly sign: number = this.problem.sense === "maximize" ? -1 : 1;
  /** An asynchronous solve replaces this. */
  together: Together = IN_TURN;
  /** Whether the time is up, or the solve was aborted. */
  isHalted: (() => boolean) | undefined;
  /** The problem's functions get this copy, so that they cannot change a point. */
  private readonly x: Float64Array | undefined = isSealed(this.problem)
    ? undefined
    : new Float64Array(this.problem.start.length);
  /** A model's own functions are quick, and to read the clock before each would slow a small solve by a tenth. */
  private readonly isGuarded: boolean = hasCallbacks(this.problem);
  private readonly objective: VectorFunction;
  private readonly constraints: VectorFunction;
  private readonly value: Float64Array = floats(1);

  /** If the functions are `dear`, as those without derivatives are taken to be, their latest values are kept. */
  constructor(
    private readonly problem: Problem,
    private readonly mostObjectives: number,
    dear: boolean,
  ) {
    const objective: VectorFunction = (x, out) => {
      this.counts.objective++;
      out[0] = this.sign * problem.objective(this.#copy(x));
    };
    const constraints: VectorFunction = (x, out) => {
      this.counts.constraints++;
      problem.constraints(this.#copy(x), out);
    };
    this.objective = dear ? memoise(objective) : objective;
    this.constraints = dear ? memoise(constraints) : constraints;
  }

  /** Whether the objective may no longer be called. */
  get exhausted(): boolean {
    return this.counts.objective >= this.mostObjectives || this.#refuses("objective");
  }

  objectiveAt(x: Float64Array): number {
    if (this.exhausted) return Number.NaN;
    this.objective(x, this.value);
    return this.value[0];
  }

  constraintsAt(x: Float64Array, out: Float64Array): void {
    if (this.#refuses("constraints")) out.fill(Number.NaN);
    else this.constraints(x, out);
  }

  gradientAt(x: Float64Array, out: Float64Array): Float64Array {
    if (this.#refuses("gradient")) return out.fill(Number.NaN);
    this.counts.gradient++;
    this.problem.gradient?.(this.#copy(x), out);
    if (this.sign < 0) scaleInto(out, -1, out);
    return out;
  }

  normalsAt(x: Float64Array, out: Float64Array): Float64Array {
    const { problem } = this;
    if (!problem.normals || problem.normalsPattern.columns === problem.estimatedConstraints?.length) return out;
    if (this.#refuses("jacobian")) return out.fill(Number.NaN);
    this.counts.jacobian++;
    problem.normals(this.#copy(x), out);
    return out;
  }

  hessianAt(x: Float64Array, weight: number, multipliers: Float64Array, out: Float64Array): Float64Array {
    if (!this.problem.hessian) throw new TypeError("The problem has no second derivatives");
    if (this.#refuses("hessian")) return out.fill(Number.NaN);
    this.counts.hessian++;
    this.problem.hessian(this.#copy(x), this.sign * weight, multipliers, out);
    return out;
  }

  /** Each function's first call is always made, so that a result has the values at its start. */
  #refuses(kind: keyof Evaluations): boolean {
    return this.isGuarded && this.counts[kind] > 0 && !!this.isHalted?.();
  }

  #copy(x: Float64Array): Float64Array {
    if (!this.x) return x;
    copyInto(x, this.x);
    return this.x;
  }
}
