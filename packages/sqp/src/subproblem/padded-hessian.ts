import type { SparseMatrix, SparsePattern, SymmetricMatrix } from "@karush/linalg";
import { clear, integers, matrixOn } from "@karush/linalg";

/** Room for a Hessian and a whole diagonal, which comes first in each column. Its order may exceed the Hessian's. */
export class PaddedHessian implements SymmetricMatrix {
  readonly lower: SparseMatrix;
  terms: SymmetricMatrix["terms"];
  /** Where each entry of the Hessian goes. */
  private readonly places: Int32Array;

  constructor(pattern: SparsePattern, terms: SymmetricMatrix["terms"], order: number = pattern.columns) {
    const columnStarts = integers(order + 1);
    const rowIndices = integers(order + pattern.rowIndices.length);
    this.places = integers(pattern.rowIndices.length);
    let count = 0;
    for (let j = 0; j < order; j++) {
      rowIndices[count++] = j;
      for (let k = pattern.columnStarts[j]; j < pattern.columns && k < pattern.columnStarts[j + 1]; k++) {
        const i = pattern.rowIndices[k];
        this.places[k] = i === j ? columnStarts[j] : count;
        if (i !== j) rowIndices[count++] = i;
      }
      columnStarts[j + 1] = count;
    }
    this.lower = matrixOn({ rows: order, columns: order, columnStarts, rowIndices: rowIndices.subarray(0, count) });
    this.terms = terms;
  }

  /** Takes these values on the Hessian's pattern, and zero elsewhere. */
  set(values: Float64Array): void {
    const { places, lower } = this;
    clear(lower.values);
    for (let k = 0; k < places.length; k++) lower.values[places[k]] = values[k];
  }
}

/** Adds to the entries `from` to `to` − 1 of a padded Hessian's diagonal. */
export function shiftDiagonal({ columnStarts, values }: SparseMatrix, from: number, to: number, shift: number): void {
  for (let j = from; j < to; j++) values[columnStarts[j]] += shift;
}
