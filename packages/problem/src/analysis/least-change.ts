import { floats, KktSystem, matrixOn, type SparseMatrix, type SparsePattern } from "@karush/linalg";
import { emptyPattern } from "@karush/linalg/internal";
import { reachOf } from "../sizes/reach.js";

/**
 * Up to this many variables the identity block is scaled down, as Björck (1967) advises, so that rounding does not square the
 * condition. In a larger system small pivots would be delayed and fill the factor, so its regularisation is this many times
 * as much, up to this.
 */
const LARGEST_DENSE = 100;
const DENSE_SCALE = 1e-6;
const SPARSE_FACTOR = 1e4;
const SPARSE_REGULARISATION = 1e-10;

/**
 * The step d that minimises ½ Σ (dⱼ / sizeⱼ)² − forceᵀd + ½ Σ ((aᵢᵀd − targetᵢ) / giveᵢ)². A size of zero fixes a variable.
 * A give of zero makes a constraint exact, and one of Infinity leaves it out.
 */
export class LeastChange {
  readonly sizes: Float64Array = floats(this.pattern.rows);
  readonly gives: Float64Array = floats(this.pattern.columns).fill(Infinity);
  /** The last solution, and the constraints' multipliers in it. */
  readonly step: Float64Array = floats(this.sizes.length);
  readonly multipliers: Float64Array = floats(this.gives.length);
  private readonly scale: number = this.sizes.length > LARGEST_DENSE ? 1 : DENSE_SCALE;
  private readonly zero = { lower: matrixOn(emptyPattern(this.sizes.length, this.sizes.length)), terms: [] };
  private readonly scaled: SparseMatrix = matrixOn(this.pattern);
  private readonly system = new KktSystem(this.zero, this.pattern);
  private readonly reaches: Float64Array = floats(this.gives.length);
  private readonly right: Float64Array = floats(this.system.diagonal.length);
  private readonly solution: Float64Array = floats(this.right.length);

  /** `regularisation` keeps dependent constraints solvable. It is relative to their squared length, and is refined away. */
  constructor(
    private readonly pattern: SparsePattern,
    private readonly regularisation: number,
  ) {}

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
    const raised = Math.min(SPARSE_FACTOR * this.regularisation, SPARSE_REGULARISATION);
    return !!system.factor(this.zero, scaled, 0, n > LARGEST_DENSE ? raised : this.regularisation / scale, interrupted);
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
