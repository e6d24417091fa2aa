import { excess, maxNorm } from "@karush/linalg";
import { createPoint, type Point } from "@karush/problem";
import { ROUNDING } from "./kkt-error.js";
import type { Probe } from "./probe.js";
import { project } from "./projection.js";
import type { CertifierContext } from "./verdict.js";
import type { Course } from "./walk.js";

/** The leading variable changes by this factor from one point of a valley to the next. */
export const GROWTH = 10;

/** With more followers than this, there are too many to correct one by one. */
const MOST_CORRECTED = 10;

/** The followers are brought back to the floor in at most this many sweeps. The first samples this share of their values away. */
const MOST_SWEEPS = 8;
const FIRST_SPACING = 1e-3;

/** A valley is followed from a stationary point if it moves a variable beyond this magnitude. Others follow from this power on. */
const FAR_OUT = 1e3;
const LEAST_POWER = 1e-4;

/** A rise from one point to the next is sudden if it is this many times the least that counts. */
const SUDDEN = 1e4;

/** Follows a curved valley, along which some variables change about as powers of a leading one. */
export class Valley {
  /** Where the walk has come to. */
  readonly point: Point = createPoint(this.context.evaluator.problem);
  /** For each variable, the factor by which it changes from one point to the next. */
  private readonly factors: Float64Array = this.powers.map((power) => GROWTH ** power);
  private readonly followers: number[] = [...this.powers.keys()].filter((j) => this.powers[j] && j !== this.leader);

  constructor(
    private readonly context: CertifierContext,
    private readonly leader: number,
    private readonly powers: Float64Array,
  ) {}

  /** Goes this many points on from x, or back. False if that point cannot be made feasible. */
  predict(x: Float64Array, count: number): boolean {
    this.point.x.set(x.map((value, j) => value * this.factors[j] ** count));
    return this.#project();
  }

  /**
   * Goes to the next point, and lowers the objective there to the target if it can. False if a limit is in the way.
   * It gives up once two sweeps together fail to divide the distance to the target by `leastGain`.
   */
  advance(target: number, leastGain: number = 0): boolean {
    const { point, factors } = this;
    const { lower, upper } = this.context.evaluator.problem.bounds;
    const before = point.x.slice();
    const isBlocked = (x: number, j: number): boolean => excess(x * factors[j], lower[j], upper[j]) !== 0;
    if (before.some(isBlocked) || !this.predict(before, 1)) return false;
    let spacings = this.followers.map((j) => FIRST_SPACING * Math.abs(point.x[j]));
    const gaps = [Infinity, Infinity];
    for (let sweep = 0; sweep < MOST_SWEEPS && spacings.length <= MOST_CORRECTED; sweep++) {
      const gap = point.objective - target;
      if (!(gap >= 0 && leastGain * gap < gaps[sweep])) break;
      gaps.push(gap);
      spacings = spacings.map((spacing, k) => this.#lower(this.followers[k], spacing));
    }
    if (!this.#project()) return false;
    for (const j of this.followers) factors[j] = point.x[j] / before[j] || 1;
    return true;
  }

  /** Moves variable j to the least point of a parabola through three values. Returns the spacing for the next. */
  #lower(j: number, spacing: number): number {
    const { point } = this;
    const [x, objective] = [point.x[j], point.objective];
    const valueAt = (move: number): number => {
      point.x[j] = x + move;
      return this.context.evaluator.values(point) ? point.objective : Infinity;
    };
    const [ahead, behind] = [valueAt(spacing), valueAt(-spacing)];
    const move = (spacing * (behind - ahead)) / (2 * (ahead - 2 * objective + behind));
    if (!(Math.abs(move) < Math.abs(x) && valueAt(move) < objective)) valueAt(0);
    return Math.max(Math.min(Math.abs(point.x[j] - x) || Infinity, spacing / GROWTH ** 2), ROUNDING * Math.abs(x));
  }

  #project(): boolean {
    const isFeasible = project(this.context, this.point, { fixed: (j) => j === this.leader, isFar: true });
    return isFeasible || this.point.objective === -Infinity;
  }
}

/** Follows the valley that begins along a direction, outwards for one point, or for the sign −1 inwards as far as it goes. */
export function followValley(probe: Probe, direction: Float64Array, sign: number, least: number): Course {
  const { point, context } = probe;
  const rates = direction.map((move, j) => (point.x[j] === 0 ? 0 : move / point.x[j]));
  const weights = rates.map((rate, j) => (Math.abs(point.x[j]) > FAR_OUT ? Math.abs(rate) : 0));
  const heaviest = maxNorm(weights);
  if (!(heaviest > LEAST_POWER * probe.length(direction))) return "rises";
  const leader = weights.indexOf(heaviest);
  const powers = rates.map((rate) => (Math.abs(rate) < LEAST_POWER * heaviest ? 0 : (sign * rate) / rates[leader]));
  const valley = new Valley(context, leader, powers);
  valley.point.x.set(point.x);
  let [lowest, level] = [point.x, point.objective];
  const most = sign > 0 ? 1 : Math.log10(Math.abs(point.x[leader]));
  for (let count = 0; count < most && valley.advance(level + least, GROWTH); count++) {
    const change = valley.point.objective - level;
    // An asymptote rises gently. A sudden rise is a wall, or shows that the valley was lost.
    if (change > least && lowest === point.x) return sign > 0 || change < SUDDEN * least ? "rises" : "level";
    if (change > least) break;
    if (change < -least) [lowest, level] = [valley.point.x.slice(), valley.point.objective];
  }
  return lowest !== point.x && probe.confirmAt(lowest, least) ? "falls" : "level";
}
