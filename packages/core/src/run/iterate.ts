import { addScaled, floatsFrom, maxNorm } from "@karush/linalg";
import { copyPoint, createPoint, KktMeasure, type KktResiduals, type Point } from "@karush/problem";
import { fitActiveMultipliers, forgetStale, refresh, trackerOf, workPoint } from "@karush/problem/internal";
import type { MethodContext } from "../method.js";
import type { ErrorGauge, KktError } from "../verdict/kkt-error.js";
import { SHORT_STEP } from "../verdict/terms.js";
import { survey } from "./start.js";

/** The first differences are taken before the sizes are known, and at most this often again for the sizes that they give. */
const MOST_RETAKES = 3;

/** A better point within this share of the variables' sizes was missed through the bias of forward differences. */
const NEAR = 1e-3;

/** With estimated gradients a last step costs a call, and is worth it above this many times the tolerance. */
const WORTH_POLISHING = 3;

/** A method's multipliers lag a step behind. Up to this many variables, dense algebra can fit new ones. */
const LARGEST_REFITTED = 120;

/** The current point, kept true to the problem, with its error. */
export class Iterate {
  readonly point: Point;
  /** The error when the point was last measured. */
  error!: KktError;
  private readonly plain: KktMeasure;
  /** A copy of the last point that was accepted. */
  private readonly accepted: Point;
  private surveyed = false;

  constructor(
    private readonly context: MethodContext,
    private readonly gauge: ErrorGauge,
  ) {
    this.point = context.point;
    this.accepted = workPoint(context.problem);
    this.plain = new KktMeasure(context.problem);
  }

  /**
   * Gives the point the problem's own values, whatever a plugin has written into it. False if one is not finite. If that
   * is because the budget allows no more calls, it goes back to the last point that was accepted.
   */
  verify(): boolean {
    if (refresh(this.context.evaluator, this.point)) return true;
    if (this.error && this.context.interrupted()) copyPoint(this.accepted, this.point);
    return false;
  }

  /** Moves to a better point. False if that has no derivatives. */
  moveTo(better: Point): boolean {
    const { evaluator } = this.context;
    const isNear = (x: number, j: number): boolean => Math.abs(x - better.x[j]) <= NEAR * evaluator.sizeOf(j, x);
    if (evaluator.derivativeSource === "forward" && this.point.x.every(isNear)) evaluator.refineDifferences();
    if (!refresh(evaluator, better)) return false;
    copyPoint(better, this.point);
    return true;
  }

  /** Turns to the next more accurate differences, or at once to the most accurate. False if there are none. */
  sharpen(fully: boolean): boolean {
    const { evaluator } = this.context;
    if (!evaluator.refineDifferences()) return false;
    if (fully) evaluator.refineDifferences();
    if (!this.verify()) return false;
    this.accept();
    return true;
  }

  /** Revises the sizes for the point, and measures it under them. */
  accept(): void {
    const { evaluator } = this.context;
    trackerOf(evaluator).revise(this.point);
    if (!this.error) this.retakeDifferences();
    this.measure();
    copyPoint(this.point, this.accepted);
    if (this.surveyed || evaluator.derivativeSource !== "exact" || !this.passesInOwnUnitsAlone()) return;
    this.surveyed = true;
    survey(evaluator, this.point);
    this.measure();
  }

  /** Replaces the multipliers by those that fit the gradient best, if they leave less error. */
  refit(): void {
    const { point, error } = this;
    if (point.x.length > LARGEST_REFITTED) return;
    const saved = floatsFrom(point.multipliers);
    fitActiveMultipliers(this.context.evaluator, point);
    this.measure();
    if (this.error.total < error.total) return;
    point.multipliers.set(saved);
    this.error = error;
  }

  /** Takes a last Newton step, if it is short and does no harm. */
  polish(step: Float64Array): void {
    const { evaluator, problem, isFeasible, tolerance, errorAt } = this.context;
    const { point } = this;
    const exact = evaluator.derivativeSource === "exact";
    const length = step.reduce(
      (most, move, j) => Math.max(most, Math.abs(move) / evaluator.sizeOf(j, point.x[j]) || 0),
      0,
    );
    if (length > SHORT_STEP || (!exact && length <= WORTH_POLISHING * tolerance)) return;
    const polished = createPoint(problem);
    copyPoint(point, polished);
    addScaled(polished.x, 1, step);
    if (!evaluator.values(polished) || !isFeasible(polished)) return;
    if (exact) {
      if (evaluator.derivatives(polished) && errorAt(polished) < this.error.total) copyPoint(polished, point);
    } else if (polished.objective <= point.objective + evaluator.accuracy.value(point)) {
      // Estimated derivatives are taken again only for the sake of multipliers.
      const balanced = point.multipliers.some((y) => y !== 0);
      if (balanced && !evaluator.derivatives(polished)) return;
      copyPoint(polished, point);
      this.measure();
      if (balanced) this.refit();
    }
  }

  measure(): void {
    this.error = this.gauge.measure(this.point);
  }

  /** The residuals in the user's units. The multipliers that the error counts as zero are first made so. */
  residuals(): KktResiduals {
    if (maxNorm(this.point.gradient) === 0) this.point.multipliers.fill(0);
    return this.plain.measure(this.point);
  }

  /** The same, with the point left as it is, so that watching a solve cannot change it. */
  peek(): KktResiduals {
    const saved = floatsFrom(this.point.multipliers);
    const residuals = this.residuals();
    this.point.multipliers.set(saved);
    return residuals;
  }

  /** The multipliers of the bounds that the last `residuals` chose. */
  get boundMultipliers(): Float64Array {
    return this.plain.boundMultipliers;
  }

  private retakeDifferences(): void {
    const { evaluator } = this.context;
    for (let round = 0; round < MOST_RETAKES && forgetStale(evaluator, this.point) && this.verify(); round++) {
      trackerOf(evaluator).restart();
      trackerOf(evaluator).revise(this.point);
    }
  }

  private passesInOwnUnitsAlone(): boolean {
    const { tolerance, evaluator } = this.context;
    const { total, violation, slope } = this.error;
    return (
      total > tolerance && slope > tolerance && violation <= tolerance && slope * evaluator.sizes.objective <= tolerance
    );
  }
}
