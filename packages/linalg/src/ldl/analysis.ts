import { floats, integers, requireMemory } from "../allocate.js";
import { sortStretch } from "../sort.js";
import type { SparsePattern } from "../sparse.js";
import { adjacency, minimumDegreeOrder, pairedOrder } from "./ordering.js";

/** A front's bookkeeping costs about as much as working through this many stored zeros. */
const FREE_ZEROS = 12;

/** Large fronts may hold this share of zeros, since the kernels are faster on wide blocks. */
const ZERO_SHARE = 0.08;

const ADVICE = "Look for a term or constraint that couples many variables, or use lbfgs() for the Hessian.";

/** The plan of a multifrontal factorisation. Fronts are in postorder, and indices are places in `order`. */
export interface Analysis {
  /** The original index of each place. */
  readonly order: Int32Array;
  /** Front f eliminates the places from pivotStarts[f] to pivotStarts[f + 1] − 1. */
  readonly pivotStarts: Int32Array;
  readonly childCounts: Int32Array;
  /** The later places that each front updates, in rising order. */
  readonly updateStarts: Int32Array;
  readonly updates: Int32Array;
  /** The matrix's lower triangle in the new order, and where each of its entries is in the original values. */
  readonly entryStarts: Int32Array;
  readonly entryRows: Int32Array;
  readonly entrySources: Int32Array;
  /** The entries of L when no pivot is delayed. */
  readonly factorSize: number;
  /** The multiplications that it then takes. */
  readonly operations: number;
}

function inverse(order: Int32Array): Int32Array {
  const places = integers(order.length);
  for (let k = 0; k < order.length; k++) places[order[k]] = k;
  return places;
}

/** The elimination tree and the entries below each diagonal of L: row k of L is a subtree with root k. */
function eliminationTree(graph: SparsePattern, order: Int32Array): { parent: Int32Array; below: Int32Array } {
  const n = order.length;
  const places = inverse(order);
  const parent = integers(n).fill(-1);
  const below = integers(n);
  const visited = integers(n);
  for (let k = 0, total = 0; k < n; k++) {
    visited[k] = k;
    for (let e = graph.columnStarts[order[k]], end = graph.columnStarts[order[k] + 1]; e < end; e++) {
      for (let j = places[graph.rowIndices[e]]; j < k && visited[j] !== k; j = parent[j]) {
        if (parent[j] < 0) parent[j] = k;
        visited[j] = k;
        below[j]++;
        total++;
      }
    }
    requireMemory(8 * total, "The sparse factor", ADVICE);
  }
  return { parent, below };
}

/** Merges columns into their parent's front where that stores few zeros. Returns the top column of each one's front. */
function amalgamate(
  parent: Int32Array,
  below: Int32Array,
  width: Int32Array,
  isPaired: (j: number) => boolean,
): Int32Array {
  const n = parent.length;
  const zeros = floats(n);
  const top = integers(n);
  for (let j = 0; j < n; j++) {
    const p = parent[j];
    top[j] = j;
    if (p < 0) continue;
    const added = width[j] * (width[p] + below[p] - below[j]);
    const merged = width[j] + width[p];
    const total = zeros[j] + zeros[p] + added;
    if (added > 0 && total > FREE_ZEROS + ZERO_SHARE * merged * (merged / 2 + below[p]) && !isPaired(j)) continue;
    top[j] = p;
    width[p] = merged;
    zeros[p] = total;
  }
  for (let j = n - 1; j >= 0; j--) top[j] = top[top[j]];
  return top;
}

type Fronts = Pick<Analysis, "order" | "pivotStarts" | "childCounts" | "updateStarts">;

/** Groups the columns into fronts, and renumbers them so that each subtree of fronts is contiguous. */
function planFronts(pattern: SparsePattern, partners?: Int32Array): Fronts {
  const graph = adjacency(pattern);
  const fillOrder = partners ? pairedOrder(graph, partners) : minimumDegreeOrder(graph);
  const n = fillOrder.length;
  const { parent, below } = eliminationTree(graph, fillOrder);
  const width = integers(n).fill(1);
  const top = amalgamate(parent, below, width, (j) => !!partners && partners[fillOrder[j]] > fillOrder[j]);
  // Index n is a root above all trees.
  const above = (j: number): number => (parent[j] < 0 ? n : top[parent[j]]);
  const subtree = integers(n + 1);
  const children = integers(n + 1);
  let count = 0;
  for (let j = 0; j < n; j++) {
    if (top[j] !== j) continue;
    subtree[j] += width[j];
    subtree[above(j)] += subtree[j];
    children[above(j)]++;
    count++;
  }
  // From the roots down, each front takes the end of its subtree's stretch and leaves the rest to its children.
  const end = integers(n + 1).fill(n);
  const next = integers(n);
  const order = integers(n);
  const endingAt = integers(n + 1).fill(-1);
  for (let j = n - 1; j >= 0; j--) {
    if (top[j] === j) {
      next[j] = end[above(j)];
      end[above(j)] -= subtree[j];
      end[j] = next[j] - width[j];
      endingAt[next[j]] = j;
    }
    order[--next[top[j]]] = fillOrder[j];
  }
  const fronts = {
    order,
    pivotStarts: integers(count + 1),
    childCounts: integers(count),
    updateStarts: integers(count + 1),
  };
  for (let place = 1, f = 0; place <= n; place++) {
    const j = endingAt[place];
    if (j < 0) continue;
    fronts.childCounts[f] = children[j];
    fronts.updateStarts[f + 1] = fronts.updateStarts[f] + below[j];
    fronts.pivotStarts[++f] = place;
  }
  return fronts;
}

