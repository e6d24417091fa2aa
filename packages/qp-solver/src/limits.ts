import { columnDot, floats } from "@karush/linalg";
import type { QuadraticProgram } from "./qp.js";

/** A program's bounds and constraints under one numbering: limit n + i is constraint i. */
export class Limits {
  readonly n: number;
  readonly count: number;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The Euclidean length of each limit's normal. */
  readonly lengths: Float64Array;

  constructor(readonly qp: QuadraticProgram) {
    this.n = qp.normals.rows;
    this.count = this.n + qp.normals.columns;
    this.lower = floats(this.count);
    this.upper = floats(this.count);
    this.lengths = floats(this.count);
  }

  /** Reads the program's current values. */
  refresh(): void {
    const { n, lower, upper, lengths } = this;
    const { bounds, constraintBounds, normals } = this.qp;
    for (let j = 0; j < n; j++) {
      lower[j] = bounds.lower[j];
      upper[j] = bounds.upper[j];
      lengths[j] = 1;
    }
    for (let i = 0; i < normals.columns; i++) {
      let square = 0;
      for (let k = normals.columnStarts[i]; k < normals.columnStarts[i + 1]; k++)
        square += normals.values[k] * normals.values[k];
      lower[n + i] = constraintBounds.lower[i];
      upper[n + i] = constraintBounds.upper[i];
      lengths[n + i] = Math.sqrt(square);
    }
  }

  isEquality(k: number): boolean {
    return this.lower[k] === this.upper[k];
  }

  /** The upper limit for a positive side, and else the lower one. */
  target(k: number, side: number): number {
    return side > 0 ? this.upper[k] : this.lower[k];
  }

  /** The product of limit k's normal with x. */
  value(k: number, x: Float64Array): number {
    return k < this.n ? x[k] : columnDot(this.qp.normals, k - this.n, x);
  }
}
