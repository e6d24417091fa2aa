import { floats, integers } from "@karush/linalg";
import { ROUNDING } from "@karush/linalg/internal";
import { mix } from "../repeats.js";
import type { Limits } from "./limits.js";
import type { RowSums } from "./row-sums.js";

/** Row i as a multiple of row `first`, apart from their constants, or NaN. `work` holds zeros before and after. */
function ratioOf({ columnStarts, rowIndices, values }: RowSums, i: number, first: number, work: Float64Array): number {
  const length = columnStarts[i + 1] - columnStarts[i];
  if (length !== columnStarts[first + 1] - columnStarts[first]) return Number.NaN;
  for (let k = columnStarts[i]; k < columnStarts[i + 1]; k++) work[rowIndices[k]] += values[k];
  let ratio = work[rowIndices[columnStarts[first]]] / values[columnStarts[first]] || Number.NaN;
  for (let k = columnStarts[first]; k < columnStarts[first + 1]; k++) {
    if (!(Math.abs(work[rowIndices[k]] - ratio * values[k]) <= ROUNDING * Math.abs(ratio * values[k])))
      ratio = Number.NaN;
    work[rowIndices[k]] = 0;
  }
  for (let k = columnStarts[i]; k < columnStarts[i + 1]; k++) work[rowIndices[k]] = 0;
  return ratio;
}

/** A number that the multiples of row i share: the ratio of its values at two arbitrary points, rounded. */
function signatureOf({ columnStarts, rowIndices, values }: RowSums, i: number): number {
  let here = 0;
  let there = 0;
  for (let k = columnStarts[i]; k < columnStarts[i + 1]; k++) {
    const value = mix(0, rowIndices[k], 1);
    here += values[k] * value;
    there += values[k] * mix(value, 0, 1);
  }
  return Math.fround(here / there);
}

/** Merges each constraint that is a multiple of an earlier one into that, by a table of hashes. */
export function mergeDuplicates(sums: RowSums, limits: Limits): void {
  const { columns: m, constants } = sums;
  const [work, signatures] = [floats(sums.rows), floats(m)];
  const table = integers(2 ** Math.ceil(Math.log2(2 * m + 1))).fill(-1);
  const mask = table.length - 1;
  for (let i = 0; i < m; i++) {
    signatures[i] = signatureOf(sums, i);
    if (!Number.isFinite(signatures[i])) continue;
    let slot = mix(0, 0, signatures[i]) & mask;
    while (table[slot] >= 0 && signatures[table[slot]] !== signatures[i]) slot = (slot + 1) & mask;
    const first = table[slot];
    const ratio = first >= 0 && ratioOf(sums, i, first, work);
    if (ratio) limits.merge(limits.n + i, limits.n + first, ratio, constants[i] - ratio * constants[first]);
    else table[slot] = i;
  }
}
