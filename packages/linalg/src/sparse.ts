import { floats, integers, requireMemory } from "./allocate.js";

/** Where a matrix has entries: column j has the rows `rowIndices[columnStarts[j] .. columnStarts[j + 1] − 1]`. */
export interface SparsePattern {
  readonly rows: number;
  readonly columns: number;
  readonly columnStarts: Int32Array;
  readonly rowIndices: Int32Array;
}

/** A matrix in compressed sparse columns. Symmetric matrices store their lower triangle alone. */
export interface SparseMatrix extends SparsePattern {
  readonly values: Float64Array;
}

/** A matrix on the given pattern, zero unless `values` are given. */
export function matrixOn(
  pattern: SparsePattern,
  values: Float64Array = floats(pattern.rowIndices.length),
): SparseMatrix {
  const { rows, columns, columnStarts, rowIndices } = pattern;
  return { rows, columns, columnStarts, rowIndices, values };
}

/** The pattern whose column j holds the rows from `first(j)` to `end(j) − 1`. */
export function bandPattern(
  rows: number,
  columns: number,
  first: (j: number) => number,
  end: (j: number) => number,
): SparsePattern {
  let count = 0;
  for (let j = 0; j < columns; j++) count += end(j) - first(j);
  requireMemory(
    12 * count,
    `A dense ${rows} × ${columns} matrix`,
    "Give a sparsity pattern, or use lbfgs() for a Hessian.",
  );
  const columnStarts = integers(columns + 1);
  const rowIndices = integers(count);
  for (let j = 0, k = 0; j < columns; j++) {
    for (let i = first(j), stop = end(j); i < stop; i++) rowIndices[k++] = i;
    columnStarts[j + 1] = k;
  }
  return { rows, columns, columnStarts, rowIndices };
}

/** The pattern with every entry. */
export function densePattern(rows: number, columns: number): SparsePattern {
  return bandPattern(
    rows,
    columns,
    () => 0,
    () => rows,
  );
}

/** The diagonal of order n. */
export function diagonalPattern(n: number): SparsePattern {
  return bandPattern(
    n,
    n,
    (j) => j,
    (j) => j + 1,
  );
}

/** The pattern with no entry. */
export function emptyPattern(rows: number, columns: number): SparsePattern {
  return { rows, columns, columnStarts: integers(columns + 1), rowIndices: integers(0) };
}

/** The whole lower triangle of order n. */
export function trianglePattern(n: number): SparsePattern {
  return bandPattern(
    n,
    n,
    (j) => j,
    () => n,
  );
}

/** The stable order of `items` by `keys[item]`, for keys below `range`. */
function sortByKey(items: Int32Array, keys: ArrayLike<number>, range: number): Int32Array {
  const next = integers(range + 1);
  for (let k = 0; k < items.length; k++) next[keys[k] + 1]++;
  for (let key = 0; key < range; key++) next[key + 1] += next[key];
  const sorted = integers(items.length);
  for (let k = 0; k < items.length; k++) sorted[next[keys[items[k]]]++] = items[k];
  return sorted;
}

/** The pattern of the entries (rowOf[k], columnOf[k]), sorted and with repeats merged, and each entry's place in it. */
export function assemblePattern(
  rows: number,
  columns: number,
  rowOf: ArrayLike<number>,
  columnOf: ArrayLike<number>,
): { pattern: SparsePattern; places: Int32Array } {
  const places = integers(rowOf.length);
  for (let k = 0; k < places.length; k++) places[k] = k;
  const sorted = sortByKey(sortByKey(places, rowOf, rows), columnOf, columns);
  const columnStarts = integers(columns + 1);
  const rowIndices = integers(places.length);
  let count = 0;
  for (let k = 0; k < sorted.length; k++) {
    const entry = sorted[k];
    if (k === 0 || rowOf[entry] !== rowOf[sorted[k - 1]] || columnOf[entry] !== columnOf[sorted[k - 1]]) {
      rowIndices[count++] = rowOf[entry];
      columnStarts[columnOf[entry] + 1]++;
    }
    places[entry] = count - 1;
  }
  for (let j = 0; j < columns; j++) columnStarts[j + 1] += columnStarts[j];
  return { pattern: { rows, columns, columnStarts, rowIndices: rowIndices.subarray(0, count) }, places };
}

