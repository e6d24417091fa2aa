import { integers } from "../allocate.js";
import type { SparsePattern } from "../sparse.js";

/** A row with more entries than this times √n is ordered last; left in, it would make the ordering quadratic. */
const DENSE_ROW_FACTOR = 10;

const NONE = -1;

/** The off-diagonal entries of a lower triangle, mirrored: column j lists the neighbours of j. */
export function adjacency({ columns: n, columnStarts, rowIndices }: SparsePattern): SparsePattern {
  const starts = integers(n + 1);
  for (let j = 0; j < n; j++) {
    for (let k = columnStarts[j]; k < columnStarts[j + 1]; k++) {
      if (rowIndices[k] === j) continue;
      starts[j]++;
      starts[rowIndices[k]]++;
    }
  }
  for (let j = 0; j < n; j++) starts[j + 1] += starts[j];
  const neighbours = integers(starts[n]);
  for (let j = 0; j < n; j++) {
    for (let k = columnStarts[j]; k < columnStarts[j + 1]; k++) {
      if (rowIndices[k] === j) continue;
      neighbours[--starts[j]] = rowIndices[k];
      neighbours[--starts[rowIndices[k]]] = j;
    }
  }
  return { rows: n, columns: n, columnStarts: starts, rowIndices: neighbours };
}

/** The variables, in doubly linked lists by degree. */
class DegreeLists {
  private readonly head: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private lowest = 0;

  constructor(n: number) {
    this.head = integers(n + 1).fill(NONE);
    this.next = integers(n);
    this.previous = integers(n);
  }

  insert(i: number, degree: number): void {
    const first = this.head[degree];
    this.next[i] = first;
    this.previous[i] = NONE;
    if (first !== NONE) this.previous[first] = i;
    this.head[degree] = i;
    if (degree < this.lowest) this.lowest = degree;
  }

  remove(i: number, degree: number): void {
    const { next, previous } = this;
    if (next[i] !== NONE) previous[next[i]] = previous[i];
    if (previous[i] !== NONE) next[previous[i]] = next[i];
    else this.head[degree] = next[i];
  }

  takeLowest(): number {
    while (this.head[this.lowest] === NONE) this.lowest++;
    const i = this.head[this.lowest];
    this.remove(i, this.lowest);
    return i;
  }
}

/**
 * The quotient graph of Amestoy, Davis and Duff's approximate minimum degree. An eliminated variable becomes an element,
 * which stands for the clique of its members. A variable's list holds its elements first, then its variables.
 */
class QuotientGraph {
  readonly order: Int32Array;
  private ordered = 0;
  private remaining = 0;
  private lists: Int32Array;
  private listsEnd: number;
  private readonly start: Int32Array;
  private readonly length: Int32Array;
  private readonly elementCount: Int32Array;
  /** How many original variables a live variable stands for; 0 for any other node. */
  private readonly weight: Int32Array;
  /** A variable's approximate degree, or an element's weight; NONE once an element is absorbed. */
  private readonly degree: Int32Array;
  /** For an element, the weight of its members outside the pivot's element. */
  private readonly outside: Int32Array;
  /** The last pivot whose element held this variable, or touched this element. */
  private readonly seenBy: Int32Array;
  /** Circular lists of the variables that have been merged into one. */
  private readonly twin: Int32Array;
  private readonly hash: Int32Array;
  private readonly hashHead: Int32Array;
  private readonly hashNext: Int32Array;
  private readonly comparedWith: Int32Array;
  private comparison = 0;
  private readonly queue: DegreeLists;