export type Entries = Pick<Analysis, "entryStarts" | "entryRows" | "entrySources">;

export function permuteEntries({ columns: n, columnStarts, rowIndices }: SparsePattern, order: Int32Array): Entries {
  const places = inverse(order);
  const entryStarts = integers(n + 1);
  for (let j = 0; j < n; j++) {
    for (let k = columnStarts[j]; k < columnStarts[j + 1]; k++)
      entryStarts[Math.min(places[j], places[rowIndices[k]])]++;
  }
  for (let j = 0; j < n; j++) entryStarts[j + 1] += entryStarts[j];
  const entryRows = integers(rowIndices.length);
  const entrySources = integers(rowIndices.length);
  for (let j = 0; j < n; j++) {
    for (let k = columnStarts[j]; k < columnStarts[j + 1]; k++) {
      const entry = --entryStarts[Math.min(places[j], places[rowIndices[k]])];
      entryRows[entry] = Math.max(places[j], places[rowIndices[k]]);
      entrySources[entry] = k;
    }
  }
  return { entryStarts, entryRows, entrySources };
}

/** A front updates the later rows of its own entries and of its children's updates. */
function listUpdates({ order, pivotStarts, childCounts, updateStarts }: Fronts, entries: Entries): Int32Array {
  const updates = integers(updateStarts[childCounts.length]);
  const listedFor = integers(order.length).fill(-1);
  const waiting: number[] = [];
  let count = 0;
  const list = (front: number, rows: Int32Array, from: number, to: number): void => {
    for (let k = from; k < to; k++) {
      const row = rows[k];
      if (row < pivotStarts[front + 1] || listedFor[row] === front) continue;
      listedFor[row] = front;
      updates[count++] = row;
    }
  };
  for (let f = 0; f < childCounts.length; f++) {
    for (let c = 0; c < childCounts[f]; c++) {
      const child = waiting.pop() as number;
      list(f, updates, updateStarts[child], updateStarts[child + 1]);
    }
    list(f, entries.entryRows, entries.entryStarts[pivotStarts[f]], entries.entryStarts[pivotStarts[f + 1]]);
    sortStretch(updates, updateStarts[f], count);
    waiting.push(f);
  }
  return updates;
}

function complete(pattern: SparsePattern, fronts: Fronts): Analysis {
  let [factorSize, operations] = [0, 0];
  for (let f = 0; f < fronts.childCounts.length; f++) {
    const width = fronts.pivotStarts[f + 1] - fronts.pivotStarts[f];
    const size = width + fronts.updateStarts[f + 1] - fronts.updateStarts[f];
    requireMemory(10 * size * size, `A dense block of order ${size} in the factor`, ADVICE);
    factorSize += width * size - (width * (width + 1)) / 2;
    operations += (size ** 3 - (size - width) ** 3) / 6;
  }
  const entries = permuteEntries(pattern, fronts.order);
  return Object.assign(fronts, entries, { updates: listUpdates(fronts, entries), factorSize, operations });
}

/** The plan for a sparse lower triangle. Rows that are `partners` come one after the other, in one front. */
export function analyseSparse(pattern: SparsePattern, partners?: Int32Array): Analysis {
  return complete(pattern, planFronts(pattern, partners));
}

/** The plan that treats the whole matrix as one dense front. */
export function analyseDense(pattern: SparsePattern): Analysis {
  const n = pattern.columns;
  const order = integers(n);
  for (let j = 0; j < n; j++) order[j] = j;
  return complete(pattern, {
    order,
    pivotStarts: Int32Array.of(0, n),
    childCounts: integers(1),
    updateStarts: integers(2),
  });
}
