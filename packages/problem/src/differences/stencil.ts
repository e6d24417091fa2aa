import { floats, type Range } from "@karush/linalg";

/**
 * The offsets at which finite differences sample each variable. They never leave the bounds: near one they turn round,
 * and in a narrow box they shrink.
 */
export class Stencil {
  /** The offset of the first sample; zero for a fixed variable. */
  readonly first: Float64Array = floats(this.bounds.lower.length);
  /** The offset of the second sample; zero for a difference of first order. */
  readonly second: Float64Array = floats(this.bounds.lower.length);

  constructor(private readonly bounds: Range) {}

  /** Chooses offsets of about `step` for variable j, all on the given side if `side` is ±1. */
  place(j: number, x: number, step: number, secondOrder: boolean, side = 0): void {
    const above = side < 0 ? 0 : this.bounds.upper[j] - x;
    const below = side > 0 ? 0 : x - this.bounds.lower[j];
    const reach = secondOrder ? 2 : 1;
    const central = secondOrder && Math.min(above, below) >= step;
    const forward = central || above >= reach * step || above >= below;
    const offset = central ? step : (forward ? 1 : -1) * Math.min(step, (forward ? above : below) / reach);
    // The offsets are those that x + offset really has after rounding.
    this.first[j] = this.sample(j, x, offset) - x;
    this.second[j] = secondOrder ? this.sample(j, x, central ? -offset : 2 * offset) - x : 0;
    if (this.second[j] === this.first[j]) this.second[j] = 0;
  }

  /** x + offset, within the bounds of variable j. */
  sample(j: number, x: number, offset: number): number {
    return Math.min(Math.max(x + offset, this.bounds.lower[j]), this.bounds.upper[j]);
  }

  /** The slope at the centre of the line or parabola through the samples, given the change of value at each. */
  slope(j: number, firstChange: number, secondChange: number): number {
    const a = this.first[j];
    const b = this.second[j];
    if (a === 0) return 0;
    return b === 0 ? firstChange / a : ((firstChange * b) / a - (secondChange * a) / b) / (b - a);
  }
}
