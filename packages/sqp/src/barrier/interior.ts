import { floats, integers, raiseMaxima, scaleInto } from "@karush/linalg";
import type { Evaluator, Point } from "@karush/problem";
import type { Scales } from "../scaling/scaling.js";

/** A multiplier stays within this factor of μ / distance, so that the Hessian stays near the barrier function's. */
const MOST_DEVIATION = 1e10;

/** A step uses this share of any distance or multiplier, or 1 − μ if that is more, but never all. */
const TO_BOUNDARY = 0.99;
const MOST_TO_BOUNDARY = 1 - 1e-10;

/** A variable with one bound pays this share of μ for each unit of distance, or the barrier would push it away for ever. */
export const DAMPING = 1e-5;

/** A slack that follows its constraint gives up at most this share of its distance to a limit. */
const FOLLOWING = 0.5;

/**
 * The bounded quantities of a barrier method: the variables, and then a slack for each constraint, in scaled units. Each
 * finite side of one has a distance to its limit, kept apart from the value so that it keeps its digits, and a multiplier.
 */
export class Interior {
  private readonly order: number = this.evaluator.problem.start.length + this.evaluator.sizes.constraints.length;
  /** The variables and the slacks. An equality's slack is its constant. */
  readonly values: Float64Array = floats(this.order);
  readonly lower: Float64Array = floats(this.order);
  readonly upper: Float64Array = floats(this.order);
  /** The size of each quantity when the method entered. A slack's is 1. */
  readonly units: Float64Array = floats(this.order).fill(1);
  /** The number of sides. */
  count = 0;
  readonly owners: Int32Array = integers(2 * this.order);
  /** +1 for an upper side, −1 for a lower one. */
  readonly signs: Int32Array = integers(2 * this.order);
  readonly distances: Float64Array = floats(2 * this.order);
  readonly z: Float64Array = floats(2 * this.order);
  private readonly dampings: Float64Array = floats(2 * this.order);
  private readonly widenings: Float64Array = floats(this.order);

  constructor(
    private readonly evaluator: Evaluator,
    /** The weight of the barrier. */
    public mu: number,
  ) {}

  /**
   * Reads the limits, and widens them by what changes a constraint by `allowance`. Without that, limits that pin a value
   * between them would leave no interior, and their multipliers would grow without end.
   */
  limit({ normals }: Point, scales: Scales, allowance: number): void {
    const { sizes, problem } = this.evaluator;
    const { lower, upper, widenings, units } = this;
    const n = normals.rows;
    raiseMaxima(normals, widenings.fill(0), floats(normals.columns));
    for (let j = 0; j < n; j++) units[j] = this.evaluator.sizeOf(j, 0) || 1;
    for (let k = 0; k < lower.length; k++) {
      const scale = k < n ? 1 : scales.constraints[k - n];
      const low = k < n ? problem.bounds.lower[k] : scale * problem.constraintBounds.lower[k - n];
      const high = k < n ? problem.bounds.upper[k] : scale * problem.constraintBounds.upper[k - n];
      const steepness = widenings[k];
      const own = k < n ? steepness && 1 / Math.max(1, steepness) : scale * Math.min(1, sizes.constraints[k - n]);
      widenings[k] = allowance * Math.min(own, units[k], high - low);
      lower[k] = low - widenings[k];
      upper[k] = high + widenings[k];
    }
    this.count = 0;
    for (let k = 0; k < lower.length; k++) {
      for (let sign = -1; sign <= 1 && lower[k] < upper[k]; sign += 2) {
        if (!Number.isFinite(sign > 0 ? upper[k] : lower[k])) continue;
        this.dampings[this.count] = upper[k] - lower[k] < Infinity ? 0 : DAMPING / units[k];
        this.owners[this.count] = k;
        this.signs[this.count++] = sign;
      }
    }
  }

  /** Keeps this share of the widening. A value that is in the way moves in with its limit. */
  narrow(share: number): void {
    const { values, owners, signs, distances, widenings } = this;
    for (let e = 0; e < this.count; e++) {
      const loss = (1 - share) * widenings[owners[e]];
      if (distances[e] > 2 * loss) distances[e] -= loss;
      else values[owners[e]] -= signs[e] * loss;
    }
    scaleInto(widenings, share, widenings);
  }

  /** The nearest value to quantity k's that keeps this share of each limit's size, or of the room between them, clear. */
  inside(k: number, value: number, share: number): number {
    const lower = this.lower[k];
    const upper = this.upper[k];
    const margin = (limit: number): number => share * Math.min(Math.max(this.units[k], Math.abs(limit)), upper - lower);
    const least = lower > -Infinity ? lower + margin(lower) : lower;
    return Math.min(Math.max(value, least), upper < Infinity ? upper - margin(upper) : upper);
  }

