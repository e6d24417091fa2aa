import { excess, floats } from "@karush/linalg";
import type { Point } from "@karush/problem";
import type { InternalEvaluator } from "@karush/problem/internal";

/** A sum is trusted to this share of the magnitudes of its terms. */
export const ROUNDING: number = 4 * Number.EPSILON;

/** A limit within this share of the variables' sizes is active. A step this short changes nothing that matters. */
export const NEAR = 1e-6;

/** While steering, a variable adds this share of its size to a constraint's terms, so that terms which all vanish can be met. */
const VANISHING = 1e-2;

/** The sum of all complementarity products may be this many times the allowance of one. */
const SUM_ALLOWANCE = 100;

/** The KKT residuals of a point, each divided by what the tolerance multiplies in its allowance. */
export class KktError {
  feasibility = 0;
  stationarity = 0;
  complementarity = 0;
  /** The sums of the complementarity products that are within their allowance, and of those at active limits that are not. */
  slack = 0;
  excess = 0;
  /** The largest change of the Lagrangian over a variable's length, or up to its bound. */
  slope = 0;
  /** Σ |∂f/∂xⱼ| times the variable's length, and the largest |∂f/∂xⱼ|. */
  steepness = 0;
  steepest = 0;
  /** The largest violation, in the user's units. */
  violation = 0;

  get dual(): number {
    return Math.max(this.stationarity, this.complementarity);
  }

  get total(): number {
    return Math.max(this.dual, this.feasibility);
  }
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
  /** From the last measure, each entry of the Lagrangian's gradient, and the magnitudes that it sums. */
  readonly residuals: Float64Array = floats(this.evaluator.problem.start.length);
  readonly forces: Float64Array = floats(this.residuals.length);
  private readonly sizes: Float64Array = floats(this.residuals.length);

  constructor(
    private readonly evaluator: InternalEvaluator,
    readonly tolerance: number,
  ) {}

  /**
   * The error by which methods steer, and which tells when to ask for a verdict. The evaluator's sizes stand in for the
   * variation, which would take calls to measure. `objective` replaces the objective's.
   */
  estimate(point: Point, objective: number = this.evaluator.sizes.objective): KktError {
    return this.measure(point, { objective, lengths: this.sizes });
  }

  measure(point: Point, variation: Variation): KktError {
    const { residuals, forces, sizes, evaluator } = this;
    const { x, gradient } = point;
    const error = new KktError();
    for (let j = 0; j < x.length; j++) {
      sizes[j] = evaluator.sizeOf(j, x[j]);
      residuals[j] = gradient[j];
      forces[j] = Math.abs(gradient[j]);
      error.steepness += forces[j] * variation.lengths[j];
      error.steepest = Math.max(error.steepest, forces[j]);
    }
    this.#measureConstraints(point, variation, error);
    this.#measureVariables(x, variation, error);
    const sum = error.slack && error.slack / (SUM_ALLOWANCE * Math.max(error.steepness, variation.objective));
    error.complementarity = Math.max(error.complementarity, sum);
    return error;
  }

  /** Also adds the constraints' forces to the residuals. */
  #measureConstraints(point: Point, { objective, lengths }: Variation, error: KktError): void {
    const { residuals, forces, evaluator, tolerance } = this;
    const { x, constraints, multipliers } = point;
    const { columnStarts, rowIndices, values } = point.normals;
    const { lower, upper } = evaluator.problem.constraintBounds;
    const [given, noise] = [evaluator.sizes.given.constraints, evaluator.accuracy.levels];
    for (let i = 0; i < constraints.length; i++) {
      const room = multipliers[i] > 0 ? upper[i] - constraints[i] : constraints[i] - lower[i];
      // A multiplier counts as zero if its sign stands for a missing limit, or if there is no gradient to balance.
      const y = Math.abs(room) < Infinity && error.steepest > 0 ? multipliers[i] : 0;
      let reach = 0;
      let terms = Math.abs(constraints[i]);
      for (let k = columnStarts[i], end = columnStarts[i + 1]; k < end; k++) {
        const j = rowIndices[k];
        residuals[j] += y * values[k];
        forces[j] += Math.abs(y * values[k]);
        reach += Math.abs(values[k]) * lengths[j];
        terms += Math.abs(values[k] * x[j]);
      }
      const rounding = ROUNDING * terms + noise[1 + i];
      const violation = Math.abs(excess(constraints[i], lower[i], upper[i]));
      if (violation > error.violation) error.violation = violation;
      const unit = given[i] > 0 ? given[i] : Math.min(1, terms + VANISHING * reach);
      if (violation > rounding) error.feasibility = Math.max(error.feasibility, (violation - rounding) / unit);
      const product = Math.abs(y) * (Math.abs(room) - rounding);
      if (y === 0 || product <= 0) continue;
      const force = Math.min(Math.abs(y) * Math.min(1, reach), error.steepest);
      const share = product / Math.max(force, Math.min(1, objective));
      // Where the qualification fails, a violation within the tolerance changes the objective by its square root.
      const weight = lower[i] < upper[i] && room > 0 ? 1 : Math.sqrt(tolerance);
      error.complementarity = Math.max(error.complementarity, share * weight);
      if (share <= tolerance) error.slack += product;
      else error.excess += product;
    }
  }

  /** An entry of the Lagrangian's gradient must be small, or else a bound must take it with a small product. */
  #measureVariables(x: Float64Array, { objective, lengths, errors }: Variation, error: KktError): void {
    const { residuals, forces, sizes, tolerance } = this;
    const { lower, upper } = this.evaluator.problem.bounds;
    for (let j = 0; j < x.length; j++) {
      const gap = Math.abs(residuals[j] < 0 ? upper[j] - x[j] : x[j] - lower[j]) - ROUNDING * Math.abs(x[j]);
      if (gap <= 0) continue;
      // Huge multipliers that cancel each other round the objective's gradient away, and leave a zero that proves nothing.
      const slope = Math.max(Math.abs(residuals[j]), Number.EPSILON * forces[j] - tolerance * error.steepest);
      error.slope = Math.max(error.slope, slope * Math.min(gap, lengths[j]));
      const residual = slope - (errors ? errors[j] : 0);
      if (residual <= 0) continue;
      const force = Math.min(forces[j], error.steepest);
      const free = residual / Math.max(force, lengths[j] > objective ? objective / lengths[j] : 1);
      const held = (residual * gap) / Math.max(force * Math.min(1, lengths[j]), Math.min(1, objective));
      error.stationarity = Math.max(error.stationarity, Math.min(free, held));
      if (held <= tolerance && held < free) error.slack += residual * gap;
      else if (gap <= NEAR * sizes[j]) error.excess += residual * gap;
    }
  }
}
