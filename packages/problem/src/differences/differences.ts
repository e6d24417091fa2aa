import { integers, type SparsePattern } from "@karush/linalg";
import { densePattern } from "@karush/linalg/internal";
import type { Calls } from "../calls.js";
import type { Point, Problem } from "../problem.js";
import type { SizeTracker } from "../sizes/tracker.js";
import type { VectorFunction } from "./memo.js";
import type { NoiseLevels } from "./noise.js";
import { Sampled } from "./sampled.js";
import { CENTRAL_SHARE, Slopes } from "./slopes.js";

/**
 * Finite differences for the first derivatives that a problem lacks. They begin forward, which takes the functions to be
 * smooth and of full precision. When that does not suffice they turn central, and then measure the noise and choose each
 * interval for it.
 */
export class Differences {
  central: boolean;
  readonly objective: Slopes | undefined;
  readonly constraints: Slopes | undefined;
  readonly all: Slopes[];
  /** Whether the next estimate must be preceded by `calibrate`. */
  due: boolean;

  constructor(
    problem: Problem,
    private readonly sizes: SizeTracker,
    private readonly noise: NoiseLevels,
    calls: Calls,
  ) {
    const { normalsPattern, bounds, start } = problem;
    const slopes = (first: number, pattern: SparsePattern, wanted: Int32Array, evaluate: VectorFunction): Slopes =>
      new Slopes(new Sampled(pattern, wanted, calls, evaluate), sizes, bounds, noise, first);
    const wanted = integers(normalsPattern.columns).fill(problem.normals ? 0 : 1);
    for (const i of problem.estimatedConstraints ?? []) wanted[i] = 1;
    if (wanted.includes(1))
      this.constraints = slopes(1, normalsPattern, wanted, (x, out) => calls.constraintsAt(x, out));
    const objective: VectorFunction = (x, out) => out.fill(calls.objectiveAt(x));
    if (!problem.gradient) this.objective = slopes(0, densePattern(start.length, 1), Int32Array.of(1), objective);
    this.all = [this.objective, this.constraints].filter((each) => each !== undefined);
    this.central = this.due = noise.given.some((level, i) => level && (i > 0 ? this.constraints : this.objective));
  }

  canRefine(point: Point): boolean {
    return !this.due && !this.noise.holdsAt(point);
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
    this.noise.measure(point);
    const found = this.all.map((slopes) => slopes.calibrate(point));
    for (const [j, x] of point.x.entries())
      this.sizes.shorten(j, x, Math.min(...found.map((lengths) => lengths[j] || Infinity)));
    for (const slopes of this.all) slopes.relate(point.x);
    this.due = false;
  }

  /** The interval of a central difference in variable j that suits all the functions. */
  interval(j: number, x: number): number {
    const { objective, constraints } = this;
    if (objective?.roughness) return objective.interval(j, x, true);
    const chosen = Math.min(objective?.interval(j, x, true) ?? Infinity, constraints?.interval(j, x, true) ?? Infinity);
    return constraints?.roughness ? chosen : Math.min(chosen, CENTRAL_SHARE * this.sizes.variable(j, x));
  }
}
