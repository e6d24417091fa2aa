import {
  addScaled,
  addScaledAt,
  clear,
  dot,
  dotAt,
  floats,
  maxNorm,
  multiplySymmetric,
  norm,
  scaleInto,
} from "@karush/linalg";
import { ROUNDING_OF_SUM } from "@karush/linalg/internal";
import type { Limits } from "../limits.js";
import type { QpSettings, QpSolution } from "../qp.js";
import { ReducedHessian } from "./reduced-hessian.js";
import type { WorkingSet } from "./working-set.js";

/** A limit whose normal has this cosine with a direction is parallel to it. */
const PARALLEL = 1e-11;

/** Slopes and multipliers below this share of the absolute tolerance are not worth a step. */
const NEGLIGIBLE = 0.01;

/** After this many steps of no length in a row, ties go to the lowest index, which is Bland's rule against cycling. */
const MOST_NULL_STEPS = 20;

/** The primal null-space method, for any H: x stays feasible, and goes down until a limit or a local minimum stops it. */
export class PrimalMethod {
  /** How many limits have joined or left. */
  changes = 0;
  private readonly reduced: ReducedHessian;
  private readonly gradient: Float64Array;
  private readonly reducedGradient: Float64Array;
  private readonly p: Float64Array;
  private readonly ray: Float64Array;
  private readonly direction: Float64Array;
  /** The least slope worth following. */
  private noise = 0;
  private nullSteps = 0;
  private blocker = -1;
  private blockerSide = 0;

  constructor(
    private readonly limits: Limits,
    private readonly set: WorkingSet,
    private readonly x: Float64Array,
  ) {
    const { n } = limits;
    this.reduced = new ReducedHessian(set, n);
    this.gradient = floats(n);
    this.reducedGradient = floats(n);
    this.p = floats(n);
    this.ray = floats(n);
    this.direction = floats(n);
  }

  /** Runs from a feasible x with an orthogonal J, until `changes` reaches `most`. `full` is H with both triangles. */
  run(full: Float64Array, settings: QpSettings, most: number): QpSolution["status"] {
    const { set, reduced } = this;
    const { hessian } = this.limits.qp;
    reduced.build(hessian, full);
    for (this.nullSteps = 0; this.changes < most; this.changes++) {
      if (settings.interrupted?.()) return "limit";
      const outcome = this.#descend(settings);
      if (outcome === "unbounded") return outcome;
      if (outcome === "blocked") {
        if (set.project(this.blocker, this.blockerSide, 0) === 0) return "stalled";
        set.add(this.blocker, this.blockerSide, 0);
        reduced.reflect();
        continue;
      }
      const leaving = this.#findLeaving();
      if (leaving < 0) return "optimal";
      set.drop(leaving);
      reduced.append(hessian, set.size);
    }
    return "stalled";
  }

  /** Goes down in the null space: by Newton's step where the curvature is positive, and then along a ray where it is not. */
  #descend(settings: QpSettings): "blocked" | "least" | "unbounded" {
    const { reduced, p, direction } = this;
    const { factors } = reduced;
    this.#measure(settings);
    reduced.factor();
    if (factors.rank > 0) {
      reduced.project(this.gradient, this.reducedGradient);
      factors.newtonStep(this.reducedGradient, p);
      reduced.expand(p, direction);
      if (this.#advance(1)) return "blocked";
      this.#measure(settings);
    }
    if (factors.rank === this.limits.n - this.set.size) return "least";
    reduced.project(this.gradient, this.reducedGradient);
    if (factors.negativeDirection(p)) {
      reduced.expand(p, direction);
      this.#orient();
    } else if (this.#findFlatDescent()) reduced.expand(this.ray, direction);
    else return "least";
    return this.#advance(Infinity) ? "blocked" : "unbounded";
  }

  #measure({ absoluteTolerance }: QpSettings): void {
    const { gradient } = this;
    const { hessian, linear } = this.limits.qp;
    multiplySymmetric(hessian, this.x, gradient);
    this.noise = Math.max(
      NEGLIGIBLE * absoluteTolerance,
      ROUNDING_OF_SUM * Math.max(maxNorm(gradient), maxNorm(linear)),
    );
    addScaled(gradient, 1, linear);
  }

