import { assemblePattern, type MatrixLike, type SparsePattern, trianglePattern, visitMatrix } from "@karush/linalg";
import { densePattern } from "@karush/linalg/internal";
import { readNumber, readVector, refuseResult } from "./callback-results.js";
import type { Derivatives, Entries } from "./definition.js";

/** One callback's matrix within the problem's: some rows of the Jacobian, or one term of the Hessian. */
export interface DerivativeBlock {
  readonly what: string;
  readonly rows: number;
  /** The block's first row in the Jacobian; nothing for a Hessian. */
  readonly firstRow: number | undefined;
  /** Where the block can be nonzero; nothing if it is dense. */
  readonly entries: Entries | undefined;
  /** The place of each of those entries in the problem's pattern, once a list of them has been read. */
  places?: Int32Array;
}

/** The pattern of a matrix that a callback returned, if it is sparse. */
export function entriesOf(what: string, matrix: Derivatives, rows: number, columns: number): Entries | undefined {
  if (typeof matrix !== "object" || matrix === null || !("columnStarts" in matrix)) return undefined;
  const entries: [number, number][] = [];
  visitMatrix(what, matrix, rows, columns, (i, j) => entries.push([i, j]));
  return entries;
}

function listEntries({ what, rows, entries = [] }: DerivativeBlock, n: number): Entries {
  for (const entry of entries) {
    const [i, j] = Array.isArray(entry) ? entry : [];
    if (!(Number.isInteger(i) && Number.isInteger(j) && i >= 0 && j >= 0 && i < rows && j < n))
      throw new RangeError(`The pattern of ${what} has the entry [${entry}], outside its ${rows} × ${n} matrix`);
  }
  return entries;
}

/** The n × m transposed Jacobian that holds all the blocks. */
export function joinJacobians(blocks: readonly DerivativeBlock[], n: number, m: number): SparsePattern {
  if (blocks.every((block) => !block.entries)) return densePattern(n, m);
  const [variables, rows]: number[][] = [[], []];
  for (const block of blocks) {
    const add = (i: number, j: number): void => {
      variables.push(j);
      rows.push((block.firstRow ?? 0) + i);
    };
    for (const [i, j] of listEntries(block, n)) add(i, j);
    if (!block.entries)
      for (const [k, j] of densePattern(n, block.rows).rowIndices.entries()) add(Math.floor(k / n), j);
    block.places = undefined;
  }
  return assemblePattern(n, m, variables, rows).pattern;
}

/** The lower triangle of order n that holds all the blocks. */
export function joinHessians(blocks: readonly DerivativeBlock[], n: number): SparsePattern {
  const entries = blocks.flatMap((block) => listEntries(block, n));
  const [rows, columns] = [Math.max, Math.min].map((pick) => entries.map(([i, j]) => pick(i, j)));
  return blocks.every((block) => block.entries) ? assemblePattern(n, n, rows, columns).pattern : trianglePattern(n);
}

/** The place of a block's entry (i, j) in the joined pattern, which is a lower triangle or a transposed Jacobian, or −1. */
function placeOf({ firstRow }: DerivativeBlock, pattern: SparsePattern, i: number, j: number): number {
  const { columnStarts, rowIndices } = pattern;
  const row = firstRow === undefined ? Math.max(i, j) : j;
  const column = firstRow === undefined ? Math.min(i, j) : firstRow + i;
  let low = columnStarts[column];
  let high = columnStarts[column + 1] - 1;
  const ifDense = low + row - rowIndices[low];
  if (ifDense >= low && ifDense <= high && rowIndices[ifDense] === row) return ifDense;
  while (low <= high) {
    const middle = (low + high) >> 1;
    if (rowIndices[middle] === row) return middle;
    if (rowIndices[middle] < row) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

/** Adds weight times the matrix that a callback returned into `out`, which is on the joined pattern. */
export function addBlock(
  block: DerivativeBlock,
  matrix: Derivatives,
  weight: number,
  pattern: SparsePattern,
  out: Float64Array,
): void {
  const { what, entries, rows, firstRow } = block;
  const n = pattern.rows;
  const add = (i: number, j: number, value: number): void => {
    if (readNumber(what, value) === 0 || (firstRow === undefined && i < j)) return;
    const place = placeOf(block, pattern, i, j);
    if (place < 0) throw new RangeError(`${what} has a nonzero at (${i}, ${j}), outside its pattern`);
    out[place] += weight * value;
  };
  if (typeof matrix !== "object" || matrix === null || "then" in matrix) refuseResult(what, "a matrix", matrix);
  const isSingle = firstRow !== undefined && rows === 1;
  if (!("length" in matrix) || typeof matrix[0] === "object" || rows === 0) {
    visitMatrix(what, matrix as MatrixLike, rows, n, add);
  } else if (matrix.length === entries?.length) {
    block.places ??= Int32Array.from(entries, ([i, j]) => placeOf(block, pattern, i, j));
    for (let k = 0; k < matrix.length; k++) out[block.places[k]] += weight * readNumber(what, matrix[k]);
  } else if (isSingle && !entries) readVector(what, matrix, n, out, pattern.columnStarts[firstRow]);
  else if (isSingle && matrix.length === n) visitMatrix(what, [matrix as ArrayLike<number>], 1, n, add);
  else if (entries) refuseResult(what, `the ${entries.length} entries of its pattern`, matrix);
  else refuseResult(what, `${rows} rows of ${n} numbers`, matrix);
}
