import { EigenvalueDecomposition, Matrix, SingularValueDecomposition } from "ml-matrix";
import { type MatrixLike, visitMatrix } from "./matrix-input.js";

/** A column-major rows × columns array as an ml-matrix `Matrix`. */
export function toMlMatrix(a: Float64Array, rows: number, columns: number): Matrix {
  const matrix = new Matrix(rows, columns);
  for (let j = 0; j < columns; j++) for (let i = 0; i < rows; i++) matrix.set(i, j, a[j * rows + i]);
  return matrix;
}

/** An ml-matrix `Matrix`, or any other rows × columns matrix, as a column-major array. */
export function toColumnMajor(matrix: MatrixLike, rows: number, columns: number): Float64Array {
  const a = new Float64Array(rows * columns);
  visitMatrix("matrix", matrix, rows, columns, (i, j, value) => {
    a[j * rows + i] += value;
  });
  return a;
}

/** The eigenvalues of a finite, symmetric n × n matrix in rising order, and its eigenvectors as columns. */
export function symmetricEigen(a: Float64Array, n: number): { values: number[]; vectors: Float64Array } {
  if (n === 0) return { values: [], vectors: new Float64Array(0) };
  const eigen = new EigenvalueDecomposition(toMlMatrix(a, n, n), { assumeSymmetric: true });
  return { values: eigen.realEigenvalues, vectors: toColumnMajor(eigen.eigenvectorMatrix, n, n) };
}

/** The min(rows, columns) singular values of a finite column-major matrix, in falling order. */
export function singularValues(a: Float64Array, rows: number, columns: number): number[] {
  if (rows === 0 || columns === 0) return [];
  const options = { computeLeftSingularVectors: false, computeRightSingularVectors: false, autoTranspose: true };
  return new SingularValueDecomposition(toMlMatrix(a, rows, columns), options).diagonal.slice(
    0,
    Math.min(rows, columns),
  );
}
