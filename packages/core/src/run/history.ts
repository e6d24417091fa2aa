import { copyInto, floats } from "@karush/linalg";
import type { Point } from "@karush/problem";
import type { Ending } from "../method.js";
import type { KktError } from "../verdict/kkt-error.js";
import { OBJECTIVE_ROUNDING } from "../verdict/terms.js";

/** An iteration is idle if it changes the objective by no more than rounding, and beats no record by this factor. */
const BETTER = 0.99;

/** After this many idle iterations in a row, the certifier is asked whether they have come as close as they can. */
const SETTLING = 3;

/** This many are a stall. Without second derivatives, add one for each variable, up to a limit. */
const MOST_IDLE = 12;
const MOST_EXTRA_IDLE = 100;

/** Iterates are astray after this many that come no nearer to the constraints. Larger problems often take as many. */
const ASTRAY = 15;
const LARGEST_ASTRAY = 99;

/**
 * The last of a singular equation's violation falls very slowly. Within this multiple of the tolerance, where the second
 * test would pass it, only a fall to this share counts. Well outside it, restoration is left to decide for itself.
 */
const NEARLY_MET = 50;
const MUCH_BETTER = 0.3;

/** What the core remembers of the iterates so far. */
export class History {
  /** The distance between the last two iterates. */
  stepLength = 0;
  /** How many iterations in a row have achieved nothing. */
  idle = 0;
  /** Whether any iterate has differed from the start. */
  hasMoved = false;
  readonly bestX: Float64Array;
  bestObjective = Infinity;
  private readonly x: Float64Array;
  private objective = Number.NaN;
  private leastDistance = Infinity;
  /** For how many iterations the distance to the constraints has not halved. */
  private wandering = 0;
  private leastError = Infinity;
  private leastViolation = Infinity;

  constructor(
    n: number,
    private readonly tolerance: number,
  ) {
    this.x = floats(n);
    this.bestX = floats(n);
  }

  get metFeasible(): boolean {
    return this.bestObjective < Infinity;
  }

  /** Whether the iterates have just been idle for long enough that rounding may be all that holds them up. */
  get isSettling(): boolean {
    return this.idle === SETTLING;
  }

  /** Whether a small problem's iterates have just failed for long enough to near its constraints. It holds only once. */
  get feasibilityStagnated(): boolean {
    return this.wandering === ASTRAY && !this.metFeasible && this.x.length <= LARGEST_ASTRAY;
  }

  /** The ending, if the iterates have been idle for too long. */
  stall(exact: boolean): Ending | undefined {
    if (this.idle < MOST_IDLE + (exact ? 0 : Math.min(this.x.length, MOST_EXTRA_IDLE))) return undefined;
    return { status: "stalled", message: `The last ${this.idle} iterations achieved nothing` };
  }

  record({ x, objective }: Point, error: KktError): void {
    let square = 0;
    for (let j = 0; j < x.length; j++) {
      square += (x[j] - this.x[j]) * (x[j] - this.x[j]);
      this.x[j] = x[j];
    }
    this.stepLength = Number.isNaN(this.objective) ? 0 : Math.sqrt(square);
    if (this.wandering < ASTRAY && error.distance < this.leastDistance / 2) {
      this.leastDistance = error.distance;
      this.wandering = 0;
    } else this.wandering++;
    this.hasMoved ||= this.stepLength > 0;
    if (error.feasibility <= this.tolerance && objective < this.bestObjective) {
      this.bestObjective = objective;
      copyInto(x, this.bestX);
    }
    const moving = !(Math.abs(objective - this.objective) <= OBJECTIVE_ROUNDING * Math.abs(objective));
    const better =
      error.total === error.feasibility && error.total <= NEARLY_MET * this.tolerance ? MUCH_BETTER : BETTER;
    const improving = error.total < better * this.leastError || error.violation < better * this.leastViolation;
    this.idle = moving || improving || error.distance > 2 * NEARLY_MET * this.tolerance ? 0 : this.idle + 1;
    if (this.idle === 0) {
      this.leastError = error.total;
      this.leastViolation = error.violation;
    }
    this.objective = objective;
  }
}
