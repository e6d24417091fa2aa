import { excess, floats, maxNorm } from "@karush/linalg";
import { gapFor, type Point } from "@karush/problem";
import type { InternalEvaluator } from "@karush/problem/internal";

/** A sum is trusted to this share of the magnitudes of its terms. */
export const ROUNDING = 4 * Number.EPSILON;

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
  /** The larger of the last two, and the largest of all three. */
  dual = 0;
  total = 0;
  /** The sums of the complementarity products that are within their allowance, and of those at active limits that are not. */
  slack = 0;
  excess = 0;
  /** The largest change of the Lagrangian over a variable's length, or up to its bound. */
  slope = 0;
  /** Σ |∂f/∂xⱼ| times the variable's length. */
  steepness = 0;
  /** The largest violation, in the user's units. */
  violation = 0;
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
  /** For each variable, its entry of the Lagrangian's gradient at the last point, and the magnitudes that this sums. */
  readonly residuals: Float64Array = floats(this.evaluator.problem.start.length);
  readonly forces: Float64Array = floats(this.evaluator.problem.start.length);
  private readonly sizes: Float64Array = floats(this.evaluator.problem.start.length);

  constructor(
    private readonly evaluator: InternalEvaluator,
    readonly tolerance: number,
  ) {}

  /**
   * The error by which methods steer, and which tells when to ask for a verdict. The evaluator's sizes stand in for the
   * variation, which would take calls to measure. `objective` replaces the objective's.
   */
  estimate(point: Point, objective: number = this.evaluator.sizes.objective): KktError {
    for (let j = 0; j < point.x.length; j++) this.sizes[j] = this.evaluator.sizeOf(j, point.x[j]);
    return this.measure(point, { objective, lengths: this.sizes });
  }

  measure(point: Point, variation: Variation): KktError {
    const { gradient } = point;
    const error = new KktError();
    for (let j = 0; j < gradient.length; j++) {
      this.residuals[j] = gradient[j];
      this.forces[j] = Math.abs(gradient[j]);
      error.steepness += this.forces[j] * variation.lengths[j];
    }
    const steepest = maxNorm(gradient);
    this.measureConstraints(point, variation, steepest, error);
    this.measureVariables(point, variation, steepest, error);
    const sum = error.slack && error.slack / (SUM_ALLOWANCE * Math.max(error.steepness, variation.objective));
    error.complementarity = Math.max(error.complementarity, sum);
    error.dual = Math.max(error.stationarity, error.complementarity);
    error.total = Math.max(error.dual, error.feasibility);
    return error;
  }

  /** Also adds the constraints' forces to the residuals. */
  private measureConstraints(point: Point, { objective, lengths }: Variation, steepest: number, error: KktError): void {
    const { x, constraints, multipliers } = point;
    const { columnStarts, rowIndices, values } = point.normals;
    const { accuracy, problem } = this.evaluator;
    const { lower, upper } = problem.constraintBounds;
    const given = this.evaluator.sizes.given.constraints;
    for (let i = 0; i < constraints.length; i++) {
      // A multiplier counts as zero if its sign stands for a missing limit, or if there is no gradient to balance.
      const y =
        gapFor(multipliers[i], constraints[i], lower[i], upper[i]) < Infinity && steepest > 0 ? multipliers[i] : 0;
      let reach = 0;
      let terms = Math.abs(constraints[i]);
      for (let k = columnStarts[i], end = columnStarts[i + 1]; k < end; k++) {
        const j = rowIndices[k];
        this.residuals[j] += y * values[k];
        this.forces[j] += Math.abs(y * values[k]);
        reach += Math.abs(values[k]) * lengths[j];
        terms += Math.abs(values[k] * x[j]);
      }
      const rounding = ROUNDING * terms + accuracy.constraint(i);
      const violation = Math.abs(excess(constraints[i], lower[i], upper[i]));
      if (violation > error.violation) error.violation = violation;
      const unit = given[i] || Math.min(1, terms + VANISHING * reach);
      if (violation > rounding) error.feasibility = Math.max(error.feasibility, (violation - rounding) / unit);
      const gap = gapFor(y, constraints[i], lower[i], upper[i]) - rounding;
      if (y === 0 || gap <= 0) continue;
      const product = Math.abs(y) * gap;
      const share = product / Math.max(Math.min(Math.abs(y) * Math.min(1, reach), steepest), Math.min(1, objective));
      const isInside = lower[i] < upper[i] && (y > 0 ? constraints[i] < upper[i] : constraints[i] > lower[i]);
      // Where the qualification fails, a violation within the tolerance changes the objective by its square root.
      error.complementarity = Math.max(error.complementarity, isInside ? share : share * Math.sqrt(this.tolerance));
      error[share <= this.tolerance ? "slack" : "excess"] += product;
    }
  }

  /** An entry of the Lagrangian's gradient must be small, or else a bound must take it with a small product. */
  private measureVariables({ x }: Point, variation: Variation, steepest: number, error: KktError): void {
    const { objective, lengths, errors } = variation;
    const { lower, upper } = this.evaluator.problem.bounds;
    for (let j = 0; j < x.length; j++) {
      const residual = Math.max(0, Math.abs(this.residuals[j]) - (errors ? errors[j] : 0));
      const gap = gapFor(-this.residuals[j], x[j], lower[j], upper[j]) - ROUNDING * Math.abs(x[j]);
      if (gap <= 0) continue;
      const force = Math.min(this.forces[j], steepest);
      const free = residual && residual / Math.max(force, lengths[j] > objective ? objective / lengths[j] : 1);
      const held = residual && (residual * gap) / Math.max(force * Math.min(1, lengths[j]), Math.min(1, objective));
      error.stationarity = Math.max(error.stationarity, Math.min(free, held));
      error.slope = Math.max(error.slope, Math.abs(this.residuals[j]) * Math.min(gap, lengths[j]));
      if (held <= this.tolerance && held < free) error.slack += residual * gap;
      else if (gap <= NEAR * this.evaluator.sizeOf(j, x[j])) error.excess += residual * gap;
    }
  }
}
