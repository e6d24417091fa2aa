import { addProduct, columnDot, columnMax, dot, excess, floats, maxNorm, multiplySymmetric } from "@karush/linalg";
import type { QpMultipliers, QpSettings, QpSolution, QuadraticProgram } from "./qp.js";

/** A long sum is trusted to this share of its terms' magnitudes. */
const SUM_DOUBT = 4 * Number.EPSILON;

/** Measures solutions against a program's optimality conditions. */
export class Residuals {
  /** The largest violation of a limit. */
  primal = 0;
  /** ‖H x + c + N y + z‖∞. */
  dual = 0;
  /** The difference between the primal and dual objectives. */
  gap = 0;
  objective = 0;
  /** The largest violation as a multiple of what the tolerances allow it. */
  primalError = 0;
  private readonly curvature: Float64Array;
  private readonly reaction: Float64Array;

  constructor(private readonly qp: QuadraticProgram) {
    this.curvature = floats(qp.linear.length);
    this.reaction = floats(qp.linear.length);
  }

  /** Returns the largest residual as a multiple of what the tolerances allow it. */
  measure(
    { x, multipliers }: Pick<QpSolution, "x" | "multipliers">,
    { absoluteTolerance, relativeTolerance }: QpSettings,
  ): number {
    const { hessian, linear, normals, bounds, constraintBounds } = this.qp;
    const { curvature, reaction } = this;
    let support = 0;
    let magnitude = 0;
    let primalError = 0;
    this.primal = this.dual = 0;
    const include = (value: number, multiplier: number, lower: number, upper: number): void => {
      const violation = Math.abs(excess(value, lower, upper));
      this.primal = Math.max(this.primal, violation);
      if (violation !== 0)
        primalError = Math.max(primalError, violation / (absoluteTolerance + relativeTolerance * Math.abs(value)));
      const term = multiplier === 0 ? 0 : multiplier * (multiplier > 0 ? upper : lower);
      support += term;
      magnitude += Math.abs(term);
    };
    multiplySymmetric(hessian, x, curvature);
    reaction.set(multipliers.bounds);
    addProduct(normals, multipliers.constraints, reaction);
    for (let j = 0; j < x.length; j++) {
      include(x[j], multipliers.bounds[j], bounds.lower[j], bounds.upper[j]);
      this.dual = Math.max(this.dual, Math.abs(curvature[j] + linear[j] + reaction[j]));
    }
    for (let i = 0; i < normals.columns; i++) {
      include(
        columnDot(normals, i, x),
        multipliers.constraints[i],
        constraintBounds.lower[i],
        constraintBounds.upper[i],
      );
    }
    const quadratic = dot(x, curvature);
    const straight = dot(x, linear);
    const size = Math.max(Math.abs(quadratic), Math.abs(straight));
    this.primalError = primalError;
    this.objective = quadratic / 2 + straight;
    // The gap is a difference of large sums, so it cannot be known to be smaller than their rounding.
    this.gap = Math.abs(quadratic + straight + support) + SUM_DOUBT * Math.max(size, magnitude);
    const dualError =
      (this.dual + this.#dualRounding(multipliers)) /
      (absoluteTolerance + relativeTolerance * Math.max(maxNorm(curvature), maxNorm(linear)));
    const gapError = this.gap / (absoluteTolerance + relativeTolerance * size);
    const error = Math.max(
      primalError,
      this.dual === 0 && absoluteTolerance === 0 ? 0 : dualError,
      this.gap === 0 ? 0 : gapError,
    );
    return Number.isNaN(error) ? Infinity : error;
  }

  /** Huge multipliers that cancel leave a dual residual that depends on the order of summation. */
  #dualRounding({ constraints }: QpMultipliers): number {
    const { normals } = this.qp;
    let largest = 0;
    for (let i = 0; i < normals.columns; i++) {
      if (constraints[i] !== 0) largest = Math.max(largest, Math.abs(constraints[i]) * columnMax(normals, i));
    }
    return SUM_DOUBT * largest;
  }
}
