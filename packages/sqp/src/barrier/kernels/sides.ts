import type { Int } from "@karush/linalg/internal";

/** A multiplier stays within this factor of μ / distance, so that the Hessian stays near the barrier function's. */
const MOST_DEVIATION = 1e10;

/** A slack that follows its constraint gives up at most this share of its distance to a limit. */
const FOLLOWING = 0.5;

/** Distances are multiplied up, to save logarithms, while their product is within this factor of 1. */
const LARGEST_PRODUCT = 1e100;

/**
 * The bounded quantities of a barrier method: the variables, and then a slack for each constraint, in scaled units. Each
 * finite side of one has a distance to its limit, kept apart from the value so that it keeps its digits, and a multiplier.
 */
export interface Sides {
  /** An equality's slack is its constant. */
  readonly values: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The size of each quantity when the method entered. A slack's is 1. */
  readonly units: Float64Array;
  /** The Newton step, and what the point last measured adds to the values. */
  readonly direction: Float64Array;
  readonly moves: Float64Array;
  /** Each side's quantity, and +1 for an upper side or −1 for a lower one. */
  readonly owners: Int32Array;
  readonly signs: Float64Array;
  readonly distances: Float64Array;
  readonly z: Float64Array;
  readonly dampings: Float64Array;
  /** The sum, the least and the largest of the products z · distance, and the sum of the multipliers. */
  readonly summary: Float64Array;
}

export function summarise(sides: Sides): void {
  const { owners, distances, z, units, summary } = sides;
  summary.fill(0);
  summary[1] = Infinity;
  for (let e = 0; e < z.length; e++) {
    const product = z[e] * distances[e];
    summary[0] += product;
    if (product < summary[1]) summary[1] = product;
    if (product > summary[2]) summary[2] = product;
    summary[3] += z[e] * units[owners[e]];
  }
}

/**
 * Lets each slack follow its constraint beyond its move, unless that takes it much nearer to a limit.
 * The curvature of an inequality that has room then counts as no violation. Clears the residuals that it removes.
 */
export function follow(sides: Sides, residuals: Float64Array): void {
  const { owners, signs, distances, moves } = sides;
  const n = moves.length - residuals.length;
  for (let e = owners.length - 1; e >= 0 && owners[e] >= n; ) {
    const k = owners[e];
    let roomy = true;
    for (; e >= 0 && owners[e] === k; e--)
      if (!(signs[e] * residuals[k - n] <= FOLLOWING * (distances[e] - signs[e] * moves[k]))) roomy = false;
    if (!roomy) continue;
    moves[k] += residuals[k - n];
    residuals[k - n] = 0;
  }
}

/** The barrier after the moves, for μ = 1. */
export function barrierAfter(sides: Sides): number {
  const { owners, signs, distances, dampings, moves } = sides;
  let sum: number = 0;
  let product: number = 1;
  for (let e = 0; e < owners.length; e++) {
    const distance = distances[e] - signs[e] * moves[owners[e]];
    sum += dampings[e] * distance;
    if (product * distance > 1 / LARGEST_PRODUCT && product * distance < LARGEST_PRODUCT) product *= distance;
    else {
      sum -= Math.log(product) + Math.log(distance);
      product = 1;
    }
  }
  return sum - Math.log(product);
}

/** The longest step, up to 1, that uses at most this share of any distance. */
export function room(sides: Sides, share: number): number {
  const { owners, signs, distances, direction } = sides;
  let step: number = 1;
  for (let e = 0; e < owners.length; e++) {
    const speed = signs[e] * direction[owners[e]];
    if (step * speed > share * distances[e]) step = (share * distances[e]) / speed;
  }
  return step;
}

function multiplierChange(sides: Sides, e: Int, mu: number): number {
  return (mu + sides.z[e] * sides.signs[e] * sides.direction[sides.owners[e]]) / sides.distances[e] - sides.z[e];
}

/** The same for the multipliers, along the direction for this μ. */
function dualRoom(sides: Sides, mu: number, share: number): number {
  let step: number = 1;
  for (let e = 0; e < sides.z.length; e++) {
    const change = multiplierChange(sides, e, mu);
    if (-step * change > share * sides.z[e]) step = (-share * sides.z[e]) / change;
  }
  return step;
}

/** Makes the moves. The multipliers take their own step along the direction, as far as they stay positive. */
export function move(sides: Sides, mu: number, share: number): void {
  const { values, moves, owners, signs, distances, z } = sides;
  const dualStep = dualRoom(sides, mu, share);
  for (let e = 0; e < z.length; e++) {
    const moved = z[e] + dualStep * multiplierChange(sides, e, mu);
    distances[e] -= signs[e] * moves[owners[e]];
    const deviation = (moved * distances[e]) / mu;
    if (deviation > 1 / MOST_DEVIATION && deviation < MOST_DEVIATION) z[e] = moved;
    else z[e] = (mu / distances[e]) * (deviation > 1 ? MOST_DEVIATION : 1 / MOST_DEVIATION);
  }
  for (let k = 0; k < values.length; k++) values[k] += moves[k];
}

/** The mean of z · distance after the longest steps along a direction for μ = 0. */
export function productAfter(sides: Sides): number {
  const { owners, signs, distances, z, direction } = sides;
  const step = room(sides, 1);
  const dualStep = dualRoom(sides, 0, 1);
  let sum: number = 0;
  for (let e = 0; e < z.length; e++)
    sum += (z[e] + dualStep * multiplierChange(sides, e, 0)) * (distances[e] - step * signs[e] * direction[owners[e]]);
  return sum / z.length;
}
