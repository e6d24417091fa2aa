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
  { arrays, kernels, mu }: Interior,
  system: NewtonSystem,
  floor: number,
  unit: number,
): Centrality {
  const { y, z, residuals, summary } = arrays;
  kernels.summarise(arrays);
  let [sum, leastProduct, largestProduct, multipliers] = summary;
  for (let i = 0; i < y.length; i++) multipliers += Math.abs(y[i]);
  const size = Math.max(1, multipliers / (LARGE_MULTIPLIER * (y.length + z.length)) || 1);
  const error = Math.max(kernels.dualError(arrays) / size, maxNorm(residuals));
  const offCentre = (mu: number): number => Math.max(0, largestProduct - mu, mu - leastProduct) / size;
  return {
    mu,
    floor,
    meanProduct: sum / z.length,
    leastProduct,
    probe: () => system.probe(),
    errorAt: (mu) => Math.max(error, offCentre(mu)) / unit,
    isSolved: (mu) => error <= MONOTONE.solved * Math.max(floor, DAMPING * mu) && offCentre(mu) <= MONOTONE.solved * mu,
  };
}
