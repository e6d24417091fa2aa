import type { MethodContext } from "@karush/core";
import { addScaled, columnDot } from "@karush/linalg";
import type { Point } from "@karush/problem";
import { clonePoint } from "@karush/problem/internal";
import { TrialPoint } from "../globalization/trial.js";
import { ElasticModel } from "./elastic-model.js";
import type { Violation } from "./violation.js";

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

/** The violation is at a local minimum when the model sees less than this share of its square to remove. */
const CONVERGED = 1e-9;

/** No step removes a violation below this share of the constraints' sizes, and a large problem's tries are dear. */
const ROUNDING_LEVEL = 1e-11;

/** Patience ends after this many steps in a row that each remove less than this share. */
const CREEPING = 1e-4;
const MOST_CREEPING = 10;

/** Marquardt's (1963) method on the violation, with the constraints' curvature where it is slow without. */
export class ViolationDescent {
  private readonly model = new ElasticModel(this.context, this.violation);
  private readonly trial = new TrialPoint(this.context);
  private radius = FIRST_RADIUS;
  private creeping = 0;
  private isSlow = false;

  constructor(
    private readonly context: MethodContext,
    private readonly violation: Violation,
    private readonly secondDerivatives: boolean = false,
  ) {}

  reset(): void {
    this.radius = FIRST_RADIUS;
    this.creeping = 0;
    this.isSlow = false;
  }

  /** Moves the iterate to a point with less violation. False if it finds none. */
  step(): boolean {
    const { point, interrupted } = this.context;
    if (this.violation.reweigh()) this.reset();
    const before = this.violation.at(point);
    if (before < ROUNDING_LEVEL) return false;
    const isCurved = this.isSlow && this.secondDerivatives && this.model.takesCurvature;
    const curvature = isCurved ? this.violation.curvatureAt(point) : undefined;
    while (this.radius > LEAST_RADIUS && this.creeping < MOST_CREEPING && !interrupted()) {
      const { direction, length, predicted } = this.model.solve(point, this.radius, before, curvature);
      if (Math.abs(predicted) <= CONVERGED) return false;
      let { x, removed, constraints } = this.#visit(direction, before);
      if (removed < GOOD * predicted && !curvature) {
        // The second-order correction solves again, with the constraints' error at the trial taken in.
        const shifted = constraints.map((value, i) => value - columnDot(point.normals, i, direction));
        const move = this.model.solve({ ...point, constraints: shifted }, this.radius, before);
        const corrected = this.#visit(move.direction, before);
        if (corrected.removed > removed) ({ x, removed } = corrected);
      }
      if (predicted > 0 && removed >= SUFFICIENT * predicted && this.moveTo(x)) {
        this.radius = Math.min(this.radius * (removed >= GOOD * predicted ? WIDENING : NARROWING), LARGEST_RADIUS);
        this.creeping = removed < CREEPING ? this.creeping + 1 : 0;
        this.isSlow = removed < SLOW;
        return true;
      }
      // The damping holds a step back only once the radius is near this, so a larger one would repeat the trial.
      this.radius = SHRINKING * Math.min(this.radius, (WIDENING * length) / Math.sqrt(predicted) || Infinity);
    }
    return false;
  }

  /** Makes x the iterate, or a point a little short of it. False if some function is undefined there. */
  moveTo(x: Float64Array): boolean {
    const { trial, context } = this;
    trial.point.x.set(x);
    const isDefined = context.evaluator.values(trial.point) || trial.visitShortOfBounds();
    return isDefined && trial.take(context.point.multipliers);
  }

  /** The point after a step, with its constraints' values and the share of the squared violation that it removes. */
  #visit(direction: Float64Array, before: number): Point & { readonly removed: number } {
    const point = clonePoint(this.context.point);
    addScaled(point.x, 1, direction);
    const isDefined = this.context.evaluator.constraints(point);
    return { ...point, removed: isDefined ? 1 - (this.violation.at(point) / before) ** 2 : Number.NaN };
  }
}
