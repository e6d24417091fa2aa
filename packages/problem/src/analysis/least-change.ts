import {
  floats,
  KktSystem,
  matrixOn,
  type SparseMatrix,
  type SparsePattern,
  type SymmetricMatrix,
} from "@karush/linalg";
import { emptyPattern } from "@karush/linalg/internal";
import { reachOf } from "../sizes/reach.js";

/**
 * Up to this many variables the identity block is scaled down, as Björck (1967) advises, so that rounding does not square the
 * condition. In a larger system small pivots would be delayed and fill the factor, so its regularisation is at least this.
 */
const LARGEST_DENSE = 100;
const DENSE_SCALE = 1e-6;
const SPARSE_REGULARISATION = 1e-10;

/**
 * The step d that minimises ½ Σ (dⱼ / sizeⱼ)² − forceᵀd + ½ Σ ((aᵢᵀd − targetᵢ) / giveᵢ)². A size of zero fixes a variable.
 * A give of zero makes a constraint exact, and one of Infinity leaves it out.
 */
export class LeastChange {
  readonly sizes: Float64Array;
  readonly gives: Float64Array;
  /** The last solution, and the constraints' multipliers in it. */
  readonly step: Float64Array;
  readonly multipliers: Float64Array;
  private readonly scale: number;
  private readonly zero: SymmetricMatrix;
  private readonly scaled: SparseMatrix;
  private readonly system: KktSystem;
  private readonly reaches: Float64Array;
  private readonly right: Float64Array;
  private readonly solution: Float64Array;

  /** `regularisation` keeps dependent constraints solvable. It is relative to their squared length, and is refined away. */
  constructor(
    pattern: SparsePattern,
    private readonly regularisation: number,
  ) {
    const { rows: n, columns: m } = pattern;
    this.scale = n > LARGEST_DENSE ? 1 : DENSE_SCALE;
    this.zero = { lower: matrixOn(emptyPattern(n, n)), terms: [] };
    this.scaled = matrixOn(pattern, floats(pattern.rowIndices.length));
    this.system = new KktSystem(this.zero, pattern);
    [this.sizes, this.step] = [floats(n), floats(n)];
    [this.gives, this.multipliers, this.reaches] = [floats(m).fill(Infinity), floats(m), floats(m)];
    [this.right, this.solution] = [floats(n + m), floats(n + m)];
  }

  /** False if that was interrupted, or an entry is not finite. */
  factor(normals: SparseMatrix, interrupted?: () => boolean): boolean {
    const { sizes, gives, reaches, scale, scaled, system } = this;
    const { rows: n, columnStarts, rowIndices, values } = normals;
    for (let j = 0; j < n; j++) system.diagonal[j] = sizes[j] > 0 ? scale : Infinity;
    for (let i = 0; i < gives.length; i++) {
      const reach = reachOf(normals, i, sizes);
      reaches[i] = reach || 1;
      system.diagonal[n + i] = reach > 0 ? (gives[i] / reach) ** 2 / scale : Infinity;
      for (let k = columnStarts[i]; k < columnStarts[i + 1]; k++)
        scaled.values[k] = (values[k] * sizes[rowIndices[k]]) / reaches[i];
    }
    const regularisation = Math.max(this.regularisation, n > LARGEST_DENSE ? SPARSE_REGULARISATION : 0);
    return !!system.factor(this.zero, scaled, 0, regularisation / scale, interrupted);
  }

  /** A force or targets that are left out are zero. Returns the step. */
  solve(force?: Float64Array, targets?: Float64Array): Float64Array {
    const { sizes, reaches, right, solution, step, multipliers } = this;
    const n = sizes.length;
    for (let j = 0; j < n; j++) right[j] = force ? this.scale * sizes[j] * force[j] : 0;
    for (let i = 0; i < reaches.length; i++) right[n + i] = targets ? targets[i] / reaches[i] : 0;
    this.system.solve(right, solution);
    for (let j = 0; j < n; j++) step[j] = sizes[j] * solution[j];
    for (let i = 0; i < reaches.length; i++) multipliers[i] = solution[n + i] / (this.scale * reaches[i]);
    return step;
  }
}