  /** Takes the variables from a point, and slacks inside their limits from its constraints. */
  place({ x, constraints }: Point, scales: Scales, share: number): void {
    const { values } = this;
    values.set(x);
    for (let i = 0; i < constraints.length; i++)
      values[x.length + i] = this.inside(x.length + i, scales.constraints[i] * constraints[i], share);
    for (let e = 0; e < this.count; e++) {
      const k = this.owners[e];
      const distance = this.signs[e] > 0 ? this.upper[k] - values[k] : values[k] - this.lower[k];
      this.distances[e] = Math.max(distance, Number.EPSILON * Math.abs(values[k]));
    }
  }

  /**
   * Lets each slack follow its constraint beyond its share of `moves`, unless that takes it much nearer to a limit.
   * The curvature of an inequality that has room then counts as no violation. Clears the residuals that it removes.
   */
  follow(moves: Float64Array, residuals: Float64Array): void {
    const { owners, signs, distances, count } = this;
    const n = moves.length - residuals.length;
    for (let e = count - 1; e >= 0 && owners[e] >= n; ) {
      const k = owners[e];
      let roomy = true;
      for (; e >= 0 && owners[e] === k; e--)
        roomy &&= signs[e] * residuals[k - n] <= FOLLOWING * (distances[e] - signs[e] * moves[k]);
      if (!roomy) continue;
      moves[k] += residuals[k - n];
      residuals[k - n] = 0;
    }
  }

  /** The barrier's share of the objective after these moves. */
  barrier(moves: Float64Array): number {
    const { mu, owners, signs, distances, dampings } = this;
    let sum = 0;
    for (let e = 0; e < this.count; e++) {
      const distance = distances[e] - signs[e] * moves[owners[e]];
      sum += dampings[e] * distance - Math.log(distance);
    }
    return mu * sum;
  }

  /** Writes the barrier's gradient for this weight, and its curvature Σ z / distance. */
  differentiate(mu: number, gradient: Float64Array, stiffness: Float64Array): void {
    const { owners, signs, distances, dampings, z } = this;
    gradient.fill(0);
    stiffness.fill(0);
    for (let e = 0; e < this.count; e++) {
      gradient[owners[e]] += signs[e] * mu * (1 / distances[e] - dampings[e]);
      stiffness[owners[e]] += z[e] / distances[e];
    }
  }

  /** The longest step, up to 1, that stays well inside. */
  room(direction: Float64Array): number {
    const { share, owners, signs, distances } = this;
    let step = 1;
    for (let e = 0; e < this.count; e++) {
      const speed = signs[e] * direction[owners[e]];
      if (step * speed > share * distances[e]) step = (share * distances[e]) / speed;
    }
    return step;
  }

  /** Makes the moves. The multipliers take their own step along the direction, as far as they stay positive. */
  move(moves: Float64Array, direction: Float64Array): void {
    const { mu, share, values, owners, signs, distances, z } = this;
    const change = (e: number): number => (mu + z[e] * signs[e] * direction[owners[e]]) / distances[e] - z[e];
    let dualStep = 1;
    for (let e = 0; e < this.count; e++)
      if (-dualStep * change(e) > share * z[e]) dualStep = (-share * z[e]) / change(e);
    for (let e = 0; e < this.count; e++) {
      const moved = z[e] + dualStep * change(e);
      distances[e] -= signs[e] * moves[owners[e]];
      const central = mu / distances[e];
      z[e] = Math.min(Math.max(moved, central / MOST_DEVIATION), central * MOST_DEVIATION);
    }
    for (let k = 0; k < values.length; k++) values[k] += moves[k];
  }

  /** The mean of z · distance after the longest steps along a direction for μ = 0. */
  productAfter(direction: Float64Array): number {
    const { owners, signs, distances, z, count } = this;
    const closing = (e: number): number => (signs[e] * direction[owners[e]]) / distances[e];
    let [step, dualStep, sum] = [1, 1, 0];
    for (let e = 0; e < count; e++) {
      if (step * closing(e) > 1) step = 1 / closing(e);
      if (dualStep * (1 - closing(e)) > 1) dualStep = 1 / (1 - closing(e));
    }
    for (let e = 0; e < count; e++)
      sum += z[e] * distances[e] * (1 - step * closing(e)) * (1 - dualStep * (1 - closing(e)));
    return sum / count;
  }

  private get share(): number {
    return Math.min(Math.max(TO_BOUNDARY, 1 - this.mu), MOST_TO_BOUNDARY);
  }
}
