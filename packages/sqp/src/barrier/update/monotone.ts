import { checkAtLeast, checkKeys, checkShare } from "@karush/options";
import type { BarrierUpdate } from "./update.js";

/** Options of `monotoneUpdate`, with the letters of Wächter and Biegler (2006), eq. 7. */
export interface MonotoneUpdateOptions {
  /** κ_ε: μ falls once the barrier problem's error is at most `solved` · μ. @default 10 */
  readonly solved?: number;
  /** κ_μ: it falls to min(`share` · μ, μ^`power`). @default 0.2 */
  readonly share?: number;
  /** θ_μ. @default 1.5 */
  readonly power?: number;
}

export const MONOTONE: Required<MonotoneUpdateOptions> = { solved: 10, share: 0.2, power: 1.5 };

/** Fiacco and McCormick's (1968) rule: μ stays until its barrier problem is roughly solved, and then falls. */
export function monotoneUpdate(options: MonotoneUpdateOptions = {}): BarrierUpdate {
  checkKeys("monotoneUpdate", options, Object.keys(MONOTONE));
  const { solved = MONOTONE.solved, share = MONOTONE.share, power = MONOTONE.power } = options;
  checkAtLeast("monotoneUpdate: solved", solved, Number.MIN_VALUE);
  checkShare("monotoneUpdate: share", share);
  checkAtLeast("monotoneUpdate: power", power, 1);
  return {
    name: "monotone",
    create: () => ({
      next(state) {
        let { mu } = state;
        while (mu > state.floor && state.errorAt(mu) <= solved * mu)
          mu = Math.min(share * mu, Math.max(mu ** power, state.floor));
        return mu;
      },
    }),
  };
}
