import { checkAtLeast, checkKeys, checkShare } from "@karush/options";
import type { Acceptance, Acceptor, Merit, Prediction, Standing } from "./acceptance.js";

/** Options of `funnel`, with the letters of Kiessling, Leyffer and Vanaret (2024). h is the violation, and τ the width. */
export interface FunnelOptions {
  /** τ̄: the first τ is max(`width`, `growth` · h). @default 100 */
  readonly width?: number;
  /** κ̄. @default 1.25 */
  readonly growth?: number;
  /** δ: a step serves the objective if it promises to lower it by `switching` · h². @default 0.999 */
  readonly switching?: number;
  /** β: any other step needs h ≤ `margin` · τ. @default 0.99 */
  readonly margin?: number;
  /** κ: after such a step, τ ← (1 − `contraction`) h + `contraction` · τ. @default 0.5 */
  readonly contraction?: number;
}

class Funnel implements Acceptor {
  private width = Number.NaN;
  /** Whether the last step served feasibility, so that the funnel narrows towards the violation that it reached. */
  private narrowing = false;
  /** The violation at which restoration took over. */
  private abandoned = Infinity;

  constructor(private readonly settings: Required<FunnelOptions>) {}

  merit({ objective, violation, slope, curvature, relief }: Prediction): Merit {
    const { width, growth, switching, margin, contraction } = this.settings;
    this.width ||= Math.max(width, growth * violation);
    if (this.narrowing) this.width = (1 - contraction) * violation + contraction * this.width;
    this.narrowing = false;
    const decrease = -(slope + curvature / 2);
    const within = (trial: Standing): number => (trial.violation <= this.width ? trial.objective : Infinity);
    if (violation === 0 || decrease >= switching * violation ** 2) return { value: objective, decrease, at: within };
    return {
      value: margin * this.width,
      decrease: Math.min(relief, margin * this.width),
      at: (trial) => trial.violation,
      taken: () => {
        this.narrowing = true;
      },
    };
  }

  abandon({ violation }: Standing): void {
    this.abandoned = violation;
    this.narrowing = true;
  }

  admits({ violation }: Standing): boolean {
    return violation <= this.settings.margin * Math.min(this.width || Infinity, this.abandoned);
  }
}

/** Kiessling, Leyffer and Vanaret's (2024) funnel: one limit on the violation, which narrows, in place of a filter's list. */
export function funnel(options: FunnelOptions = {}): Acceptance {
  checkKeys("funnel", options, ["width", "growth", "switching", "margin", "contraction"]);
  const { width = 100, growth = 1.25, switching = 0.999, margin = 0.99, contraction = 0.5 } = options;
  checkAtLeast("funnel: width", width, Number.MIN_VALUE);
  checkAtLeast("funnel: growth", growth, 1);
  checkAtLeast("funnel: switching", switching, Number.MIN_VALUE);
  checkShare("funnel: margin", margin);
  checkShare("funnel: contraction", contraction);
  return { name: "funnel", create: () => new Funnel({ width, growth, switching, margin, contraction }) };
}
