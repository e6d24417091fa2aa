import { floatsFrom } from "@karush/linalg";
import type { Parameters } from "@karush/problem";
import { compile } from "../compile.js";
import type { Graph } from "../graph.js";
import { Op } from "../operation.js";
import { Tape } from "../tape.js";

/** Gives the values of some nodes at a point, under these parameters. */
export type NodeValues = (x: Float64Array, parameters: Parameters) => number[];

/** `order` has the names of the parameters. Later changes to the graph have no effect. */
export function compileNodes(
  graph: Graph,
  variableCount: number,
  nodes: readonly number[],
  order: readonly string[],
): NodeValues {
  const tape = new Tape(compile(graph, variableCount, nodes));
  return (x, parameters) => Array.from(tape.evaluate(x, floatsFrom(order.flatMap((name) => parameters[name]))));
}

export function hasVariable({ ops, edgeStarts, operands }: Graph, node: number): boolean {
  const reached = new Set([node]);
  for (const v of reached) {
    if (ops[v] === Op.Variable) return true;
    for (let e = edgeStarts[v]; e < edgeStarts[v + 1]; e++) reached.add(operands[e]);
  }
  return false;
}
