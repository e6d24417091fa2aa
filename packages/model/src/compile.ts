import { floats, integers } from "@karush/linalg";
import type { Graph } from "./graph.js";
import { Op } from "./operation.js";
import { findRepeats } from "./repeats.js";

/** A graph laid out for evaluation. Nodes 0 to n − 1 are the variables, and each node follows its operands. */
export interface Program {
  readonly variableCount: number;
  readonly size: number;
  readonly ops: Int32Array;
  readonly numbers: Float64Array;
  readonly edgeStarts: Int32Array;
  readonly operands: Int32Array;
  /** A linear node's weights. The tape writes the other nodes' partial derivatives here. */
  readonly partials: Float64Array;
  /** The node of each root. */
  readonly roots: Int32Array;
}

/** A node in this state is merged into the one linear node that uses it. */
const MERGED = 1;
const KEPT = 2;

/** The nodes that the program keeps, and how many edges they have once their sums are flattened. */
interface Selection {
  readonly states: Int32Array;
  readonly nodes: number;
  readonly edges: number;
}

/** The node that stands for operand a of node v. A sum inside a sum is not shared, so that it can be merged. */
function sharedOperand(ops: Int32Array, firsts: Int32Array, v: number, a: number): number {
  return ops[v] === Op.Linear && ops[a] === Op.Linear ? a : firsts[a];
}

/** Finds what the roots depend on, and which sums only serve another sum. */
function classify({ size, ops, edgeStarts, operands }: Graph, firsts: Int32Array, roots: ArrayLike<number>): Selection {
  const states = integers(size);
  let nodes = 0;
  let edges = 0;
  for (let r = 0; r < roots.length; r++) states[roots[r]] = KEPT;
  for (let v = size - 1; v >= 0; v--) {
    if (states[v] === 0 || ops[v] === Op.Variable) continue;
    if (states[v] === KEPT) nodes++;
    edges += edgeStarts[v + 1] - edgeStarts[v] - (states[v] === MERGED ? 1 : 0);
    for (let e = edgeStarts[v]; e < edgeStarts[v + 1]; e++) {
      const a = sharedOperand(ops, firsts, v, operands[e]);
      states[a] = states[a] === 0 && ops[v] === Op.Linear && ops[a] === Op.Linear ? MERGED : KEPT;
    }
  }
  return { states, nodes, edges };
}

/** There are fewer operations than this. */
const OPERATIONS = Op.Equal + 1;

/** Nodes that are deeper than this share a group, in which they keep their order. A long recurrence has nothing to group. */
const DEEPEST = 12;

/**
 * The kept nodes, grouped by depth and operation. Terms of one shape then take each step together, so that the processor
 * foresees every branch.
 */
function schedule(graph: Graph, firsts: Int32Array, { states, nodes }: Selection): Int32Array {
  const { size, ops, edgeStarts, operands } = graph;
  const [depths, next, order] = [integers(size), integers(OPERATIONS * DEEPEST + 2), integers(nodes)];
  const groupOf = (v: number): number => Math.min(OPERATIONS * depths[v] + ops[v], OPERATIONS * DEEPEST);
  for (let v = 0; v < size; v++) {
    if (states[v] === 0 || ops[v] === Op.Variable) continue;
    for (let e = edgeStarts[v]; e < edgeStarts[v + 1]; e++) {
      const a = sharedOperand(ops, firsts, v, operands[e]);
      depths[v] = Math.max(depths[v], depths[a] + (states[a] === MERGED ? 0 : 1));
    }
    if (states[v] === KEPT) next[groupOf(v) + 1]++;
  }
  for (let group = 1; group < next.length; group++) next[group] += next[group - 1];
  for (let v = 0; v < size; v++) if (states[v] === KEPT && ops[v] !== Op.Variable) order[next[groupOf(v)]++] = v;
  return order;
}

/**
 * Drops unused nodes, keeps one of each set of equal terms, and flattens nested sums, so that a sum of k terms costs O(k) in
 * every derivative.
 */
export function compile(graph: Graph, variableCount: number, rootNodes: ArrayLike<number>): Program {
  const firsts = findRepeats(graph);
  const selection = classify(graph, firsts, rootNodes);
  const { states, nodes, edges } = selection;
  const order = schedule(graph, firsts, selection);
  const size = variableCount + nodes;
  const ops = integers(size);
  const numbers = floats(size);
  const edgeStarts = integers(size + 1);
  const operands = integers(edges);
  const partials = floats(edges);
  const places = integers(graph.size);
  const placeOf = (v: number): number => (graph.ops[v] === Op.Variable ? graph.numbers[v] : places[v]);
  const pending: number[] = [];
  for (let node = variableCount, edge = 0; node < size; node++) {
    const v = order[node - variableCount];
    for (let source = v, factor = 1; ; factor = pending.pop() as number, source = pending.pop() as number) {
      numbers[node] += factor * graph.numbers[source];
      for (let e = graph.edgeStarts[source]; e < graph.edgeStarts[source + 1]; e++) {
        const a = sharedOperand(graph.ops, firsts, source, graph.operands[e]);
        if (states[a] === MERGED) {
          pending.push(a, factor * graph.weights[e]);
        } else {
          operands[edge] = placeOf(a);
          partials[edge++] = factor * graph.weights[e];
        }
      }
      if (pending.length === 0) break;
    }
    ops[node] = graph.ops[v];
    edgeStarts[node + 1] = edge;
    places[v] = node;
  }
  const roots = integers(rootNodes.length);
  for (let r = 0; r < roots.length; r++) roots[r] = placeOf(rootNodes[r]);
  return { variableCount, size, ops, numbers, edgeStarts, operands, partials, roots };
}
