import type { MethodContext } from "@karush/core";
import { floats, matrixOn, type SparseMatrix } from "@karush/linalg";
import type { Point } from "@karush/problem";
import { violationOf, weightedViolation } from "@karush/problem/internal";
import type { Scales } from "../scaling/scaling.js";

/** Weights are taken anew when a row's size has changed by this factor, and at most this often. */
const STALE = 30;
const MOST_WEIGHINGS = 50;

/**
 * A large problem's steps are dear, so they go straight for the violation as the method scales it, which is what ends
 * restoration. In their own units, the steep rows of a network would count for next to nothing.
 */
const LARGEST_SELF_WEIGHED = 500;

/** The root of the sum of the squares, or the sum of the magnitudes. */
export type Norm = "euclidean" | "sum";

/** A norm of the constraints' violations, each in units of its own size. */
export class Violation {
  readonly weights: Float64Array = floats(this.context.point.constraints.length);
  private weighings = 0;

  constructor(
    private readonly context: MethodContext,
    readonly norm: Norm,
    private readonly scales: Scales,
  ) {}

  /** Takes the weights from the rows' sizes, if those have moved far from them. True if it has. */
  reweigh(): boolean {
    const { point, evaluator } = this.context;
    const isLarge = point.x.length > LARGEST_SELF_WEIGHED;
    const sizes = isLarge ? this.scales.constraints.map((factor) => 1 / factor) : evaluator.sizes.constraints;
    const stale = this.weights.some((weight, i) => weight * sizes[i] > STALE || weight * sizes[i] < 1 / STALE);
    if (!stale || this.weighings++ >= MOST_WEIGHINGS) return false;
    for (let i = 0; i < sizes.length; i++) this.weights[i] = 1 / sizes[i];
    return true;
  }

  at(point: Point): number {
    const { weights, context } = this;
    if (this.norm === "sum") return weightedViolation(context.problem, point, weights);
    let sum = 0;
    for (let i = 0; i < weights.length; i++) sum += (weights[i] * violationOf(context.problem, point, i)) ** 2;
    return Math.sqrt(sum);
  }

  /** What the constraints' second derivatives add to the Hessian of half the squared Euclidean violation. */
  curvatureAt(point: Point): SparseMatrix | undefined {
    const { problem, evaluator } = this.context;
    const pulls = this.weights.map((weight, i) => weight ** 2 * violationOf(problem, point, i));
    const lower = matrixOn(evaluator.hessianPattern);
    return evaluator.hessian(point, 0, pulls, lower.values) ? lower : undefined;
  }
}
