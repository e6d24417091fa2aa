import { integers, withRoom } from "../allocate.js";
import { type Placed, place } from "../kernels/place.js";
import { sortStretch } from "../sort.js";
import type { SparsePattern } from "../sparse.js";
import { type Entries, permuteEntries } from "./analysis.js";
import { COMPILED } from "./fixed-kernels.generated.js";
import type { FixedFactor } from "./fixed-kernels.js";

/** The kernel keeps this many columns' multipliers in registers. */
const PANEL = 4;

/** A column joins the supernode before it if that stores at most this many more zeros, which cost less than another loop. */
const FREE_ZEROS = 2;

const NONE = -1;

/** An order of elimination: the original index of each place, and 1 where a place and the next make a 2 × 2 pivot. */
export type Pivots = Pick<FixedFactor, "order" | "paired">;

export type PlacedFactor = Placed<FixedFactor, typeof COMPILED.plain>;

/** Supernode s has the columns from firsts[s] to firsts[s + 1] − 1, and the slots from rowStarts[s] on, in rising order of row. */
interface Supernodes {
  readonly firsts: Int32Array;
  readonly rowStarts: Int32Array;
  readonly rows: Int32Array;
}

type Columns = Pick<FixedFactor, "heads" | "ends" | "offsets" | "panelStarts"> & { readonly size: number };

/** The rows of a pivot are those of its own entries, and those that its children in the elimination tree update. */
function findSupernodes({ entryStarts, entryRows }: Entries, paired: Int32Array): Supernodes {
  const n = paired.length;
  const [firsts, rowStarts, sibling] = [integers(n + 1), integers(n + 1), integers(n)];
  const [child, listedFor] = [integers(n).fill(NONE), integers(n).fill(NONE)];
  let rows = integers(2 * n + entryRows.length);
  const list = (s: number, source: Int32Array, from: number, to: number, used: number): number => {
    for (let k = from; k < to; k++) {
      if (listedFor[source[k]] !== s) rows[used++] = source[k];
      listedFor[source[k]] = s;
    }
    return used;
  };
  const gather = (s: number, pivot: number, used: number): number => {
    for (let j = pivot; j <= pivot + paired[pivot]; j++) {
      if (listedFor[j] !== s) rows[used++] = j;
      listedFor[j] = s;
      used = list(s, entryRows, entryStarts[j], entryStarts[j + 1], used);
      for (let c = child[j]; c !== NONE; c = sibling[c])
        used = list(s, rows, rowStarts[c] + firsts[c + 1] - firsts[c], rowStarts[c + 1], used);
    }
    return used;
  };
  let s = 0;
  for (let j = 0; j < n; s++) {
    rows = withRoom(rows, rowStarts[s] + n - j, integers);
    let used = gather(s, j, rowStarts[s]);
    for (j += 1 + paired[j]; j < n && listedFor[j] === s; j += 1 + paired[j]) {
      const grown = gather(s, j, used);
      if ((grown - used) * (j - firsts[s]) > FREE_ZEROS) break;
      used = grown;
    }
    sortStretch(rows, rowStarts[s], used);
    firsts[s + 1] = j;
    rowStarts[s + 1] = used;
    const below = rowStarts[s] + j - firsts[s];
    if (below === used) continue;
    sibling[s] = child[rows[below]];
    child[rows[below]] = s;
  }
  return { firsts: firsts.subarray(0, s + 1), rowStarts, rows: rows.subarray(0, rowStarts[s]) };
}

/** Lays the columns out one after another, and cuts them into panels that keep each 2 × 2 pivot whole. */
function planColumns({ firsts, rowStarts }: Supernodes, paired: Int32Array): Columns {
  const n = paired.length;
  const [heads, ends, offsets, panelStarts] = [integers(n), integers(n), integers(n), integers(n + 1)];
  let [size, panels] = [0, 0];
  for (let s = 0; s + 1 < firsts.length; s++) {
    for (let j = firsts[s]; j < firsts[s + 1]; j++) {
      heads[j] = rowStarts[s] + j - firsts[s];
      ends[j] = rowStarts[s + 1];
      offsets[j] = size - heads[j];
      size += ends[j] - heads[j];
      if (j + paired[j] - panelStarts[panels] >= PANEL) panelStarts[++panels] = j;
    }
    panelStarts[++panels] = firsts[s + 1];
  }
  return { heads, ends, offsets, panelStarts: panelStarts.subarray(0, panels + 1), size };
}

/** The slots of one supernode whose rows lie in another share one list of targets. Returns the length of all those lists. */
function planTargets({ firsts, rowStarts, rows }: Supernodes, ends: Int32Array, targetOffsets: Int32Array): number {
  let count = 0;
  for (let s = 0; s + 1 < firsts.length; s++) {
    for (let q = rowStarts[s] + 1, end = rowStarts[s + 1], target = NONE, offset = 0; q < end; q++) {
      if (ends[rows[q]] !== target) {
        target = ends[rows[q]];
        offset = count - q;
        count += end - q;
      }
      targetOffsets[q] = offset;
    }
  }
  return count;
}

/** Visits the supernodes in turn. Each earlier one waits at the next column that it updates, as in a left-looking method. */
function findTargets(factor: FixedFactor, { firsts, rowStarts }: Supernodes, entries: Entries): void {
  const { rows, offsets, targetOffsets, targets, destinations } = factor;
  const { entryStarts, entryRows, entrySources } = entries;
  const [slotOf, waiting] = [integers(offsets.length), integers(offsets.length).fill(NONE)];
  const [next, nextSlot] = [integers(firsts.length), integers(firsts.length)];
  const wait = (s: number, slot: number): void => {
    if (slot === rowStarts[s + 1]) return;
    nextSlot[s] = slot;
    next[s] = waiting[rows[slot]];
    waiting[rows[slot]] = s;
  };
  for (let t = 0; t + 1 < firsts.length; t++) {
    for (let p = rowStarts[t]; p < rowStarts[t + 1]; p++) slotOf[rows[p]] = p;
    wait(t, rowStarts[t] + 1);
    for (let j = firsts[t]; j < firsts[t + 1]; j++) {
      for (let k = entryStarts[j]; k < entryStarts[j + 1]; k++)
        destinations[entrySources[k]] = offsets[j] + slotOf[entryRows[k]];
      for (let s = waiting[j]; s !== NONE; s = waiting[j]) {
        const end = rowStarts[s + 1];
        let slot = nextSlot[s];
        waiting[j] = next[s];
        for (let p = slot, map = targetOffsets[slot]; p < end; p++) targets[map + p] = slotOf[rows[p]];
        while (slot < end && rows[slot] < firsts[t + 1]) slot++;
        wait(s, slot);
      }
    }
  }
}

/** The symbolic factorisation of a lower triangle for these pivots, with a target for every update. */
export function fixStructure(pattern: SparsePattern, { order, paired }: Pivots): PlacedFactor {
  const [n, count] = [pattern.columns, pattern.rowIndices.length];
  const entries = permuteEntries(pattern, order);
  const supernodes = findSupernodes(entries, paired);
  const { rows } = supernodes;
  const { size, ...columns } = planColumns(supernodes, paired);
  const targetOffsets = integers(rows.length);
  const targets = planTargets(supernodes, columns.ends, targetOffsets);
  const vectors = { diagonal: n, subdiagonal: n, work: n, right: n };
  const layout = { order, paired, rows, targetOffsets, targets, values: count, destinations: count, lower: size };
  const placed: PlacedFactor = place(COMPILED, { ...layout, ...columns, ...vectors });
  findTargets(placed.arrays, supernodes, entries);
  return placed;
}
