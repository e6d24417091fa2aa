import type { MethodContext } from "@karush/core";
import { bfgs, type HessianEstimate } from "@karush/hessian-approx";
import { columnDot, floats, stepFrom } from "@karush/linalg";
import { copyPoint, createPoint, HessianDifferences, type Point } from "@karush/problem";
import { TrialPoint } from "../globalization/trial.js";
import { ElasticModel } from "./elastic-model.js";
import type { RestorationParts } from "./restoration.js";
import { type Norm, Violation } from "./violation.js";

/** A trial must bring the first share of the predicted fall. With the second the region widens, and else it narrows. */
const SUFFICIENT = 1e-4;
const GOOD = 0.5;
const WIDENING = 3;
const NARROWING = 2 / 3;
const SHRINKING = 0.25;

/** The radius, relative to the variables' sizes. Outside this range a step is all rounding, or all but undamped. */
const FIRST_RADIUS = 1;
const LEAST_RADIUS = 1e-14;
const LARGEST_RADIUS = 1e6;

/** Gauss–Newton steps that remove less than this share of the squared violation lack the constraints' curvature. */
const SLOW = 0.2;

/** A quasi-Newton estimate of that curvature helps only steps that are much slower. */
const SLOW_FOR_SECANT = 0.02;

/** The violation is at a local minimum when the model sees less than this share of its square to remove. */
const CONVERGED = 1e-9;

/** Patience ends after this many steps in a row that each remove less than this share. */
const CREEPING = 1e-4;
const MOST_CREEPING = 10;

/** Marquardt's (1963) method on the violation, with the constraints' curvature where it is slow without. */
export class ViolationDescent {
  readonly violation: Violation;
  private readonly model: ElasticModel;
  private readonly trial = new TrialPoint(this.context);
  private readonly spare: Point = createPoint(this.context.problem);
  private readonly secant?: HessianEstimate;
  private differences?: HessianDifferences;
  private radius = FIRST_RADIUS;
  private slow = false;
  private creeping = 0;

  constructor(
    private readonly context: MethodContext,
    private readonly parts: RestorationParts,
    norm: Norm,
  ) {
    this.violation = new Violation(context, norm, parts.scales);
    this.model = new ElasticModel(context, this.violation);
    if (this.model.curved && context.evaluator.derivativeSource !== "exact")
      this.secant = bfgs().create(context.evaluator);
  }

  reset(): void {
    this.radius = FIRST_RADIUS;
    this.slow = false;
    this.creeping = 0;
    this.secant?.reset?.();
  }

  /** Moves the iterate to a point with less violation. False if it finds none. */
  step(): boolean {
    const { point } = this.context;
    if (this.violation.reweigh()) this.reset();
    if (this.creeping >= MOST_CREEPING) return false;
    this.secant?.update(point, 0, this.violation.pulls(point));
    if (this.search(point)) return true;
    if (this.slow || !this.model.curved) return false;
    this.slow = true;
    this.radius = FIRST_RADIUS;
    return this.search(point);
  }

  /** Makes x the iterate, or a point a little short of it. False if some function is undefined there. */
  moveTo(x: Float64Array): boolean {
    const { trial, context } = this;
    trial.point.x.set(x);
    return (
      (context.evaluator.values(trial.point) || trial.visitShortOfBounds()) && trial.take(context.point.multipliers)
    );
  }

  private search(point: Point): boolean {
    const { model } = this;
    const before = this.violation.at(point);
    const curvature = this.slow && model.curved ? this.measureCurvature(point) : undefined;
    while (this.radius > LEAST_RADIUS && !this.context.interrupted()) {
      const predicted = model.solve(point, this.radius, before, curvature);
      if (Math.abs(predicted) <= CONVERGED) return false;
      const { length } = model;
      let removed = predicted > 0 ? this.visit(point, this.trial.point, before) : Number.NaN;
      if (removed < GOOD * predicted && !curvature) removed = this.correct(point, before, removed);
      if (removed >= SUFFICIENT * predicted && this.moveTo(this.trial.point.x)) {
        this.radius = Math.min(this.radius * (removed >= GOOD * predicted ? WIDENING : NARROWING), LARGEST_RADIUS);
        this.slow = removed < (this.secant ? SLOW_FOR_SECANT : SLOW);
        this.creeping = removed < CREEPING ? this.creeping + 1 : 0;
        return true;
      }
      // The damping holds a step back only once the radius is near this, so a larger one would repeat the trial.
      const binding = (WIDENING * length) / Math.sqrt(predicted);
      this.radius = SHRINKING * Math.min(this.radius, binding || Infinity);
    }
    return false;
  }

  /** Evaluates the model's step from the point. Returns the share of the squared violation that it removes. */
  private visit(point: Point, trial: Point, before: number): number {
    stepFrom(point.x, 1, this.model.direction, trial.x);
    return this.context.evaluator.constraints(trial) ? 1 - (this.violation.at(trial) / before) ** 2 : Number.NaN;
  }

  /** Solves again with the rows' error at the trial taken in, and makes that the trial if it removes more. */
  private correct(point: Point, before: number, removed: number): number {
    const { model, spare } = this;
    const trial = this.trial.point;
    copyPoint(point, spare);
    for (let i = 0; i < spare.constraints.length; i++)
      spare.constraints[i] = trial.constraints[i] - columnDot(point.normals, i, model.direction);
    model.solve(spare, this.radius, before, undefined);
    const corrected = this.visit(point, spare, before);
    if (!(corrected > removed)) return removed;
    copyPoint(spare, trial);
    return corrected;
  }

  private measureCurvature(point: Point): Float64Array | undefined {
    const { evaluator } = this.context;
    if (this.secant) return this.secant.matrix.lower.values;
    const pulls = this.violation.pulls(point);
    const curvature = floats(evaluator.hessianPattern.rowIndices.length);
    if (this.parts.secondDerivatives) return evaluator.hessian(point, 0, pulls, curvature) ? curvature : undefined;
    this.differences ??= new HessianDifferences(evaluator);
    return this.differences.estimate(point, 0, pulls, curvature) ? curvature : undefined;
  }
}
