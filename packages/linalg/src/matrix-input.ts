import { floats, integers } from "./allocate.js";
import { assemblePattern, matrixOn, type SparseMatrix } from "./sparse.js";

/** A dense matrix with a getter, such as ml-matrix's `Matrix`. */
interface MatrixObject {
  readonly rows: number;
  readonly columns: number;
  get(row: number, column: number): number;
}

/** Compressed sparse columns in arrays of any kind. Repeated entries are summed. */
interface CompressedColumns {
  readonly rows: number;
  readonly columns: number;
  readonly columnStarts: ArrayLike<number>;
  readonly rowIndices: ArrayLike<number>;
  readonly values: ArrayLike<number>;
}

/** A matrix as users give it: an array of rows, an ml-matrix `Matrix`, or compressed sparse columns. */
export type MatrixLike = readonly ArrayLike<number>[] | MatrixObject | CompressedColumns;

type Visitor = (row: number, column: number, value: number) => void;

function checkRows(what: string, matrix: readonly ArrayLike<number>[], rows: number, columns: number): void {
  if (matrix.length !== rows) throw new RangeError(`${what} must have ${rows} rows, but has ${matrix.length}`);
  for (let i = 0; i < rows; i++) {
    const length = matrix[i]?.length;
    if (length !== columns)
      throw new RangeError(`${what}: row ${i} must have ${columns} entries, but has ${length ?? "none"}`);
  }
}

function visitCompressed(what: string, matrix: CompressedColumns, visit: Visitor): void {
  const { rows, columns, columnStarts, rowIndices, values } = matrix;
  if (columnStarts?.length !== columns + 1 || columnStarts[0] !== 0) {
    throw new RangeError(`${what}: columnStarts must have ${columns + 1} entries and begin with 0`);
  }
  if (rowIndices?.length !== columnStarts[columns] || values?.length !== columnStarts[columns]) {
    throw new RangeError(`${what}: rowIndices and values must each have ${columnStarts[columns]} entries`);
  }
  for (let j = 0; j < columns; j++) {
    if (!(columnStarts[j + 1] >= columnStarts[j])) throw new RangeError(`${what}: columnStarts falls at column ${j}`);
    for (let k = columnStarts[j]; k < columnStarts[j + 1]; k++) {
      const i = rowIndices[k];
      if (!(Number.isInteger(i) && i >= 0 && i < rows)) {
        throw new RangeError(`${what}: rowIndices[${k}] is ${i}, outside 0 to ${rows - 1}`);
      }
      visit(i, j, values[k]);
    }
  }
}

/** Checks that a user's matrix is rows × columns, and visits its stored entries. Errors begin with `what`. */
export function visitMatrix(what: string, matrix: MatrixLike, rows: number, columns: number, visit: Visitor): void {
  if (Array.isArray(matrix)) {
    checkRows(what, matrix, rows, columns);
    for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) visit(i, j, matrix[i][j]);
    return;
  }
  const shaped = matrix as MatrixObject | CompressedColumns;
  if (typeof shaped?.rows !== "number") {
    throw new TypeError(`${what} must be an array of rows, an ml-matrix Matrix or compressed sparse columns`);
  }
  if (shaped.rows !== rows || shaped.columns !== columns) {
    throw new RangeError(`${what} must be ${rows} × ${columns}, but is ${shaped.rows} × ${shaped.columns}`);
  }
  if (!("get" in shaped)) visitCompressed(what, shaped, visit);
  else for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) visit(i, j, shaped.get(i, j));
}

/** The number of rows of a user's matrix. */
export function rowCount(matrix: MatrixLike): number {
  return Array.isArray(matrix) ? matrix.length : (matrix as MatrixObject)?.rows;
}

/** Up to this many entries, room for all of them costs less than counting those that are not zero. */
const UNCOUNTED = 1000;

function countEntries(matrix: readonly ArrayLike<number>[]): number {
  let count = 0;
  for (const row of matrix) for (let j = 0; j < row.length; j++) if (row[j] !== 0) count++;
  return count;
}

/** The transpose of an array of rows: row i becomes column i, so nothing needs sorting. */
function transposeRows(
  what: string,
  matrix: readonly ArrayLike<number>[],
  rows: number,
  columns: number,
): SparseMatrix {
  checkRows(what, matrix, rows, columns);
  const room = rows * columns <= UNCOUNTED ? rows * columns : countEntries(matrix);
  const [columnStarts, rowIndices, values] = [integers(rows + 1), integers(room), floats(room)];
  let count = 0;
  for (let i = 0; i < rows; i++) {
    const row = matrix[i];
    for (let j = 0; j < columns; j++) {
      const value = row[j];
      if (!Number.isFinite(value)) throw new RangeError(`${what}: entry (${i}, ${j}) is ${value}`);
      if (value === 0) continue;
      rowIndices[count] = j;
      values[count++] = value;
    }
    columnStarts[i + 1] = count;
  }
  return {
    rows: columns,
    columns: rows,
    columnStarts,
    rowIndices: rowIndices.subarray(0, count),
    values: values.subarray(0, count),
  };
}

/** Checks that a user's matrix is rows × columns and finite, and copies its rows into the columns of a sparse matrix. */
export function readTransposed(what: string, matrix: MatrixLike, rows: number, columns: number): SparseMatrix {
  if (Array.isArray(matrix)) return transposeRows(what, matrix, rows, columns);
  const [rowOf, columnOf, values]: number[][] = [[], [], []];
  visitMatrix(what, matrix, rows, columns, (i, j, value) => {
    if (!Number.isFinite(value)) throw new RangeError(`${what}: entry (${i}, ${j}) is ${value}`);
    if (value === 0) return;
    rowOf.push(j);
    columnOf.push(i);
    values.push(value);
  });
  const { pattern, places } = assemblePattern(columns, rows, rowOf, columnOf);
  const result = matrixOn(pattern);
  for (let k = 0; k < places.length; k++) result.values[places[k]] += values[k];
  return result;
}
