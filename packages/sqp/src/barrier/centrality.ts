import { maxNorm } from "@karush/linalg";
import { DAMPING, type Interior } from "./interior.js";
import type { NewtonSystem } from "./newton-system.js";
import { MONOTONE } from "./update/monotone.js";
import type { BarrierState } from "./update/update.js";

/** s_max of Wächter and Biegler (2006), eq. 6: errors are relative to the mean multiplier where that exceeds this. */
const LARGE_MULTIPLIER = 100;

/** How far one iterate is from the central path. */
export interface Centrality extends BarrierState {
  /** Whether the barrier problem for this μ is solved to the end. Only the products need be more accurate than the floor. */
  isSolved(mu: number): boolean;
}

export function measureCentrality(
  interior: Interior,
  system: NewtonSystem,
  residuals: Float64Array,
  floor: number,
): Centrality {
  const { count, z, distances, units, owners } = interior;
  let [multipliers, sum, leastProduct, largestProduct] = [0, 0, Infinity, -Infinity];
  for (let i = 0; i < system.y.length; i++) multipliers += Math.abs(system.y[i]);
  for (let e = 0; e < count; e++) {
    const product = z[e] * distances[e];
    multipliers += z[e] * units[owners[e]];
    sum += product;
    if (product < leastProduct) leastProduct = product;
    if (product > largestProduct) largestProduct = product;
  }
  const size = Math.max(1, multipliers / (LARGE_MULTIPLIER * (system.y.length + count)) || 1);
  const error = Math.max(system.dualError() / size, maxNorm(residuals));
  const offCentre = (mu: number): number => Math.max(0, largestProduct - mu, mu - leastProduct) / size;
  return {
    mu: interior.mu,
    floor,
    meanProduct: sum / count,
    leastProduct,
    probe: () => system.probe(residuals),
    errorAt: (mu) => Math.max(error, offCentre(mu)),
    isSolved: (mu) => error <= MONOTONE.solved * Math.max(floor, DAMPING * mu) && offCentre(mu) <= MONOTONE.solved * mu,
  };
}
