import type { Int } from "./kernels/place.js";

/** A KKT matrix as a lower triangle whose columns begin with their diagonal, and the vectors of its refinement. */
export interface KktArrays {
  readonly columnStarts: Int32Array;
  readonly rowIndices: Int32Array;
  readonly values: Float64Array;
  /** The entries of H, of N and of the rank-one vectors, and the place of each among the values. */
  readonly entries: Float64Array;
  readonly places: Int32Array;
  /** What is added to the diagonal in the first n rows, and taken from it in the others. Infinity removes a row. */
  readonly shifts: Float64Array;
  readonly right: Float64Array;
  readonly solution: Float64Array;
  readonly residual: Float64Array;
}

export function assemble(kkt: KktArrays, n: Int): void {
  const { columnStarts, rowIndices, values, entries, places, shifts } = kkt;
  let isWhole = true;
  values.fill(0);
  for (let j = 0, order = shifts.length; j < order; j++) {
    values[columnStarts[j]] = j < n ? shifts[j] : -shifts[j];
    if (shifts[j] === Infinity) isWhole = false;
  }
  for (let k = 0, count = entries.length; k < count; k++) values[places[k]] += entries[k];
  for (let j = 0; !isWhole && j < shifts.length; j++) {
    const isRemoved = shifts[j] === Infinity;
    for (let k = columnStarts[j] + 1, end = columnStarts[j + 1]; k < end; k++)
      if (isRemoved || shifts[rowIndices[k]] === Infinity) values[k] = 0;
    if (isRemoved) values[columnStarts[j]] = j < n ? 1 : -1;
  }
}

/** Starts from a solution of zero, and returns the largest entry of its residual. */
export function beginRefinement(kkt: KktArrays): number {
  const { shifts, right, solution, residual } = kkt;
  let largest: number = 0;
  solution.fill(0);
  for (let j = 0, order = shifts.length; j < order; j++) {
    if (shifts[j] === Infinity) right[j] = 0;
    residual[j] = -right[j];
    if (!(Math.abs(right[j]) <= largest) && !Number.isNaN(largest)) largest = Math.abs(right[j]);
  }
  return largest;
}

/** Takes from the solution the correction that has replaced its residual. Returns the largest entry of the new residual. */
export function refine(kkt: KktArrays): number {
  const { columnStarts, rowIndices, values, right, solution, residual } = kkt;
  const order = solution.length;
  let largest: number = 0;
  for (let j = 0; j < order; j++) solution[j] -= residual[j];
  residual.fill(0);
  for (let j = 0; j < order; j++) {
    const own = solution[j];
    let sum = values[columnStarts[j]] * own;
    for (let k = columnStarts[j] + 1, end = columnStarts[j + 1]; k < end; k++) {
      sum += values[k] * solution[rowIndices[k]];
      residual[rowIndices[k]] += values[k] * own;
    }
    // Later columns of a lower triangle have no entry in row j.
    const left = residual[j] + sum - right[j];
    residual[j] = left;
    if (!(Math.abs(left) <= largest) && !Number.isNaN(largest)) largest = Math.abs(left);
  }
  return largest;
}
