import type { Tape } from "./tape.js";

/** What each constraint depends on, and its gradient. */
export interface JacobianPlan {
  /** Each constraint's inner nodes, with operands before their users. */
  readonly nodeStarts: Int32Array;
  readonly nodes: Int32Array;
  /** The transposed Jacobian, in compressed columns. */
  readonly normalStarts: Int32Array;
  readonly normalRows: Int32Array;
  readonly normals: Float64Array;
}

export interface JacobianTape extends Tape, JacobianPlan {}

/** Constraint gradients by one reverse sweep for each, over just the nodes that it depends on. */
export function findNormals(tape: JacobianTape): void {
  const { edgeStarts, operands, partials, roots, adjoints, nodeStarts, nodes, normalStarts, normalRows, normals } =
    tape;
  for (let i = 0, m = roots.length - 1; i < m; i++) {
    adjoints[roots[i]] = 1;
    for (let k = nodeStarts[i + 1] - 1, first = nodeStarts[i]; k >= first; k--) {
      const v = nodes[k];
      const adjoint = adjoints[v];
      if (adjoint === 0) continue;
      adjoints[v] = 0;
      for (let e = edgeStarts[v], end = edgeStarts[v + 1]; e < end; e++) {
        if (partials[e] !== 0) adjoints[operands[e]] += adjoint * partials[e];
      }
    }
    for (let k = normalStarts[i], end = normalStarts[i + 1]; k < end; k++) {
      normals[k] = adjoints[normalRows[k]];
      adjoints[normalRows[k]] = 0;
    }
  }
}
