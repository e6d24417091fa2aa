import type { MethodContext } from "@karush/core";
import { excess, floats } from "@karush/linalg";
import type { Point } from "@karush/problem";

/** Weights are taken anew when a row's size has changed by this factor, and at most this often. */
const STALE = 30;
const MOST_WEIGHINGS = 50;

/** Constraints with this share of the violation are in the conflict. */
const IN_CONFLICT = 1e-3;

/** The root of the sum of the squares, or the sum of the magnitudes. */
export type Norm = "euclidean" | "sum";

/** A norm of the constraints' violations, each in units of its own size. */
export class Violation {
  readonly weights: Float64Array = floats(this.context.point.constraints.length);
  private readonly forces: Float64Array = floats(this.weights.length);
  private weighings = 0;

  /** With `factors`, those weigh the rows. */
  constructor(
    private readonly context: MethodContext,
    readonly norm: Norm,
    private readonly factors?: Float64Array,
  ) {}

  /** Takes the weights from the rows' sizes, if those have moved far from them. True if it has. */
  reweigh(): boolean {
    const sizes = this.factors?.map((factor) => 1 / factor) ?? this.context.evaluator.sizes.constraints;
    const stale = this.weights.some((weight, i) => weight * sizes[i] > STALE || weight * sizes[i] < 1 / STALE);
    if (!stale || this.weighings++ >= MOST_WEIGHINGS) return false;
    for (let i = 0; i < sizes.length; i++) this.weights[i] = 1 / sizes[i];
    return true;
  }

  at(point: Point): number {
    const squared = this.norm === "euclidean";
    let sum = 0;
    for (let i = 0; i < this.weights.length; i++) {
      const part = this.weights[i] * this.excess(point, i);
      sum += squared ? part * part : Math.abs(part);
    }
    return squared ? Math.sqrt(sum) : sum;
  }

  /** Each row's multiplier in the derivatives of half the squared Euclidean violation. The next call overwrites them. */
  pulls(point: Point): Float64Array {
    const { forces, weights } = this;
    for (let i = 0; i < forces.length; i++) forces[i] = weights[i] ** 2 * this.excess(point, i);
    return forces;
  }

  /** The rows that make up the violation. */
  conflict(point: Point): number[] {
    const least = IN_CONFLICT * this.at(point);
    return Array.from(this.weights.keys()).filter((i) => this.weights[i] * Math.abs(this.excess(point, i)) > least);
  }

  private excess({ constraints }: Point, i: number): number {
    const { lower, upper } = this.context.problem.constraintBounds;
    return excess(constraints[i], lower[i], upper[i]);
  }
}
