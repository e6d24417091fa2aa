import { floats, raiseMaxima, scaleInto } from "@karush/linalg";
import { type Placed, place } from "@karush/linalg/internal";
import type { Evaluator, Point, Problem } from "@karush/problem";
import type { Scales } from "../scaling/scaling.js";
import { COMPILED } from "./kernels/kernels.generated.js";
import type { BarrierArrays } from "./kernels/newton.js";

/** A step uses this share of any distance or multiplier, or 1 − μ if that is more, but never all. */
export const TO_BOUNDARY = 0.99;
const MOST_TO_BOUNDARY = 1 - 1e-10;

/** A variable with one bound pays this share of μ for each unit of distance, or the barrier would push it away for ever. */
export const DAMPING = 1e-5;

/** Makes the barrier's vectors, with a side for each finite limit of a quantity that has room to move. */
function allocate({ bounds, constraintBounds, normalsPattern }: Problem): Placed<BarrierArrays, typeof COMPILED.plain> {
  const { rows: n, columns: m, columnStarts: normalStarts, rowIndices: normalRows } = normalsPattern;
  const [order, owners, signs] = [n + m, [] as number[], [] as number[]];
  for (let k = 0; k < order; k++) {
    const low = k < n ? bounds.lower[k] : constraintBounds.lower[k - n];
    const high = k < n ? bounds.upper[k] : constraintBounds.upper[k - n];
    if (low < high && low > -Infinity) signs[owners.push(k) - 1] = -1;
    if (low < high && high < Infinity) signs[owners.push(k) - 1] = 1;
  }
  const count = owners.length;
  return place(COMPILED, {
    ...{ owners: new Int32Array(owners), signs: new Float64Array(signs), distances: count, z: count, dampings: count },
    ...{ values: order, lower: order, upper: order, units: order, direction: order, moves: order, summary: 4 },
    ...{ scales: m, linear: n, normalStarts, normalRows, normals: normalRows.length, y: m },
    ...{ forces: order, gradient: order, stiffness: order, right: order, solution: order },
    ...{ x: n, constraints: m, residuals: m, trialResiduals: m },
  });
}

/** The state of a barrier method: its weight, its vectors, and the kernels that work on them. */
export class Interior {
  readonly arrays: BarrierArrays;
  readonly kernels: typeof COMPILED.plain;
  private readonly widenings: Float64Array;
  private objectiveScale = 1;

  constructor(
    private readonly evaluator: Evaluator,
    /** The weight of the barrier. */
    public mu: number,
  ) {
    ({ arrays: this.arrays, kernels: this.kernels } = allocate(evaluator.problem));
    this.widenings = floats(this.arrays.units.fill(1).length);
  }

  /**
   * Reads the limits, and widens them by what changes a constraint by `allowance`. Without that, limits that pin a value
   * between them would leave no interior, and their multipliers would grow without end.
   */
  limit({ normals }: Point, scales: Scales, allowance: number): void {
    const { sizes, problem } = this.evaluator;
    const { lower, upper, units, owners, dampings } = this.arrays;
    const { widenings } = this;
    const n = normals.rows;
    this.#adopt(scales);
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
    for (let e = 0; e < owners.length; e++)
      dampings[e] = upper[owners[e]] - lower[owners[e]] < Infinity ? 0 : DAMPING / units[owners[e]];
  }

  /** Expresses the slacks and the multipliers under new scales. */
  rescale(scales: Scales): void {
    const { values, lower, upper, owners, distances, z, y, x } = this.arrays;
    const ratio = (k: number): number =>
      k < x.length ? 1 : scales.constraints[k - x.length] / this.arrays.scales[k - x.length];
    const gain = scales.objective / this.objectiveScale;
    for (let k = x.length; k < values.length; k++) {
      for (const vector of [values, lower, upper, this.widenings]) vector[k] *= ratio(k);
      y[k - x.length] *= gain / ratio(k);
    }
    for (let e = 0; e < z.length; e++) {
      distances[e] *= ratio(owners[e]);
      z[e] *= gain / ratio(owners[e]);
    }
    this.#adopt(scales);
  }

  #adopt(scales: Scales): void {
    this.objectiveScale = scales.objective;
    this.arrays.scales.set(scales.constraints);
  }

  /** Keeps this share of the widening. A value that is in the way moves in with its limit. */
  narrow(share: number): void {
    const { values, owners, signs, distances } = this.arrays;
    const { widenings } = this;
    for (let e = 0; e < owners.length; e++) {
      const loss = (1 - share) * widenings[owners[e]];
      if (distances[e] > 2 * loss) distances[e] -= loss;
      else values[owners[e]] -= signs[e] * loss;
    }
    scaleInto(widenings, share, widenings);
  }

  /** The nearest value to quantity k's that keeps this share of each limit's size, or of the room between them, clear. */
  inside(k: number, value: number, share: number): number {
    const { lower, upper, units } = this.arrays;
    const room = upper[k] - lower[k];
    const least =
      lower[k] > -Infinity ? lower[k] + share * Math.min(Math.max(units[k], Math.abs(lower[k])), room) : -Infinity;
    const most =
      upper[k] < Infinity ? upper[k] - share * Math.min(Math.max(units[k], Math.abs(upper[k])), room) : Infinity;
    return Math.min(Math.max(value, least), most);
  }

  /** Takes the variables from a point, and slacks inside their limits from its constraints. */
  place({ x, constraints }: Point, scales: Scales, share: number): void {
    const { values, lower, upper, owners, signs, distances } = this.arrays;
    values.set(x);
    for (let i = 0; i < constraints.length; i++)
      values[x.length + i] = this.inside(x.length + i, scales.constraints[i] * constraints[i], share);
    for (let e = 0; e < owners.length; e++) {
      const k = owners[e];
      const distance = signs[e] > 0 ? upper[k] - values[k] : values[k] - lower[k];
      distances[e] = Math.max(distance, Number.EPSILON * Math.abs(values[k]));
    }
  }

  /** The share of a distance or a multiplier that one step may use. */
  get share(): number {
    return Math.min(Math.max(TO_BOUNDARY, 1 - this.mu), MOST_TO_BOUNDARY);
  }
}
