import { integers } from "@karush/linalg";
import type { Graph } from "./graph.js";
import { Op } from "./operation.js";

/** Knuth's multiplier, 2³² divided by the golden ratio, which spreads nearby keys. */
const SPREAD = 0x9e3779b1;

const NUMBER = /* @__PURE__ */ new Float64Array(1);
const HALVES = /* @__PURE__ */ new Int32Array(NUMBER.buffer);

/** A hash that takes in one more index and number. */
export function mix(hash: number, index: number, number: number): number {
  NUMBER[0] = number;
  const mixed = Math.imul(hash ^ HALVES[0] ^ Math.imul(HALVES[1] + index, SPREAD), SPREAD);
  return mixed ^ (mixed >>> 15);
}

/** Whether two nodes do the same to equal operands. */
function isSame(
  { ops, numbers, edgeStarts, operands, weights }: Graph,
  firsts: Int32Array,
  u: number,
  v: number,
): boolean {
  const shift = edgeStarts[v] - edgeStarts[u];
  if (ops[u] !== ops[v] || !Object.is(numbers[u], numbers[v]) || edgeStarts[u + 1] + shift !== edgeStarts[v + 1])
    return false;
  for (let e = edgeStarts[u]; e < edgeStarts[u + 1]; e++)
    if (firsts[operands[e]] !== firsts[operands[e + shift]] || !Object.is(weights[e], weights[e + shift])) return false;
  return true;
}

/**
 * For each node, the first one that computes the same, by a table of hashes. Models repeat their terms, as a network does for
 * each end of a line. Sums that only serve the roots are passed over, since they are flattened.
 */
export function findRepeats(graph: Graph): Int32Array {
  const { size, ops, numbers, edgeStarts, operands, weights } = graph;
  const firsts = integers(size);
  let count = 0;
  for (let v = size - 1; v >= 0; v--) {
    if (ops[v] > Op.Linear) firsts[v] = 1;
    if (firsts[v] === 0) continue;
    count++;
    for (let e = edgeStarts[v]; e < edgeStarts[v + 1]; e++) firsts[operands[e]] = 1;
  }
  const table = integers(2 ** Math.ceil(Math.log2(1.5 * count + 1))).fill(-1);
  const mask = table.length - 1;
  for (let v = 0; v < size; v++) {
    const isSought = firsts[v] === 1;
    firsts[v] = v;
    if (!isSought) continue;
    let hash = mix(0, ops[v], numbers[v]);
    for (let e = edgeStarts[v]; e < edgeStarts[v + 1]; e++) hash = mix(hash, firsts[operands[e]], weights[e]);
    let slot = hash & mask;
    while (table[slot] >= 0 && !isSame(graph, firsts, table[slot], v)) slot = (slot + 1) & mask;
    if (table[slot] < 0) table[slot] = v;
    firsts[v] = table[slot];
  }
  return firsts;
}
