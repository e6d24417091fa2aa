import { floats, integers, sortStretch } from "@karush/linalg";
import type { Program } from "./compile.js";
import { IndexList } from "./index-list.js";
import { Op } from "./operation.js";

/** Whether the operation has second derivatives. */
export function isCurved(op: Op): boolean {
  return op > Op.Linear && op < Op.Abs;
}

/**
 * The sparse gradients of the nodes that feed a curved operation, by forward mode. The sums at the top of a function
 * feed none, so a function of many small terms never has a long gradient here.
 */
export class NodeGradients {
  /** Node v's gradient is at starts[v] .. starts[v + 1] − 1, in rising order of variable. */
  readonly starts: Int32Array;
  readonly variables: Int32Array;
  readonly values: Float64Array;
  /** The nodes whose gradient changes with the point. */
  private readonly varying: Int32Array;
  private readonly work: Float64Array;

  constructor(private readonly program: Program) {
    const { variableCount: n, size, ops, edgeStarts, operands } = program;
    const needed = integers(size);
    for (let v = size - 1; v >= n; v--) {
      if (ops[v] >= Op.Floor || !(needed[v] || isCurved(ops[v]))) continue;
      for (let e = edgeStarts[v]; e < edgeStarts[v + 1]; e++) needed[operands[e]] = 1;
    }
    const variables = new IndexList(2 * size, "The Hessian");
    const varying = new IndexList(size - n, "The Hessian");
    const steady: number[] = [];
    const seenBy = integers(n).fill(-1);
    const starts = integers(size + 1);
    for (let v = 0; v < size; v++) {
      if (v < n) variables.push(v);
      if (v >= n && needed[v] && ops[v] < Op.Floor) {
        let affine = ops[v] === Op.Linear;
        for (let e = edgeStarts[v]; e < edgeStarts[v + 1]; e++) {
          affine &&= operands[e] < n;
          for (let k = starts[operands[e]]; k < starts[operands[e] + 1]; k++) {
            const j = variables.items[k];
            if (seenBy[j] !== v) variables.push(j);
            seenBy[j] = v;
          }
        }
        if (edgeStarts[v + 1] - edgeStarts[v] > 1) sortStretch(variables.items, starts[v], variables.length);
        if (variables.length > starts[v]) (affine ? steady : varying).push(v);
      }
      starts[v + 1] = variables.length;
    }
    this.starts = starts;
    this.variables = variables.items;
    this.values = floats(variables.length).fill(1, 0, n);
    this.varying = varying.toArray();
    this.work = floats(n);
    for (const v of steady) this.gather(v);
  }

  /** Brings the gradients up to date with the program's partial derivatives. */
  update(): void {
    const { varying } = this;
    for (let k = 0; k < varying.length; k++) this.gather(varying[k]);
  }

  private gather(v: number): void {
    const { edgeStarts, operands, partials } = this.program;
    const { starts, variables, values, work } = this;
    for (let e = edgeStarts[v], last = edgeStarts[v + 1]; e < last; e++) {
      const partial = partials[e];
      if (partial === 0) continue;
      for (let k = starts[operands[e]], end = starts[operands[e] + 1]; k < end; k++)
        work[variables[k]] += partial * values[k];
    }
    for (let k = starts[v], end = starts[v + 1]; k < end; k++) {
      values[k] = work[variables[k]];
      work[variables[k]] = 0;
    }
  }
}
