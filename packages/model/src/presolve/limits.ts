import { floats, integers, type Range, type SparseMatrix } from "@karush/linalg";

/** Limit k was merged into `target`, whose value changes 1 / `factor` as fast, and narrowed it on these sides. */
interface Merge {
  readonly k: number;
  readonly target: number;
  readonly factor: number;
  readonly narrowsLower: boolean;
  readonly narrowsUpper: boolean;
}

/** Limit k is an equality that determines `variable`, which it holds with this weight. */
interface Pivot {
  readonly k: number;
  readonly variable: number;
  readonly weight: number;
}

/**
 * A problem's bounds and constraints while presolve removes them, under one numbering: limit n + i is constraint i.
 * It records each removal, and undoes them in reverse to find the multipliers, as Andersen and Andersen (1995) do.
 */
export class Limits {
  readonly n: number;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** 1 for each limit that is gone. A variable goes with its bounds. */
  readonly removed: Int32Array;
  private readonly steps: (Merge | Pivot)[] = [];

  constructor(bounds: Range, constraintBounds: Range) {
    this.n = bounds.lower.length;
    const count = this.n + constraintBounds.lower.length;
    [this.lower, this.upper, this.removed] = [floats(count), floats(count), integers(count)];
    for (const side of ["lower", "upper"] as const) {
      this[side].set(bounds[side]);
      this[side].set(constraintBounds[side], this.n);
    }
  }

  isEquality(k: number): boolean {
    return this.lower[k] === this.upper[k];
  }

  /** Whether some value meets `target` and also limit k, whose value is factor · (that of the target) + offset. */
  canMerge(k: number, target: number, factor: number, offset: number): boolean {
    const [least, most] = this.#intersect(k, target, factor, offset);
    return least <= most && least < Infinity && most > -Infinity;
  }

  /** Removes limit k, and narrows the target in its place. A conflict between them stays, for the solver to name. */
  merge(k: number, target: number, factor: number, offset: number): boolean {
    const { lower, upper } = this;
    if (!this.canMerge(k, target, factor, offset)) return false;
    const [least, most] = this.#intersect(k, target, factor, offset);
    this.steps.push({ k, target, factor, narrowsLower: least > lower[target], narrowsUpper: most < upper[target] });
    lower[target] = least;
    upper[target] = most;
    this.removed[k] = 1;
    return true;
  }

  /** Removes the equality k, which has served to eliminate a variable. */
  pivot(k: number, variable: number, weight: number): void {
    this.steps.push({ k, variable, weight });
    this.removed[k] = 1;
  }

  /** Given the multipliers of the limits that stay, completes them so that ∇f + Aᵀy + z is zero for the removed variables. */
  recover(multipliers: Float64Array, gradient: Float64Array, normals: SparseMatrix): void {
    const { n } = this;
    const { columnStarts, rowIndices, values } = normals;
    const residuals = gradient.slice();
    const push = (k: number, change: number): void => {
      if (k < n) residuals[k] += change;
      else
        for (let e = columnStarts[k - n]; e < columnStarts[k - n + 1]; e++)
          residuals[rowIndices[e]] += change * values[e];
    };
    const set = (k: number, multiplier: number): void => {
      push(k, multiplier - multipliers[k]);
      multipliers[k] = multiplier;
    };
    for (let k = 0; k < multipliers.length; k++) push(k, multipliers[k]);
    for (const step of this.steps.toReversed()) {
      if ("variable" in step) set(step.k, -residuals[step.variable] / step.weight);
      else if (multipliers[step.target] > 0 ? step.narrowsUpper : step.narrowsLower) {
        set(step.k, multipliers[step.target] / step.factor);
        set(step.target, 0);
      }
    }
  }

  #intersect(k: number, target: number, factor: number, offset: number): [least: number, most: number] {
    const { lower, upper } = this;
    const low = ((factor > 0 ? lower[k] : upper[k]) - offset) / factor;
    const high = ((factor > 0 ? upper[k] : lower[k]) - offset) / factor;
    return [Math.max(lower[target], low), Math.min(upper[target], high)];
  }
}
