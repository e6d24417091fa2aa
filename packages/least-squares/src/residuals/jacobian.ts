import {
  addScaledAt,
  assemblePattern,
  dotAt,
  type MatrixLike,
  requireMemory,
  type SparsePattern,
  visitMatrix,
} from "@karush/linalg";
import { type Derivatives, type Entries, readNumber, refuseResult } from "@karush/problem/internal";

/** The residuals' Jacobian, stored by columns. A dense one needs no row indices. */
export class Jacobian {
  readonly values: Float64Array;
  readonly pattern: SparsePattern | undefined;
  /** Where each of the user's entries is stored. */
  private readonly places: Int32Array | undefined;

  constructor(
    readonly rows: number,
    readonly columns: number,
    entries: Entries | undefined,
  ) {
    if (entries) {
      const outside = entries.find(
        ([i, j]) => !(Number.isInteger(i) && Number.isInteger(j) && i >= 0 && j >= 0 && i < rows && j < columns),
      );
      if (outside)
        throw new RangeError(`jacobianPattern has the entry [${outside}], outside its ${rows} × ${columns} matrix`);
      const indices = (k: number): Int32Array => Int32Array.from(entries, (entry) => entry[k]);
      ({ pattern: this.pattern, places: this.places } = assemblePattern(rows, columns, indices(0), indices(1)));
    } else requireMemory(8 * rows * columns, `A dense ${rows} × ${columns} Jacobian`, "Give jacobianPattern.");
    this.values = new Float64Array(this.start(columns));
  }

  /** Where column j begins in `values`. */
  start(j: number): number {
    return this.pattern ? this.pattern.columnStarts[j] : j * this.rows;
  }

  /** The row of the entry at place k, which is in column j. */
  row(k: number, j: number): number {
    return this.pattern ? this.pattern.rowIndices[k] : k - j * this.rows;
  }

  columnNorm(j: number): number {
    const first = this.start(j);
    return Math.sqrt(dotAt(this.values, first, this.values, first, this.start(j + 1) - first));
  }

  /** out += factor · J p. */
  addProduct(factor: number, p: Float64Array, out: Float64Array): void {
    const { values, pattern, rows } = this;
    for (let j = 0; j < p.length; j++) {
      if (!pattern) addScaledAt(out, 0, factor * p[j], values, j * rows, rows);
      else
        for (let k = this.start(j); k < this.start(j + 1); k++) out[pattern.rowIndices[k]] += factor * p[j] * values[k];
    }
  }

  /** out = Jᵀ v. */
  multiplyTransposed(v: Float64Array, out: Float64Array): void {
    const { values, pattern, rows } = this;
    for (let j = 0; j < out.length; j++) {
      out[j] = pattern ? 0 : dotAt(values, j * rows, v, 0, rows);
      for (let k = this.start(j); pattern && k < this.start(j + 1); k++) out[j] += values[k] * v[pattern.rowIndices[k]];
    }
  }

  /** Takes in what the user's callback returned. */
  read(matrix: Derivatives): void {
    const { values, places, rows, columns } = this;
    if (typeof matrix !== "object" || matrix === null || "then" in matrix) refuseResult("jacobian", "a matrix", matrix);
    values.fill(0);
    if ("length" in matrix && typeof matrix[0] === "number") {
      if (matrix.length !== (places ?? values).length)
        refuseResult("jacobian", places ? `the ${places.length} entries of its pattern` : `${rows} rows`, matrix);
      for (let k = 0; k < matrix.length; k++)
        values[places ? places[k] : (k % columns) * rows + Math.floor(k / columns)] += readNumber(
          "jacobian",
          matrix[k],
        );
      return;
    }
    visitMatrix("jacobian", matrix as MatrixLike, rows, columns, (i, j, value) => {
      if (readNumber("jacobian", value) !== 0) values[this.#placeOf(i, j)] += value;
    });
  }

  #placeOf(i: number, j: number): number {
    if (!this.pattern) return j * this.rows + i;
    for (let low = this.start(j), high = this.start(j + 1); low < high; ) {
      const middle = (low + high) >> 1;
      const row = this.pattern.rowIndices[middle];
      if (row === i) return middle;
      if (row < i) low = middle + 1;
      else high = middle;
    }
    throw new RangeError(`jacobian has a nonzero at (${i}, ${j}), outside its pattern`);
  }
}