/** The pattern of the transpose, and for each of its entries the place of that entry in the original. */
export function transposePattern(a: SparsePattern): { pattern: SparsePattern; sources: Int32Array } {
  const count = a.rowIndices.length;
  const columnStarts = integers(a.rows + 1);
  for (let k = 0; k < count; k++) columnStarts[a.rowIndices[k]]++;
  for (let i = 0; i < a.rows; i++) columnStarts[i + 1] += columnStarts[i];
  const rowIndices = integers(count);
  const sources = integers(count);
  for (let j = a.columns - 1; j >= 0; j--) {
    for (let k = a.columnStarts[j + 1] - 1; k >= a.columnStarts[j]; k--) {
      const place = --columnStarts[a.rowIndices[k]];
      rowIndices[place] = j;
      sources[place] = k;
    }
  }
  return { pattern: { rows: a.columns, columns: a.rows, columnStarts, rowIndices }, sources };
}

/** Aᵀ, as a new matrix. */
export function transpose(a: SparseMatrix): SparseMatrix {
  const { pattern, sources } = transposePattern(a);
  const result = matrixOn(pattern);
  for (let k = 0; k < sources.length; k++) result.values[k] = a.values[sources[k]];
  return result;
}

/** out += A x. */
export function addProduct(a: SparseMatrix, x: Float64Array, out: Float64Array): void {
  const { columnStarts, rowIndices, values } = a;
  for (let j = 0; j < a.columns; j++) {
    const factor = x[j];
    if (factor === 0) continue;
    for (let k = columnStarts[j], end = columnStarts[j + 1]; k < end; k++) out[rowIndices[k]] += values[k] * factor;
  }
}

/** The dot product of column j with x. */
export function columnDot(a: SparseMatrix, j: number, x: Float64Array): number {
  const { rowIndices, values } = a;
  let sum = 0;
  for (let k = a.columnStarts[j], end = a.columnStarts[j + 1]; k < end; k++) sum += values[k] * x[rowIndices[k]];
  return sum;
}

/** The largest magnitude in column j. */
export function columnMax(a: SparseMatrix, j: number): number {
  let largest = 0;
  for (let k = a.columnStarts[j], end = a.columnStarts[j + 1]; k < end; k++) {
    if (Math.abs(a.values[k]) > largest) largest = Math.abs(a.values[k]);
  }
  return largest;
}

/** out += A x, for a symmetric A given by its lower triangle. */
export function addSymmetricProduct(a: SparseMatrix, x: Float64Array, out: Float64Array): void {
  const { columnStarts, rowIndices, values } = a;
  for (let j = 0; j < a.columns; j++) {
    const factor = x[j];
    let sum = 0;
    for (let k = columnStarts[j], end = columnStarts[j + 1]; k < end; k++) {
      const i = rowIndices[k];
      sum += values[k] * x[i];
      if (i !== j) out[i] += values[k] * factor;
    }
    out[j] += sum;
  }
}

/** Multiplies entry (i, j) by factor · rowScale[i] · columnScale[j], in place. */
export function scaleEntries(a: SparseMatrix, factor: number, rowScale: Float64Array, columnScale: Float64Array): void {
  const { columnStarts, rowIndices, values } = a;
  for (let j = 0; j < a.columns; j++) {
    const scale = factor * columnScale[j];
    for (let k = columnStarts[j], end = columnStarts[j + 1]; k < end; k++) values[k] *= scale * rowScale[rowIndices[k]];
  }
}

/** Raises rowMax[i] and columnMax[j] to the magnitude of each entry (i, j). For a symmetric matrix pass one array twice. */
export function raiseMaxima(a: SparseMatrix, rowMax: Float64Array, columnMax: Float64Array): void {
  const { columnStarts, rowIndices, values } = a;
  for (let j = 0; j < a.columns; j++) {
    let largest = 0;
    for (let k = columnStarts[j], end = columnStarts[j + 1]; k < end; k++) {
      const size = Math.abs(values[k]);
      if (size > largest) largest = size;
      if (size > rowMax[rowIndices[k]]) rowMax[rowIndices[k]] = size;
    }
    if (largest > columnMax[j]) columnMax[j] = largest;
  }
}
