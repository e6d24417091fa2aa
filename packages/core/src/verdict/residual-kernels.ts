import { excess } from "@karush/linalg/internal";

/** A sum is trusted to this share of the magnitudes of its terms. */
export const ROUNDING: number = 4 * Number.EPSILON;

/** A limit within this share of the variables' sizes is active. A step this short changes nothing that matters. */
export const NEAR = 1e-6;

/** While steering, a variable adds this share of its size to a constraint's terms, so that terms which all vanish can be met. */
const VANISHING = 1e-2;

/** The places in `totals` of what `KktError` describes, and of the largest entry of the objective's gradient. */
export enum Total {
  Feasibility,
  Stationarity,
  Complementarity,
  Slack,
  Excess,
  Slope,
  Steepness,
  Violation,
  Steepest,
}

export interface GaugeArrays {
  readonly columnStarts: Int32Array;
  readonly rowIndices: Int32Array;
  /** The bounds, the constraints' limits, and the constraints' sizes where the user has given them. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly low: Float64Array;
  readonly high: Float64Array;
  readonly given: Float64Array;
  /** The variables, and the moves of them over which the objective varies. */
  readonly x: Float64Array;
  readonly lengths: Float64Array;
  /** For each variable, its entry of the Lagrangian's gradient, and the magnitudes that this sums. */
  readonly residuals: Float64Array;
  readonly forces: Float64Array;
  readonly totals: Float64Array;
}

function raise(arrays: GaugeArrays, total: Total, value: number): void {
  if (value > arrays.totals[total] || Number.isNaN(value)) arrays.totals[total] = value;
}

export function measureGradient(arrays: GaugeArrays, gradient: Float64Array): void {
  const { lengths, residuals, forces, totals } = arrays;
  totals.fill(0);
  for (let j = 0; j < gradient.length; j++) {
    residuals[j] = gradient[j];
    forces[j] = Math.abs(gradient[j]);
    totals[Total.Steepness] += forces[j] * lengths[j];
    raise(arrays, Total.Steepest, forces[j]);
  }
}

/** Also adds the constraints' forces to the residuals. `noise` begins with the objective's. */
export function measureConstraints(
  arrays: GaugeArrays,
  constraints: Float64Array,
  normals: Float64Array,
  multipliers: Float64Array,
  noise: Float64Array,
  objective: number,
  tolerance: number,
): void {
  const { columnStarts, rowIndices, low, high, given, x, lengths, residuals, forces, totals } = arrays;
  const steepest = totals[Total.Steepest];
  for (let i = 0; i < constraints.length; i++) {
    const room = multipliers[i] > 0 ? high[i] - constraints[i] : constraints[i] - low[i];
    // A multiplier counts as zero if its sign stands for a missing limit, or if there is no gradient to balance.
    const y = Math.abs(room) < Infinity && steepest > 0 ? multipliers[i] : 0;
    let reach: number = 0;
    let terms = Math.abs(constraints[i]);
    for (let k = columnStarts[i], end = columnStarts[i + 1]; k < end; k++) {
      const j = rowIndices[k];
      const slope = normals[k];
      residuals[j] += y * slope;
      forces[j] += Math.abs(y * slope);
      reach += Math.abs(slope) * lengths[j];
      terms += Math.abs(slope * x[j]);
    }
    const rounding = ROUNDING * terms + noise[1 + i];
    const violation = Math.abs(excess(constraints[i], low[i], high[i]));
    if (violation > totals[Total.Violation]) totals[Total.Violation] = violation;
    const unit = given[i] > 0 ? given[i] : Math.min(1, terms + VANISHING * reach);
    if (violation > rounding) raise(arrays, Total.Feasibility, (violation - rounding) / unit);
    const product = Math.abs(y) * (Math.abs(room) - rounding);
    if (y === 0 || product <= 0) continue;
    const share = product / Math.max(Math.min(Math.abs(y) * Math.min(1, reach), steepest), Math.min(1, objective));
    // Where the qualification fails, a violation within the tolerance changes the objective by its square root.
    raise(arrays, Total.Complementarity, low[i] < high[i] && room > 0 ? share : share * Math.sqrt(tolerance));
    totals[share <= tolerance ? Total.Slack : Total.Excess] += product;
  }
}

/** An entry of the Lagrangian's gradient must be small, or else a bound must take it with a small product. `errors` may be empty. */
export function measureVariables(
  arrays: GaugeArrays,
  sizes: Float64Array,
  errors: Float64Array,
  objective: number,
  tolerance: number,
): void {
  const { lower, upper, x, lengths, residuals, forces, totals } = arrays;
  for (let j = 0; j < x.length; j++) {
    const gap = Math.abs(residuals[j] < 0 ? upper[j] - x[j] : x[j] - lower[j]) - ROUNDING * Math.abs(x[j]);
    if (gap <= 0) continue;
    raise(arrays, Total.Slope, Math.abs(residuals[j]) * Math.min(gap, lengths[j]));
    const residual = Math.abs(residuals[j]) - (errors.length > 0 ? errors[j] : 0);
    if (residual <= 0) continue;
    const force = Math.min(forces[j], totals[Total.Steepest]);
    const free = residual / Math.max(force, lengths[j] > objective ? objective / lengths[j] : 1);
    const held = (residual * gap) / Math.max(force * Math.min(1, lengths[j]), Math.min(1, objective));
    raise(arrays, Total.Stationarity, Math.min(free, held));
    if (held <= tolerance && held < free) totals[Total.Slack] += residual * gap;
    else if (gap <= NEAR * sizes[j]) totals[Total.Excess] += residual * gap;
  }
}
