import { integers, sortStretch } from "@karush/linalg";
import type { Program } from "./compile.js";
import { IndexList } from "./index-list.js";
import type { JacobianPlan } from "./kernels/jacobian.js";
import type { Plan } from "./plan.js";

/** Finds the variables and the inner nodes of each root but the last, by a depth-first search. */
export function planJacobian({ variableCount: n, size, edgeStarts, operands, roots }: Program): Plan<JacobianPlan> {
  const count = roots.length - 1;
  const columnStarts = new Int32Array(count + 1);
  const variables = new IndexList(2 * (n + count), "The Jacobian");
  const nodes = new IndexList(count === 0 ? 0 : size - n, "The Jacobian");
  const seenBy = integers(size).fill(-1);
  const nextEdge = integers(size);
  const path: number[] = [];
  const enter = (v: number, row: number): void => {
    seenBy[v] = row;
    nextEdge[v] = edgeStarts[v];
    if (v < n) variables.push(v);
    else path.push(v);
  };
  const nodeStarts = integers(count + 1);
  for (let i = 0; i < count; i++) {
    enter(roots[i], i);
    while (path.length > 0) {
      const v = path[path.length - 1];
      if (nextEdge[v] === edgeStarts[v + 1]) nodes.push(path.pop() as number);
      else if (seenBy[operands[nextEdge[v]++]] !== i) enter(operands[nextEdge[v] - 1], i);
    }
    sortStretch(variables.items, columnStarts[i], variables.length);
    columnStarts[i + 1] = variables.length;
    nodeStarts[i + 1] = nodes.length;
  }
  const rowIndices = variables.toArray().slice();
  const normals = { normalStarts: columnStarts, normalRows: rowIndices, normals: rowIndices.length };
  return {
    pattern: { rows: n, columns: count, columnStarts, rowIndices },
    layout: { nodeStarts, nodes: nodes.toArray(), ...normals },
  };
}
