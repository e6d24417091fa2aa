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
  /** The place of each of those entries in the problem's pattern. */
  places?: Int32Array;
}

/** The pattern of a matrix that a callback returned, if it is sparse. */
export function entriesOf(what: string, matrix: Derivatives, rows: number, columns: number): Entries | undefined {
  if (typeof matrix !== "object" || matrix === null || !("columnStarts" in matrix)) return undefined;
  const entries: [number, number][] = [];
  visitMatrix(what, matrix, rows, columns, (i, j) => entries.push([i, j]));
  return entries;
}

function checkEntry(block: DerivativeBlock, entry: readonly number[], n: number): void {
  const [i, j] = Array.isArray(entry) ? entry : [];
  if (Number.isInteger(i) && Number.isInteger(j) && i >= 0 && j >= 0 && i < block.rows && j < n) return;
  throw new RangeError(
    `The pattern of ${block.what} has the entry [${entry}], outside its ${block.rows} × ${n} matrix`,
  );
}

/**
 * The pattern that holds all the blocks: the lower triangle of order n, or the n × columns transposed Jacobian. Notes in
 * each block where its entries went.
 */
export function joinBlocks(blocks: readonly DerivativeBlock[], n: number, columns: number): SparsePattern {
  const symmetric = blocks.some((block) => block.firstRow === undefined);
  if (!symmetric && blocks.every((block) => !block.entries)) return densePattern(n, columns);
  const [rowOf, columnOf]: number[][] = [[], []];
  const firstEntries = blocks.map((block) => {
    const first = rowOf.length;
    for (const entry of block.entries ?? []) {
      checkEntry(block, entry, n);
      rowOf.push(symmetric ? Math.max(entry[0], entry[1]) : entry[1]);
      columnOf.push(symmetric ? Math.min(entry[0], entry[1]) : (block.firstRow as number) + entry[0]);
    }
    if (block.entries || symmetric) return first;
    const dense = densePattern(n, block.rows);
    dense.rowIndices.forEach((j, k) => {
      rowOf.push(j);
      columnOf.push((block.firstRow as number) + Math.floor(k / n));
    });
    return first;
  });
  const full = symmetric && blocks.some((block) => !block.entries) ? trianglePattern(n) : undefined;
  const { pattern, places } = full
    ? { pattern: full, places: Int32Array.from(rowOf, (i, k) => findPlace(full, i, columnOf[k])) }
    : assemblePattern(n, columns, rowOf, columnOf);
  blocks.forEach((block, b) => {
    block.places = block.entries && places.subarray(firstEntries[b], firstEntries[b] + block.entries.length);
  });
  return pattern;
}

/** The place of entry (row, column) in a pattern with sorted columns, or −1. */
function findPlace({ columnStarts, rowIndices }: SparsePattern, row: number, column: number): number {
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
  const { what, places, firstRow } = block;
  // The commonest case by far is the dense gradient of a single constraint.
  if (
    !places &&
    firstRow !== undefined &&
    block.rows === 1 &&
    Array.isArray(matrix) &&
    matrix.length === pattern.rows &&
    typeof matrix[0] === "number"
  ) {
    readVector(what, matrix, pattern.rows, out, pattern.columnStarts[firstRow]);
    return;
  }
  if (typeof matrix !== "object" || matrix === null || "then" in matrix) refuseResult(what, "a matrix", matrix);
  if ("length" in matrix && typeof matrix[0] !== "object" && block.rows > 0) {
    // A plain list: the entries of the pattern, or the one row of a single constraint.
    const row = firstRow !== undefined && block.rows === 1 && matrix.length === pattern.rows;
    if (places?.length === matrix.length) {
      for (let k = 0; k < places.length; k++) out[places[k]] += weight * readNumber(what, matrix[k]);
    } else if (row && !places) {
      readVector(what, matrix, pattern.rows, out, pattern.columnStarts[firstRow]);
    } else if (row) {
      addBlock(block, [matrix as ArrayLike<number>], weight, pattern, out);
    } else {
      const dense =
        block.rows === 1 && firstRow !== undefined
          ? `${pattern.rows} numbers`
          : `${block.rows} rows of ${pattern.rows} numbers`;
      refuseResult(what, places ? `the ${places.length} entries of its pattern` : dense, matrix);
    }
    return;
  }
  visitMatrix(what, matrix as MatrixLike, block.rows, pattern.rows, (i, j, value) => {
    if (readNumber(what, value) === 0 || (firstRow === undefined && i < j)) return;
    const place = firstRow === undefined ? findPlace(pattern, i, j) : findPlace(pattern, j, firstRow + i);
    if (place < 0) throw new RangeError(`${what} has a nonzero at (${i}, ${j}), outside its pattern`);
    out[place] += weight * value;
  });
}
