import { floats, integers } from "@karush/linalg";
import type { Graph } from "./graph.js";
import { Op } from "./operation.js";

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

/** Finds what the roots depend on, and which sums only serve another sum. */
function classify(
  { size, ops, edgeStarts, operands }: Graph,
  roots: ArrayLike<number>,
): { states: Int32Array; nodes: number; edges: number } {
  const states = integers(size);
  let nodes = 0;
  let edges = 0;
  for (let r = 0; r < roots.length; r++) states[roots[r]] = KEPT;
  for (let v = size - 1; v >= 0; v--) {
    if (states[v] === 0 || ops[v] === Op.Variable) continue;
    if (states[v] === KEPT) nodes++;
    edges += edgeStarts[v + 1] - edgeStarts[v] - (states[v] === MERGED ? 1 : 0);
    for (let e = edgeStarts[v]; e < edgeStarts[v + 1]; e++) {
      const a = operands[e];
      states[a] = states[a] === 0 && ops[v] === Op.Linear && ops[a] === Op.Linear ? MERGED : KEPT;
    }
  }
  return { states, nodes, edges };
}

/** Drops unused nodes and flattens nested sums, so that a sum of k terms costs O(k) in every derivative. */
export function compile(graph: Graph, variableCount: number, rootNodes: ArrayLike<number>): Program {
  const { states, nodes, edges } = classify(graph, rootNodes);
  const size = variableCount + nodes;
  const ops = integers(size);
  const numbers = floats(size);
  const edgeStarts = integers(size + 1);
  const operands = integers(edges);
  const partials = floats(edges);
  const places = integers(graph.size);
  const pending: number[] = [];
  for (let v = 0, node = variableCount, edge = 0; v < graph.size; v++) {
    if (states[v] !== KEPT) continue;
    if (graph.ops[v] === Op.Variable) {
      places[v] = graph.numbers[v];
      continue;
    }
    for (let source = v, factor = 1; ; factor = pending.pop() as number, source = pending.pop() as number) {
      numbers[node] += factor * graph.numbers[source];
      for (let e = graph.edgeStarts[source]; e < graph.edgeStarts[source + 1]; e++) {
        const a = graph.operands[e];
        if (states[a] === MERGED) {
          pending.push(a, factor * graph.weights[e]);
        } else {
          operands[edge] = places[a];
          partials[edge++] = factor * graph.weights[e];
        }
      }
      if (pending.length === 0) break;
    }
    ops[node] = graph.ops[v];
    edgeStarts[node + 1] = edge;
    places[v] = node++;
  }
  const roots = integers(rootNodes.length);
  for (let r = 0; r < roots.length; r++) roots[r] = places[rootNodes[r]];
  return { variableCount, size, ops, numbers, edgeStarts, operands, partials, roots };
}
