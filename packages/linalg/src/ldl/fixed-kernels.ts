import type { Int } from "../kernels/place.js";

/**
 * LDLᵀ in a fixed order of pivots. Columns with the same rows form a supernode, and share one list of them. A slot is an
 * index into those lists: column j has the slots from heads[j] to ends[j] − 1, the first being its diagonal, and its entry
 * in slot p is lower[offsets[j] + p].
 */
export interface FixedFactor {
  /** The original index of each place. */
  readonly order: Int32Array;
  /** 1 where a column and the next make a 2 × 2 pivot. */
  readonly paired: Int32Array;
  /** A panel is up to four columns of one supernode, which update later columns together. */
  readonly panelStarts: Int32Array;
  readonly rows: Int32Array;
  readonly heads: Int32Array;
  readonly ends: Int32Array;
  readonly offsets: Int32Array;
  /** The product of the entries in slots q ≤ p updates slot targets[targetOffsets[q] + p] of column rows[q]. */
  readonly targetOffsets: Int32Array;
  readonly targets: Int32Array;
  /** The matrix's values, and where each goes in `lower`. */
  readonly values: Float64Array;
  readonly destinations: Int32Array;
  readonly lower: Float64Array;
  /** The diagonal and subdiagonal of D⁻¹. */
  readonly diagonal: Float64Array;
  readonly subdiagonal: Float64Array;
  /** While factoring, the sum of the magnitudes that have formed each diagonal entry. While solving, the solution. */
  readonly work: Float64Array;
  readonly right: Float64Array;
}

/** `update` for one column. */
function updateByOne(factor: FixedFactor, j: Int, from: Int, to: Int): void {
  const { rows, offsets, targetOffsets, targets, lower, work } = factor;
  const end = factor.ends[j];
  const own = offsets[j];
  const inverse = factor.diagonal[j];
  for (let q = from; q < to; q++) {
    const row = rows[q];
    const column = offsets[row];
    const multiplier = inverse * lower[own + q];
    work[row] += Math.abs(multiplier * lower[own + q]);
    for (let p = q, map = targetOffsets[q]; p < end; p++)
      lower[column + targets[map + p]] -= multiplier * lower[own + p];
    lower[own + q] = multiplier;
  }
}

/**
 * Subtracts W D⁻¹ Wᵀ from the columns in slots `from` to `to` − 1, where W is the `width` columns from j on. In those slots
 * W then gives way to L = W D⁻¹.
 */
function update(factor: FixedFactor, j: Int, width: Int, from: Int, to: Int): void {
  const { rows, offsets, targetOffsets, targets, lower, diagonal, subdiagonal, work } = factor;
  const end = factor.ends[j];
  const a = offsets[j];
  const b = offsets[j + 1];
  const c = width > 2 ? offsets[j + 2] : a;
  const d = width > 3 ? offsets[j + 3] : a;
  for (let q = from; q < to; q++) {
    const column = offsets[rows[q]];
    const map = targetOffsets[q];
    const wa = lower[a + q];
    const wb = lower[b + q];
    const wc = width > 2 ? lower[c + q] : 0;
    const wd = width > 3 ? lower[d + q] : 0;
    const la = diagonal[j] * wa + subdiagonal[j] * wb;
    const lb = subdiagonal[j] * wa + diagonal[j + 1] * wb + subdiagonal[j + 1] * wc;
    let magnitude = Math.abs(la * wa) + Math.abs(lb * wb);
    if (width === 2) {
      for (let p = q; p < end; p++) lower[column + targets[map + p]] -= la * lower[a + p] + lb * lower[b + p];
    } else {
      const lc = subdiagonal[j + 1] * wb + diagonal[j + 2] * wc + subdiagonal[j + 2] * wd;
      const ld = width > 3 ? subdiagonal[j + 2] * wc + diagonal[j + 3] * wd : 0;
      for (let p = q; p < end; p++)
        lower[column + targets[map + p]] -=
          la * lower[a + p] + lb * lower[b + p] + (lc * lower[c + p] + ld * lower[d + p]);
      magnitude += Math.abs(lc * wc) + Math.abs(ld * wd);
      lower[d + q] = ld;
      lower[c + q] = lc;
    }
    work[rows[q]] += magnitude;
    lower[b + q] = lb;
    lower[a + q] = la;
  }
}

