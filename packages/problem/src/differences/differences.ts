import { floats, integers } from "@karush/linalg";
import { densePattern } from "@karush/linalg/internal";
import type { Calls } from "../calls.js";
import type { Point, Problem } from "../problem.js";
import type { SizeTracker } from "../sizes/tracker.js";
import type { NoiseLevels } from "./noise.js";
import { Sampled } from "./sampled.js";
import { CENTRAL_SHARE, Slopes } from "./slopes.js";

/** No interval suits a kink, so intervals are not chosen again once this many choices have met one. */
const MOST_KINKS = 4;

/** A difference is taken again if its interval proves this many times too long or too short for its variable's size. */
const MISJUDGED = 300;

/**
 * Finite differences for the first derivatives that a problem lacks. They begin forward, which takes the functions to be
 * smooth and of full precision. When that does not suffice they turn central, and then measure the noise and choose each
 * interval for it.
 */
export class Differences {
  central: boolean;
  readonly objective: Slopes | undefined;
  readonly constraints: Slopes | undefined;
  /** Whether the next estimate must be preceded by `calibrate`. */
  due: boolean;
  private calibrated = false;
  private kinks = 0;
  private readonly value = floats(1);

  constructor(
    problem: Problem,
    private readonly sizes: SizeTracker,
    private readonly noise: NoiseLevels,
    calls: Calls,
  ) {
    const { normalsPattern, bounds, start } = problem;
    if (!problem.gradient) {
      const sampled = new Sampled(densePattern(start.length, 1), [1], calls, (x, out) =>
        out.fill(calls.objectiveAt(x)),
      );
      this.objective = new Slopes(sampled, sizes, bounds, noise, 0);
    }
    const wanted = integers(normalsPattern.columns).fill(problem.normals ? 0 : 1);
    for (const i of problem.estimatedConstraints ?? []) wanted[i] = 1;
    if (wanted.includes(1)) {
      const sampled = new Sampled(normalsPattern, wanted, calls, (x, out) => calls.constraintsAt(x, out));
      this.constraints = new Slopes(sampled, sizes, bounds, noise, 1);
    }
    this.central = this.due = noise.given.some(
      (level, i) => level > 0 && (i === 0 ? this.objective : this.constraints),
    );
  }

  canRefine(point: Point): boolean {
    return !this.due && !this.noise.holdsAt(point) && this.kinks < MOST_KINKS;
  }

  /** Moves on to more accurate differences, for use from this point on. False if there are none. */
  refine(point: Point): boolean {
    if (!this.canRefine(point)) return false;
    this.due = this.central;
    this.central = true;
    return true;
  }

  /** Measures the noise and chooses the intervals at a point whose values are known. It may shorten the variables' sizes. */
  calibrate(point: Point): void {
    const { x, objective, gradient, constraints, normals } = point;
    this.noise.measure(point);
    this.value[0] = objective;
    const found = [
      this.objective?.calibrate(x, this.value, gradient),
      this.constraints?.calibrate(x, constraints, normals.values),
    ];
    for (let j = 0; j < x.length; j++) {
      const length = Math.min(found[0]?.[j] || Infinity, found[1]?.[j] || Infinity);
      if (length < Infinity) this.sizes.shorten(j, x[j], length);
    }
    this.objective?.relate(x);
    this.constraints?.relate(x);
    this.calibrated = true;
    if (this.objective?.roughness === "kinked" || this.constraints?.roughness === "kinked") this.kinks++;
    this.due = false;
  }

  /** Fills in the gradient at a point whose objective is known. */
  estimateGradient({ x, objective, gradient }: Point): void {
    this.value[0] = objective;
    this.objective?.estimate(x, this.value, this.central, gradient);
  }

  /** Fills in the missing normals at a point whose constraints are known. */
  estimateNormals({ x, constraints, normals }: Point): void {
    this.constraints?.estimate(x, constraints, this.central, normals.values);
  }

  /** The interval of a central difference in variable j that suits all the functions. */
  interval(j: number, x: number): number {
    const { objective, constraints } = this;
    if (objective?.roughness) return objective.interval(j, x, true);
    const chosen = Math.min(objective?.interval(j, x, true) ?? Infinity, constraints?.interval(j, x, true) ?? Infinity);
    return constraints?.roughness ? chosen : Math.min(chosen, CENTRAL_SHARE * this.sizes.variable(j, x));
  }

  /** Whether the last differences had intervals that are far from those that the sizes now call for. */
  isStale(x: Float64Array): boolean {
    const misjudged = (slopes: Slopes | undefined): boolean =>
      !!slopes &&
      x.some((value, j) => {
        const ratio = slopes.lastInterval(j) / slopes.interval(j, value, this.central);
        return ratio > MISJUDGED || (ratio > 0 && ratio < 1 / MISJUDGED ** 2);
      });
    return !this.calibrated && (misjudged(this.objective) || misjudged(this.constraints));
  }
}