  constructor({ columns: n, columnStarts, rowIndices }: SparsePattern) {
    this.order = integers(n);
    this.lists = integers(2 * rowIndices.length + n);
    this.lists.set(rowIndices);
    this.listsEnd = rowIndices.length;
    this.start = columnStarts.slice(0, n);
    this.length = integers(n);
    this.elementCount = integers(n);
    this.weight = integers(n);
    this.degree = integers(n);
    this.outside = integers(n);
    this.seenBy = integers(n).fill(NONE);
    this.twin = integers(n);
    this.hash = integers(n);
    this.hashHead = integers(n).fill(NONE);
    this.hashNext = integers(n);
    this.comparedWith = integers(n);
    this.queue = new DegreeLists(n);
    for (let i = 0, last = n; i < n; i++) {
      this.twin[i] = i;
      this.length[i] = this.degree[i] = columnStarts[i + 1] - columnStarts[i];
      if (this.length[i] > DENSE_ROW_FACTOR * Math.sqrt(n)) {
        this.order[--last] = i;
      } else {
        this.weight[i] = 1;
        this.remaining++;
        this.queue.insert(i, this.degree[i]);
      }
    }
  }

  eliminateAll(): void {
    while (this.remaining > 0) {
      const pivot = this.queue.takeLowest();
      this.#emit(pivot);
      this.#formElement(pivot);
      const first = this.start[pivot];
      const end = first + this.length[pivot];
      for (let k = first; k < end; k++) this.#measureOverlaps(this.lists[k], pivot);
      for (let k = first; k < end; k++) this.#pruneList(this.lists[k], pivot);
      for (let k = first; k < end; k++) this.#mergeTwins(this.lists[k]);
      this.#requeueMembers(pivot);
    }
  }

  #emit(i: number): void {
    this.remaining -= this.weight[i];
    this.weight[i] = 0;
    let member = i;
    do {
      this.order[this.ordered++] = member;
      member = this.twin[member];
    } while (member !== i);
  }

  /** The pivot's element is the union of its variables and of the members of its elements, which it absorbs. */
  #formElement(pivot: number): void {
    if (this.listsEnd + this.remaining > this.lists.length) {
      const larger = integers(2 * this.lists.length);
      larger.set(this.lists);
      this.lists = larger;
    }
    const first = this.listsEnd;
    const variables = this.start[pivot] + this.elementCount[pivot];
    for (let k = this.start[pivot]; k < variables; k++) {
      const element = this.lists[k];
      if (this.degree[element] === NONE) continue;
      this.#collect(this.start[element], this.start[element] + this.length[element], pivot);
      this.degree[element] = NONE;
    }
    this.#collect(variables, this.start[pivot] + this.length[pivot], pivot);
    this.start[pivot] = first;
    this.length[pivot] = this.listsEnd - first;
  }

  #collect(from: number, to: number, pivot: number): void {
    const { lists, weight, seenBy } = this;
    for (let k = from; k < to; k++) {
      const i = lists[k];
      if (weight[i] === 0 || seenBy[i] === pivot) continue;
      seenBy[i] = pivot;
      lists[this.listsEnd++] = i;
      this.queue.remove(i, this.degree[i]);
    }
  }

  #measureOverlaps(i: number, pivot: number): void {
    const { lists, outside, seenBy } = this;
    for (let k = this.start[i], end = k + this.elementCount[i]; k < end; k++) {
      const element = lists[k];
      if (seenBy[element] !== pivot) {
        seenBy[element] = pivot;
        outside[element] = this.degree[element];
      }
      outside[element] -= this.weight[i];
    }
  }

  /** Drops from i's list all that the pivot's element covers, adds that element, and bounds i's degree outside it. */
  #pruneList(i: number, pivot: number): void {
    const { lists, outside, weight, degree } = this;
    const first = this.start[i];
    const variables = first + this.elementCount[i];
    let kept = first;
    let external = 0;
    let hash = 0;
    for (let k = first; k < variables; k++) {
      const element = lists[k];
      if (outside[element] <= 0) degree[element] = NONE;
      if (degree[element] === NONE) continue;
      external += outside[element];
      hash += element;
      lists[kept++] = element;
    }
    const slot = kept;
    for (let k = variables, end = first + this.length[i]; k < end; k++) {
      const j = lists[k];
      if (weight[j] === 0 || this.seenBy[j] === pivot) continue;
      external += weight[j];
      hash += j;
      lists[kept++] = j;
    }
    if (external === 0) {
      this.#emit(i);
      return;
    }
    lists[kept] = lists[slot];
    lists[slot] = pivot;
    this.elementCount[i] = slot + 1 - first;
    this.length[i] = kept + 1 - first;
    degree[i] = Math.min(degree[i], external);
    this.hash[i] = hash % this.order.length;
    this.hashNext[i] = this.hashHead[this.hash[i]];
    this.hashHead[this.hash[i]] = i;
  }

  /** Merges the variables in the member's hash bucket that have the same list. */
  #mergeTwins(member: number): void {
    const { lists, weight, hashNext, start, length, comparedWith, twin } = this;
    if (weight[member] === 0) return;
    const first = this.hashHead[this.hash[member]];
    this.hashHead[this.hash[member]] = NONE;
    for (let i = first; i !== NONE && hashNext[i] !== NONE; i = hashNext[i]) {
      if (weight[i] === 0) continue;
      const mark = ++this.comparison;
      for (let k = 0; k < length[i]; k++) comparedWith[lists[start[i] + k]] = mark;
      for (let j = hashNext[i]; j !== NONE; j = hashNext[j]) {
        let same = weight[j] > 0 && length[j] === length[i];
        for (let k = 0; same && k < length[j]; k++) same = comparedWith[lists[start[j] + k]] === mark;
        if (!same) continue;
        weight[i] += weight[j];
        weight[j] = 0;
        [twin[i], twin[j]] = [twin[j], twin[i]];
      }
    }
  }

  #requeueMembers(pivot: number): void {
    const { lists, weight, degree } = this;
    const first = this.start[pivot];
    let kept = first;
    let total = 0;
    for (let k = first, end = first + this.length[pivot]; k < end; k++) {
      if (weight[lists[k]] === 0) continue;
      total += weight[lists[k]];
      lists[kept++] = lists[k];
    }
    for (let k = first; k < kept; k++) {
      const i = lists[k];
      degree[i] = Math.min(degree[i] + total, this.remaining) - weight[i];
      this.queue.insert(i, degree[i]);
    }
    degree[pivot] = total;
    this.length[pivot] = kept - first;
    this.listsEnd = kept;
  }
}

