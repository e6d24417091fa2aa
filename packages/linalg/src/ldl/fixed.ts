import { integers } from "../allocate.js";
import type { SparsePattern } from "../sparse.js";
import { fixStructure, type Pivots, type PlacedFactor } from "./fixed-structure.js";
import type { Inertia } from "./front.js";
import type { Multifrontal } from "./multifrontal.js";
import type { SymmetricFactors } from "./symmetric-solver.js";

/** A pivot below this share of the magnitudes that formed it has too few digits left for refinement to converge. */
const LEAST_SHARE = 1e-12;

function hasPositiveDiagonal({ columns, columnStarts, rowIndices }: SparsePattern, values: Float64Array): boolean {
  for (let j = 0; j < columns; j++) {
    const head = columnStarts[j];
    if (!(head < columnStarts[j + 1] && rowIndices[head] === j && values[head] > 0)) return false;
  }
  return true;
}

/**
 * LDLᵀ that repeats the pivots of an earlier factorisation. Where they will not do, the multifrontal method searches for
 * others, and those are repeated from then on.
 */
export class FixedLdl implements SymmetricFactors {
  private search: Multifrontal | undefined;
  private fixed: PlacedFactor | undefined;
  /** The fixed factor, if it is that of the last matrix. */
  private current: PlacedFactor | undefined;
  /** Whether the last matrix was searched, and is not singular. */
  private hasNewPivots = false;
  /** After new pivots have failed at once, ever more searches must pass before the structure is fixed again. */
  private wait = 0;
  private patience = 1;

  constructor(
    private readonly pattern: SparsePattern,
    private readonly fillOrder: Int32Array,
    private readonly createSearch: () => Multifrontal,
  ) {}

  factor(values: Float64Array, interrupted?: () => boolean): Inertia | undefined {
    const pivots = this.takePivots(values);
    if (pivots) this.fixed = fixStructure(this.pattern, pivots);
    this.current = this.fixed;
    if (this.fixed) {
      const { arrays, kernels } = this.fixed;
      arrays.values.set(values);
      const negative = kernels.factorise(arrays, LEAST_SHARE);
      if (negative >= 0) return { positive: this.pattern.columns - negative, negative, zero: 0 };
    }
    if (pivots) this.wait = this.patience *= 2;
    this.current = undefined;
    this.search ??= this.createSearch();
    const inertia = this.search.factor(values, interrupted);
    this.hasNewPivots = inertia?.zero === 0;
    return inertia;
  }

  solve(b: Float64Array): void {
    if (!this.current) return void this.search?.solve(b);
    const { arrays, kernels } = this.current;
    arrays.right.set(b);
    kernels.substitute(arrays);
    b.set(arrays.right);
  }

  tighten(): boolean {
    if (!this.current) return !!this.search?.tighten();
    this.search ??= this.createSearch();
    this.fixed = undefined;
    return true;
  }

  /** The pivots to fix now, if there are any. A first matrix that may be definite is tried without a search. */
  private takePivots(values: Float64Array): Pivots | undefined {
    const { search, fixed, pattern, hasNewPivots } = this;
    this.hasNewPivots = false;
    if (search) return hasNewPivots && this.wait-- <= 0 ? search.pivots() : undefined;
    if (fixed || !hasPositiveDiagonal(pattern, values)) return undefined;
    return { order: this.fillOrder, paired: integers(pattern.columns) };
  }
}
