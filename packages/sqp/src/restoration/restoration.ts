import type { Ending, MethodContext, Step } from "@karush/core";
import { excess, floats } from "@karush/linalg";
import { copyPoint, createPoint, HessianDifferences, type Point, reachOf, scatter } from "@karush/problem";
import { stalled } from "../globalization.js";
import { measureSizes } from "../scaling.js";
import { Trial } from "../trial.js";
import { ElasticModel } from "./elastic-model.js";

/** A trial must bring the first share of the predicted fall. With the second, the region widens. */
const SUFFICIENT = 1e-4;
const GOOD = 0.5;
const WIDENING = 2;
const SHRINKING = 0.25;
const FIRST_RADIUS = 1;
const LEAST_RADIUS = 1e-14;

/** Gauss–Newton steps that remove less than this share of the squared violation lack the constraints' curvature. */
const SLOW = 0.2;

/** The violation is at a local minimum when the model sees less than this share of its square to remove. */
const CONVERGED = 1e-9;

/** So it is, as far as patience goes, after this many steps in a row that each remove less than this share. */
const CREEPING = 1e-4;
const MOST_CREEPING = 10;

/** From a local minimum of the violation, restoration starts afresh at these distances, relative to the variables' sizes. */
const JUMPS = [0.1, 1, 1, 3];

/** A jump has helped if it leads to less than this share of the least violation so far. */
const BETTER = 0.99;

/** Constraints with this share of the violation are in the conflict. */
const IN_CONFLICT = 1e-3;

/** A violation that this share of the variables' sizes would explain may be rounding, and proves no conflict. */
const DOUBTFUL = 1e-7;

/** Feasibility restoration: a trust-region method on the Euclidean norm of the scaled violations. */
export class Restoration {
  private readonly model: ElasticModel;
  private readonly trial: Trial;
  /** For each constraint, its multiplier in the Hessian of half the squared violation. */
  private readonly pulls: Float64Array;
  private readonly best: Point;
  private curvature?: Float64Array;
  private differences?: HessianDifferences;
  private radius = FIRST_RADIUS;
  private slow = false;
  private creeping = 0;
  private jumps = 0;
  private leastViolation = Infinity;
  private ending?: Ending;

  constructor(
    private readonly context: MethodContext,
    private readonly weights: Float64Array,
    private readonly exact: boolean,
  ) {
    this.model = new ElasticModel(context, weights);
    this.trial = new Trial(context);
    this.pulls = floats(weights.length);
    this.best = createPoint(context.problem);
  }

  /** Moves the point to one with less violation, or says why there is none. */
  step(): Step | Ending {
    if (this.ending) return this.ending;
    if (this.creeping < MOST_CREEPING) {
      if (this.descend()) return { note: "restoration" };
      if (!this.slow && this.model.curved) {
        this.slow = true;
        this.radius = FIRST_RADIUS;
        if (this.descend()) return { note: "restoration" };
      }
    }
    return this.context.interrupted() ? stalled("Restoration was interrupted") : this.jump();
  }

  private violation({ constraints }: Point): number {
    const { lower, upper } = this.context.problem.constraintBounds;
    let square = 0;
    for (let i = 0; i < constraints.length; i++)
      square += (this.weights[i] * excess(constraints[i], lower[i], upper[i])) ** 2;
    return Math.sqrt(square);
  }

  private descend(): boolean {
    const { context, model, trial } = this;
    const violation = this.violation(context.point);
    const curvature = this.slow && model.curved ? this.measureCurvature() : undefined;
    while (this.radius > LEAST_RADIUS && !context.interrupted()) {
      const predicted = model.solve(this.radius, violation, curvature);
      if (Math.abs(predicted) <= CONVERGED) return false;
      const usable = predicted > 0 && trial.visit(model.direction, 1);
      const removed = usable ? 1 - (this.violation(trial.point) / violation) ** 2 : Number.NaN;
      if (removed >= SUFFICIENT * predicted && trial.take(context.point.multipliers)) {
        if (removed >= GOOD * predicted) this.radius = Math.max(this.radius, WIDENING * model.length);
        else this.radius = Math.min(this.radius, model.length);
        this.slow = removed < SLOW;
        this.creeping = removed < CREEPING ? this.creeping + 1 : 0;
        return true;
      }
      this.radius = SHRINKING * (usable ? model.length : this.radius);
    }
    return false;
  }

  private measureCurvature(): Float64Array | undefined {
    const { point, problem, evaluator } = this.context;
    const { lower, upper } = problem.constraintBounds;
    const { pulls, weights } = this;
    for (let i = 0; i < pulls.length; i++)
      pulls[i] = weights[i] ** 2 * excess(point.constraints[i], lower[i], upper[i]);
    this.curvature ??= floats(evaluator.hessianPattern.rowIndices.length);
    if (this.exact) return evaluator.hessian(point, 0, pulls, this.curvature) ? this.curvature : undefined;
    this.differences ??= new HessianDifferences(evaluator);
    return this.differences.estimate(point, 0, pulls, this.curvature) ? this.curvature : undefined;
  }

  /** Leaves a local minimum of the violation for a point further off. When the jumps run out, returns to the best one. */
  private jump(): Step | Ending {
    const { point, evaluator } = this.context;
    const { best, trial } = this;
    const violation = this.violation(point);
    if (this.conflict(point).length === 0) return stalled("The last of the violation cannot be removed");
    if (violation < BETTER * this.leastViolation) {
      this.leastViolation = violation;
      copyPoint(point, best);
    }
    this.radius = FIRST_RADIUS;
    this.creeping = 0;
    this.slow = false;
    while (this.jumps < JUMPS.length) {
      scatter(evaluator, best.x, JUMPS[this.jumps], this.jumps++, trial.point.x);
      if (evaluator.values(trial.point) && trial.take(this.pulls.fill(0))) return { note: "perturbation" };
    }
    copyPoint(best, point);
    const conflict = this.conflict(point);
    const names = conflict.slice(0, 5).map((i) => this.context.problem.constraintName(i));
    const others = conflict.length > names.length ? ` and ${conflict.length - names.length} more` : "";
    const message = `The violation is at a local minimum, where these cannot be met: ${names.join(", ")}${others}`;
    this.ending = { status: "infeasible", message, conflict };
    return { note: "restoration" };
  }

  private conflict(point: Point): number[] {
    const { lower, upper } = this.context.problem.constraintBounds;
    const least = IN_CONFLICT * this.violation(point);
    const sizes = floats(point.x.length);
    measureSizes(this.context.evaluator, point.x, sizes);
    return Array.from(point.constraints.keys()).filter((i) => {
      const violation = Math.abs(excess(point.constraints[i], lower[i], upper[i]));
      return this.weights[i] * violation > least && violation > DOUBTFUL * reachOf(point.normals, i, sizes);
    });
  }
}
