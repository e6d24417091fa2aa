import { copyInto, floats } from "@karush/linalg";
import { place } from "@karush/linalg/internal";
import type { Point } from "@karush/problem";
import type { InternalEvaluator } from "@karush/problem/internal";
import { COMPILED } from "./residual-kernels.generated.js";
import { type GaugeArrays, Total } from "./residual-kernels.js";

export { NEAR, ROUNDING } from "./residual-kernels.js";

/** The sum of all complementarity products may be this many times the allowance of one. */
const SUM_ALLOWANCE = 100;

/** The KKT residuals of a point, each divided by what the tolerance multiplies in its allowance. */
export class KktError {
  readonly feasibility = this.totals[Total.Feasibility];
  readonly stationarity = this.totals[Total.Stationarity];
  /** The sums of the complementarity products that are within their allowance, and of those at active limits that are not. */
  readonly slack = this.totals[Total.Slack];
  readonly excess = this.totals[Total.Excess];
  /** The largest change of the Lagrangian over a variable's length, or up to its bound. */
  readonly slope = this.totals[Total.Slope];
  /** Σ |∂f/∂xⱼ| times the variable's length. */
  readonly steepness = this.totals[Total.Steepness];
  /** The largest violation, in the user's units. */
  readonly violation = this.totals[Total.Violation];
  private readonly sum = this.slack && this.slack / (SUM_ALLOWANCE * Math.max(this.steepness, this.objective));
  readonly complementarity = Math.max(this.totals[Total.Complementarity], this.sum);
  readonly dual = Math.max(this.stationarity, this.complementarity);
  readonly total = Math.max(this.dual, this.feasibility);

  constructor(
    private readonly totals: Float64Array,
    private readonly objective: number,
  ) {}
}

/** How much the objective varies at a point, and over what moves of the variables. */
export interface Variation {
  readonly objective: number;
  readonly lengths: Float64Array;
  /** The error of each entry of the Lagrangian's gradient, if that is estimated. */
  readonly errors?: Float64Array;
}

/** |cᵢ| + Σ |∂cᵢ/∂xⱼ · xⱼ|: the magnitude of the terms that constraint i sums. */
export function termsOf({ x, constraints, normals }: Point, i: number): number {
  const { columnStarts, rowIndices, values } = normals;
  let terms = Math.abs(constraints[i]);
  for (let k = columnStarts[i], end = columnStarts[i + 1]; k < end; k++)
    terms += Math.abs(values[k] * x[rowIndices[k]]);
  return terms;
}

/** Measures points against the KKT conditions. It changes nothing. */
export class ErrorGauge {
  /** What the last measure has left. */
  readonly arrays: GaugeArrays;
  private readonly kernels: typeof COMPILED.plain;
  private readonly sizes: Float64Array = floats(this.evaluator.problem.start.length);

  constructor(
    private readonly evaluator: InternalEvaluator,
    readonly tolerance: number,
  ) {
    const { bounds, constraintBounds, normalsPattern } = evaluator.problem;
    const { rows: n, columns: m, columnStarts, rowIndices } = normalsPattern;
    const [{ lower, upper }, { lower: low, upper: high }, given] = [
      bounds,
      constraintBounds,
      evaluator.sizes.given.constraints,
    ];
    const layout = {
      columnStarts,
      rowIndices,
      lower,
      upper,
      low,
      high,
      given,
      x: n,
      lengths: n,
      residuals: n,
      forces: n,
      totals: Total.Steepest + 1,
    };
    ({ arrays: this.arrays, kernels: this.kernels } = place<GaugeArrays, typeof COMPILED.plain>(
      COMPILED,
      layout,
      2 * n + 3 * m + rowIndices.length,
    ));
  }

  /**
   * The error by which methods steer, and which tells when to ask for a verdict. The evaluator's sizes stand in for the
   * variation, which would take calls to measure. `objective` replaces the objective's.
   */
  estimate(point: Point, objective: number = this.evaluator.sizes.objective): KktError {
    return this.measure(point, { objective, lengths: this.sizes });
  }

  measure(
    { x, gradient, constraints, normals, multipliers }: Point,
    { objective, lengths, errors }: Variation,
  ): KktError {
    const { arrays, kernels, evaluator, sizes, tolerance } = this;
    for (let j = 0; j < x.length; j++) sizes[j] = evaluator.sizeOf(j, x[j]);
    copyInto(x, arrays.x);
    copyInto(lengths, arrays.lengths);
    kernels.measureGradient(arrays, gradient);
    kernels.measureConstraints(
      arrays,
      constraints,
      normals.values,
      multipliers,
      evaluator.accuracy.levels,
      objective,
      tolerance,
    );
    kernels.measureVariables(arrays, sizes, errors ?? floats(0), objective, tolerance);
    return new KktError(arrays.totals, objective);
  }
}
