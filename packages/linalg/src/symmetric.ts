import { addSymmetricProduct, type SparseMatrix } from "./sparse.js";
import { addScaled, addScaledAt, clear, dot } from "./vector.js";

/** The symmetric matrix weight · vector · vectorᵀ. */
export interface RankOne {
  readonly weight: number;
  readonly vector: Float64Array;
}

/** A symmetric matrix: a sparse lower triangle, plus a few terms of rank one as limited-memory updates need. */
export interface SymmetricMatrix {
  readonly lower: SparseMatrix;
  readonly terms: readonly RankOne[];
}

/** out = H x. */
export function multiplySymmetric(h: SymmetricMatrix, x: Float64Array, out: Float64Array): void {
  clear(out);
  addSymmetricProduct(h.lower, x, out);
  for (const { weight, vector } of h.terms) addScaled(out, weight * dot(vector, x), vector);
}

/** Writes both triangles of H into the dense n × n `out`. */
export function expandSymmetric(h: SymmetricMatrix, out: Float64Array): void {
  const { columns: n, columnStarts, rowIndices, values } = h.lower;
  clear(out);
  for (let j = 0; j < n; j++) {
    for (let k = columnStarts[j], end = columnStarts[j + 1]; k < end; k++) {
      out[j * n + rowIndices[k]] = values[k];
      out[rowIndices[k] * n + j] = values[k];
    }
  }
  for (const { weight, vector } of h.terms) {
    for (let j = 0; j < n; j++) addScaledAt(out, j * n, weight * vector[j], vector, 0, n);
  }
}