  /** Turns the direction downhill or, if it is level, to the side with more room. */
  #orient(): void {
    const { direction } = this;
    const slope = dot(this.gradient, direction);
    if (Math.abs(slope) > this.noise * norm(direction)) {
      if (slope > 0) scaleInto(direction, -1, direction);
      return;
    }
    const forward = this.#room(Infinity);
    scaleInto(direction, -1, direction);
    if (this.#room(Infinity) <= forward) scaleInto(direction, -1, direction);
  }

  /** Writes into `ray` the steepest mixture of the directions without curvature. False if they are all level. */
  #findFlatDescent(): boolean {
    const { p, ray } = this;
    const { factors } = this.reduced;
    const order = this.limits.n - this.set.size;
    let found = false;
    clear(ray);
    for (let k = factors.rank; k < order; k++) {
      factors.remainderDirection(k, p);
      const slope = dotAt(this.reducedGradient, 0, p, 0, order);
      const square = dotAt(p, 0, p, 0, order);
      if (Math.abs(slope) <= this.noise * Math.sqrt(square)) continue;
      addScaledAt(ray, 0, -slope / square, p, 0, order);
      found = true;
    }
    return found;
  }

  /** Moves along the direction, at most this far. True if a limit stopped it. */
  #advance(longest: number): boolean {
    const step = this.#room(longest);
    if (step < Infinity) addScaled(this.x, step, this.direction);
    if (this.blocker >= 0) this.nullSteps = step > 0 ? 0 : this.nullSteps + 1;
    return this.blocker >= 0;
  }

  /** The ratio test. Each slack gets a rounding allowance, so that of limits met together the most squarely met blocks. */
  #room(longest: number): number {
    const { limits, direction, x } = this;
    const parallel = PARALLEL * norm(direction);
    const allowance = ROUNDING_OF_SUM * maxNorm(x) || Number.MIN_VALUE ** 0.5;
    const cycling = this.nullSteps > MOST_NULL_STEPS;
    let soonest = longest;
    let step = longest;
    this.blocker = -1;
    for (let k = 0; k < limits.count; k++) {
      if (this.set.holds[k]) continue;
      const rate = limits.value(k, direction);
      const speed = Math.abs(rate);
      const target = limits.target(k, rate);
      if (speed <= parallel * limits.lengths[k] || !Number.isFinite(target)) continue;
      const slack = Math.max(0, rate > 0 ? target - limits.value(k, x) : limits.value(k, x) - target);
      const margin = allowance * limits.lengths[k];
      if (!(slack + margin < soonest * speed)) continue;
      soonest = (slack + margin) / speed;
      step = slack > margin ? slack / speed : 0;
      this.blocker = k;
      this.blockerSide = rate > 0 ? 1 : -1;
      if (cycling && step === 0) break;
    }
    return step;
  }

  /** Computes the multipliers, and gives the position of a member that holds x back from lower ground, or −1. */
  #findLeaving(): number {
    const { set, limits } = this;
    const { n } = limits;
    for (let c = 0; c < set.size; c++) set.u[c] = -dotAt(set.j, c * n, this.gradient, 0, n);
    set.solveTriangle(set.u);
    let leaving = set.mostWrong(this.noise);
    for (let c = 0; leaving >= 0 && this.nullSteps > MOST_NULL_STEPS && c < set.size; c++) {
      const k = set.members[c];
      if (k < set.members[leaving] && set.u[c] * limits.lengths[k] < -this.noise && !limits.isEquality(k)) leaving = c;
    }
    return leaving;
  }
}
