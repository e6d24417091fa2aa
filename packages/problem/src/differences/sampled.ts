import { floats, integers, type SparsePattern, transposePattern } from "@karush/linalg";
import type { Calls } from "../calls.js";
import { groupVariables } from "./colouring.js";
import type { VectorFunction } from "./memo.js";

/** The objective, or the constraints that have no derivatives, as a vector function to be differenced. */
export class Sampled {
  /** Column j lists the rows that variable j is in. Differences are stored in the order of these entries. */
  readonly uses: SparsePattern;
  /** The place of each entry in the point's gradient or normals. */
  readonly places: Int32Array;
  private readonly groups: number[][];
  private readonly moved: Float64Array;
  private readonly values: Float64Array;

  /** `wanted` marks the columns of `pattern`, each of which lists one row's variables, that are to be differenced. */
  constructor(
    pattern: SparsePattern,
    wanted: Int32Array,
    readonly calls: Calls,
    private readonly evaluate: VectorFunction,
  ) {
    const { rows: n, columns } = pattern;
    const columnStarts = integers(columns + 1);
    const origins = integers(pattern.rowIndices.length);
    for (let i = 0, count = 0; i < columns; i++) {
      for (let k = pattern.columnStarts[i]; wanted[i] && k < pattern.columnStarts[i + 1]; k++) origins[count++] = k;
      columnStarts[i + 1] = count;
    }
    const rowIndices = origins.subarray(0, columnStarts[columns]).map((k) => pattern.rowIndices[k]);
    const kept = { rows: n, columns, columnStarts, rowIndices };
    const { pattern: uses, sources } = transposePattern(kept);
    this.uses = uses;
    this.places = sources.map((k) => origins[k]);
    this.groups = groupVariables(kept);
    this.moved = floats(n);
    this.values = floats(columns);
  }

  /**
   * Moves each variable from x to its target, unless that is where it is, and writes the change of each of its rows from
   * `centre`. Variables that share no row share a call.
   */
  sample(x: Float64Array, centre: Float64Array, targetOf: (j: number) => number, changes: Float64Array): void {
    const { moved, values } = this;
    const { columnStarts, rowIndices } = this.uses;
    moved.set(x);
    this.calls.together(() => {
      for (const group of this.groups) {
        let any = false;
        for (const j of group) {
          if (columnStarts[j] < columnStarts[j + 1]) moved[j] = targetOf(j);
          any ||= moved[j] !== x[j];
        }
        if (any) this.evaluate(moved, values);
        for (const j of group) {
          if (moved[j] === x[j]) continue;
          for (let k = columnStarts[j]; k < columnStarts[j + 1]; k++)
            changes[k] = values[rowIndices[k]] - centre[rowIndices[k]];
          moved[j] = x[j];
        }
      }
    });
  }
}
