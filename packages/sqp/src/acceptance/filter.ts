import { ROUNDING_OF_SUM } from "@karush/linalg/internal";
import { checkAtLeast, checkKeys, checkShare } from "@karush/options";
import type { Acceptance, Acceptor, Merit, Prediction, Standing } from "./acceptance.js";

/** A step for feasibility may raise the objective by this multiple of what the model or the multipliers say it costs. */
const PRICE = 10;

class Filter implements Acceptor {
  private entries: Standing[] = [];
  private ceiling = Number.NaN;

  constructor(private readonly settings: Required<FilterOptions>) {}

  merit(current: Prediction): Merit {
    const { objective, violation } = current;
    const decrease = -(current.slope + current.curvature / 2);
    this.ceiling ||= this.settings.ceiling * Math.max(1, violation);
    if (violation === 0 || decrease > this.settings.switching * violation * violation)
      return { value: objective, decrease, at: (trial) => (this.admits(trial) ? trial.objective : Infinity) };
    const cost = Math.max(-decrease, violation * Math.max(1, current.largestMultiplier));
    const highest = objective + PRICE * cost + ROUNDING_OF_SUM * Math.abs(objective);
    return {
      value: violation,
      decrease: current.relief,
      at: (trial) =>
        trial.objective <= highest && this.admits(trial)
          ? Math.min(trial.violation, violation + trial.objective - objective)
          : Infinity,
      taken: () => this.abandon(current),
    };
  }

  abandon({ objective, violation }: Standing): void {
    if (violation === 0) return;
    this.entries = this.entries.filter((entry) => entry.objective < objective || entry.violation < violation);
    this.entries.push({ objective, violation });
  }

  admits({ objective, violation }: Standing): boolean {
    for (const entry of this.entries) {
      const margin = this.settings.margin * entry.violation;
      if (violation > entry.violation - margin && objective > entry.objective - margin) return false;
    }
    return !(violation > this.ceiling);
  }
}

/** Options of `filter`, with the letters of Wächter and Biegler (2006), eqs. 18 and 19. */
export interface FilterOptions {
  /** A trial needs violation ≤ ceiling · max(1, the first violation). @default 10 */
  readonly ceiling?: number;
  /** γ: a trial must beat each entry by `margin` times the entry's violation, in one aim or the other. @default 1e-5 */
  readonly margin?: number;
  /** δ: a step serves the objective if it promises to lower it by `switching` times the squared violation. @default 1 */
  readonly switching?: number;
}

/** Fletcher and Leyffer's (2002) filter: a trial must beat each remembered point in the objective or in the violation. */
export function filter(options: FilterOptions = {}): Acceptance {
  checkKeys("filter", options, ["ceiling", "margin", "switching"]);
  const { ceiling = 10, margin = 1e-5, switching = 1 } = options;
  checkAtLeast("filter: ceiling", ceiling, 1);
  checkShare("filter: margin", margin);
  checkAtLeast("filter: switching", switching, Number.MIN_VALUE);
  return { name: "filter", create: () => new Filter({ ceiling, margin, switching }) };
}