/** An elimination order with little fill for the graph given by `adjacency`: approximate minimum degree. */
export function minimumDegreeOrder(graph: SparsePattern): Int32Array {
  const quotient = new QuotientGraph(graph);
  quotient.eliminateAll();
  return quotient.order;
}

/** The same, with each pair of partners kept together: they are one node of a smaller graph (Duff and Pralet, 2005). */
export function pairedOrder({ columns: n, columnStarts, rowIndices }: SparsePattern, partners: Int32Array): Int32Array {
  const [nodeOf, leaders] = [integers(n), integers(n)];
  let count = 0;
  for (let j = 0; j < n; j++) {
    if (partners[j] >= 0 && partners[j] < j) nodeOf[j] = nodeOf[partners[j]];
    else {
      leaders[count] = j;
      nodeOf[j] = count++;
    }
  }
  const [starts, neighbours, seenBy] = [integers(count + 1), integers(rowIndices.length), integers(count).fill(NONE)];
  for (let node = 0, used = 0; node < count; node++) {
    seenBy[node] = node;
    for (let j = leaders[node]; j >= 0; j = partners[j] > j ? partners[j] : NONE) {
      for (let k = columnStarts[j]; k < columnStarts[j + 1]; k++) {
        if (seenBy[nodeOf[rowIndices[k]]] !== node) neighbours[used++] = nodeOf[rowIndices[k]];
        seenBy[nodeOf[rowIndices[k]]] = node;
      }
    }
    starts[node + 1] = used;
  }
  const merged = {
    rows: count,
    columns: count,
    columnStarts: starts,
    rowIndices: neighbours.subarray(0, starts[count]),
  };
  const [nodes, order] = [minimumDegreeOrder(merged), integers(n)];
  for (let k = 0, place = 0; k < count; k++) {
    const j = leaders[nodes[k]];
    order[place++] = j;
    if (partners[j] >= 0) order[place++] = partners[j];
  }
  return order;
}
