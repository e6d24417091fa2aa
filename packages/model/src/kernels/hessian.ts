import type { Int } from "@karush/linalg/internal";
import { curvature, Op, raise } from "../operation.js";
import { sweep, type Tape } from "./tape.js";

/** A curved node has three weights, for ∇a∇aᵀ, ∇a∇bᵀ + ∇b∇aᵀ and ∇b∇bᵀ. */
export const WEIGHTS = 3;

/** A stretch adds to one column of the Hessian: a weight, the gradient entry that scales it, and a gradient's tail. */
export const STRETCH = 4;

/** The sparse gradients of the nodes that feed a curved operation. */
export interface NodeGradients {
  /** Node v's gradient is at slopeStarts[v] .. slopeStarts[v + 1] − 1, in rising order of variable. */
  readonly slopeStarts: Int32Array;
  readonly slopeVariables: Int32Array;
  readonly slopes: Float64Array;
  /** The nodes whose gradient is constant, and those whose gradient changes with the point. */
  readonly steady: Int32Array;
  readonly varying: Int32Array;
}

export interface HessianPlan extends NodeGradients {
  readonly curved: Int32Array;
  readonly weights: Float64Array;
  readonly stretchStarts: Int32Array;
  readonly stretches: Int32Array;
  /** The lower triangle, in compressed columns. */
  readonly hessianStarts: Int32Array;
  readonly hessianRows: Int32Array;
  readonly hessian: Float64Array;
}

export interface HessianTape extends Tape, HessianPlan {}

/** Writes the gradients of these nodes by forward mode. The adjoints serve as a dense vector. */
export function gatherSlopes(tape: HessianTape, nodes: Int32Array): void {
  const { edgeStarts, operands, partials, slopeStarts, slopeVariables, slopes, adjoints } = tape;
  for (let node = 0, count = nodes.length; node < count; node++) {
    const v = nodes[node];
    for (let e = edgeStarts[v], last = edgeStarts[v + 1]; e < last; e++) {
      const partial = partials[e];
      if (partial === 0) continue;
      for (let k = slopeStarts[operands[e]], end = slopeStarts[operands[e] + 1]; k < end; k++)
        adjoints[slopeVariables[k]] += partial * slopes[k];
    }
    for (let k = slopeStarts[v], end = slopeStarts[v + 1]; k < end; k++) {
      slopes[k] = adjoints[slopeVariables[k]];
      adjoints[slopeVariables[k]] = 0;
    }
  }
}

/** Writes each curved node's second partial derivatives, times its adjoint. */
function weigh(tape: HessianTape): void {
  const { ops, numbers, edgeStarts, operands, partials, values, adjoints, curved, weights } = tape;
  for (let c = 0, w = 0, count = curved.length; c < count; c++, w += WEIGHTS) {
    const v = curved[c];
    const op: Op = ops[v];
    const e = edgeStarts[v];
    const adjoint = adjoints[v];
    const a = values[operands[e]];
    if (adjoint === 0) {
      weights[w] = 0;
      weights[w + 1] = 0;
      weights[w + 2] = 0;
    } else if (op > Op.Atan2) {
      weights[w] = adjoint * (op === Op.Square ? 2 : curvature(op, a, values[v], partials[e], numbers[v]));
    } else if (op === Op.Product) {
      weights[w + 1] = adjoint;
    } else if (op === Op.Quotient) {
      weights[w + 1] = -adjoint * partials[e] * partials[e];
      weights[w + 2] = -2 * adjoint * partials[e] * partials[e + 1];
    } else if (op === Op.Atan2) {
      weights[w] = 2 * adjoint * partials[e] * partials[e + 1];
      weights[w + 1] = adjoint * (partials[e + 1] * partials[e + 1] - partials[e] * partials[e]);
      weights[w + 2] = -weights[w];
    } else {
      const b = values[operands[e + 1]];
      const log = a === 0 ? 0 : Math.log(a);
      weights[w] = b === 0 || b === 1 ? 0 : adjoint * b * (b - 1) * raise(a, b - 2);
      weights[w + 1] = adjoint * raise(a, b - 1) * (1 + b * log);
      weights[w + 2] = adjoint * partials[e + 1] * log;
    }
  }
}

/** Adds the stretches of column j to the adjoints, which serve as a dense vector. */
function addStretches(tape: HessianTape, j: Int): void {
  const { stretchStarts, stretches, weights, slopeVariables, slopes, adjoints } = tape;
  for (let s = stretchStarts[j], last = stretchStarts[j + 1]; s < last; s += STRETCH) {
    const weight = weights[stretches[s]];
    const entry = slopes[stretches[s + 1]];
    if (weight === 0 || entry === 0) continue;
    const factor = weight * entry;
    for (let k = stretches[s + 2], end = stretches[s + 3]; k < end; k++)
      adjoints[slopeVariables[k]] += factor * slopes[k];
  }
}

/** Writes the Hessian of the roots' sum, weighted by the seeds. */
export function findHessian(tape: HessianTape): void {
  const { hessianStarts, hessianRows, hessian, adjoints } = tape;
  gatherSlopes(tape, tape.varying);
  sweep(tape);
  weigh(tape);
  adjoints.fill(0);
  for (let j = 0, n = tape.x.length; j < n; j++) {
    addStretches(tape, j);
    for (let k = hessianStarts[j], end = hessianStarts[j + 1]; k < end; k++) {
      hessian[k] = adjoints[hessianRows[k]];
      adjoints[hessianRows[k]] = 0;
    }
  }
}
