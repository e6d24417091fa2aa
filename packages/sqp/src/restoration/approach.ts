import type { MethodContext } from "@karush/core";
import { copyPoint, createPoint, type Point } from "@karush/problem";
import { SHORT_OF_BOUND } from "../globalization/trial.js";
import type { RestorationParts } from "./restoration.js";
import { type Norm, Violation } from "./violation.js";
import { ViolationDescent } from "./violation-descent.js";

/** At most this many steps cross a stretch where the objective is undefined. */
const LONGEST_CROSSING = 50;

/**
 * A large problem's steps are dear, so they go straight for the violation as the method scales it, which is what ends
 * restoration. In their own units, the steep rows of a network would count for next to nothing.
 */
const LARGEST_SELF_WEIGHED = 500;

const ANYWHERE = (): boolean => true;

/** Lowers the iterate's violation whatever the objective does, even through points where that is undefined. */
export class Approach {
  readonly violation: Violation;
  /** Whether a crossing has failed, so that steps must keep to the objective's domain. */
  private confined = false;
  readonly descent: ViolationDescent;
  /** Where the descent is. It runs ahead of the iterate while the objective is undefined. */
  private readonly current: Point = createPoint(this.context.problem);
  private readonly spare: Point = createPoint(this.context.problem);

  constructor(
    private readonly context: MethodContext,
    { scales, secondDerivatives }: RestorationParts,
    norm: Norm,
  ) {
    const isLarge = context.point.x.length > LARGEST_SELF_WEIGHED;
    this.violation = new Violation(context, norm, isLarge ? scales.constraints : undefined);
    this.descent = new ViolationDescent(context, this.violation, secondDerivatives);
  }

  /** Moves the iterate to a point with less violation. False if it finds none. */
  step(): boolean {
    if (this.violation.reweigh()) this.descent.reset();
    return this.descend();
  }

  /** Starts afresh from x, and moves the iterate there, or to the first point beyond where the objective is defined. */
  leap(x: Float64Array): boolean {
    const { current } = this;
    const { evaluator } = this.context;
    this.descent.reset();
    current.x.set(x);
    return evaluator.constraints(current) && evaluator.normals(current) && (this.land(current) || this.cross());
  }

  private descend(): boolean {
    const { context, current, descent } = this;
    copyPoint(context.point, current);
    if (this.confined) return descent.step(current, (trial) => context.evaluator.values(trial)) && this.land(current);
    if (!descent.step(current, ANYWHERE)) return false;
    if (this.land(current) || this.landShort() || this.cross()) return true;
    this.confined = true;
    descent.reset();
    return this.descend();
  }

  /** Descends until the objective is defined again. */
  private cross(): boolean {
    for (let steps = 0; steps < LONGEST_CROSSING && this.descent.step(this.current, ANYWHERE); steps++) {
      if (this.land(this.current)) return true;
    }
    return false;
  }

  /** Makes the point the iterate, if the objective and its gradient are finite there. */
  private land(point: Point): boolean {
    const { evaluator } = this.context;
    if (!evaluator.values(point) || !evaluator.derivatives(point)) return false;
    copyPoint(point, this.context.point);
    return true;
  }

  private landShort(): boolean {
    const { current, spare, violation } = this;
    const { point, evaluator } = this.context;
    for (let j = 0; j < spare.x.length; j++) spare.x[j] = point.x[j] + SHORT_OF_BOUND * (current.x[j] - point.x[j]);
    return evaluator.constraints(spare) && violation.at(spare) < violation.at(point) && this.land(spare);
  }
}
