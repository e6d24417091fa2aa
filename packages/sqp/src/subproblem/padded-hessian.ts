import type { SparseMatrix, SymmetricMatrix } from "@karush/linalg";
import { clear, integers, matrixOn } from "@karush/linalg";

/** Room for a Hessian and a whole diagonal, which comes first in each column. */
export class PaddedHessian implements SymmetricMatrix {
  readonly lower: SparseMatrix;
  terms: SymmetricMatrix["terms"];
  /** Where each entry of the Hessian goes. */
  private readonly places: Int32Array;

  constructor({ lower, terms }: SymmetricMatrix) {
    const n = lower.columns;
    const [columnStarts, rowIndices] = [integers(n + 1), integers(n + lower.rowIndices.length)];
    this.places = integers(lower.rowIndices.length);
    for (let j = 0, count = 0; j < n; j++) {
      rowIndices[count++] = j;
      for (let k = lower.columnStarts[j]; k < lower.columnStarts[j + 1]; k++) {
        this.places[k] = lower.rowIndices[k] === j ? columnStarts[j] : count;
        if (lower.rowIndices[k] !== j) rowIndices[count++] = lower.rowIndices[k];
      }
      columnStarts[j + 1] = count;
    }
    this.lower = matrixOn({ rows: n, columns: n, columnStarts, rowIndices: rowIndices.subarray(0, columnStarts[n]) });
    this.terms = terms;
  }

  /** Takes the entries of a Hessian with the same pattern. */
  set({ lower, terms }: SymmetricMatrix): void {
    clear(this.lower.values);
    for (let k = 0; k < this.places.length; k++) this.lower.values[this.places[k]] = lower.values[k];
    this.terms = terms;
  }
}