/** Inverts the pivot at column j, and returns how many negative eigenvalues it has; −1 if it is lost in cancellation. */
function invertPivot(factor: FixedFactor, j: Int, leastShare: number): Int {
  const { lower, diagonal, work } = factor;
  const at = factor.offsets[j] + factor.heads[j];
  const first = lower[at];
  if (factor.paired[j] === 0) {
    diagonal[j] = 1 / first;
    return Math.abs(first) > leastShare * work[j] ? (first < 0 ? 1 : 0) : -1;
  }
  const between = lower[at + 1];
  const second = lower[factor.offsets[j + 1] + factor.heads[j + 1]];
  const determinant = first * second - between * between;
  const magnitude = work[j] * Math.abs(second) + Math.abs(first) * work[j + 1] + between * between;
  diagonal[j] = second / determinant;
  diagonal[j + 1] = first / determinant;
  factor.subdiagonal[j] = -between / determinant;
  lower[at + 1] = 0;
  if (!(Math.abs(determinant) > leastShare * magnitude)) return -1;
  return determinant < 0 ? 1 : first < 0 ? 2 : 0;
}

/**
 * Factors `values`, and returns the number of negative eigenvalues. Gives up with −1 at a pivot that is no more than
 * `leastShare` of the magnitudes that formed it, or is not finite.
 */
export function factorise(factor: FixedFactor, leastShare: number): Int {
  const { panelStarts, paired, heads, ends, offsets, values, destinations, lower, work } = factor;
  lower.fill(0);
  for (let k = 0, count = values.length; k < count; k++) lower[destinations[k]] += values[k];
  for (let j = 0, n = work.length; j < n; j++) work[j] = Math.abs(lower[offsets[j] + heads[j]]);
  let negatives = 0;
  for (let panel = 1, count = panelStarts.length; panel < count; panel++) {
    const first = panelStarts[panel - 1];
    const end = panelStarts[panel];
    const below = heads[end - 1] + 1;
    for (let j = first; j < end; ) {
      const found = invertPivot(factor, j, leastShare);
      if (found < 0) return -1;
      negatives += found;
      const width = 1 + paired[j];
      if (j + width < end && width === 1) updateByOne(factor, j, heads[j] + 1, below);
      else if (j + width < end) update(factor, j, width, heads[j] + width, below);
      j += width;
    }
    if (end === first + 1) updateByOne(factor, first, below, ends[first]);
    else update(factor, first, end - first, below, ends[first]);
  }
  return negatives;
}

/** Overwrites `right` with the solution. */
export function substitute(factor: FixedFactor): void {
  const { order, rows, heads, ends, offsets, lower, diagonal, subdiagonal, work, right } = factor;
  const n = order.length;
  for (let j = 0; j < n; j++) work[j] = right[order[j]];
  let previous: number = 0;
  for (let j = 0; j < n; j++) {
    const value = work[j];
    const column = offsets[j];
    for (let p = heads[j] + 1, end = ends[j]; p < end; p++) work[rows[p]] -= lower[column + p] * value;
    work[j] = diagonal[j] * value;
    if (j > 0) {
      work[j] += subdiagonal[j - 1] * previous;
      work[j - 1] += subdiagonal[j - 1] * value;
    }
    previous = value;
  }
  for (let j = n - 1; j >= 0; j--) {
    let value = work[j];
    const column = offsets[j];
    for (let p = ends[j] - 1, head = heads[j]; p > head; p--) value -= lower[column + p] * work[rows[p]];
    work[j] = value;
    right[order[j]] = value;
  }
}
