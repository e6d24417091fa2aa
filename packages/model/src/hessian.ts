import { integers, requireMemory, type SparsePattern, sortStretch } from "@karush/linalg";
import type { Program } from "./compile.js";
import { IndexList } from "./index-list.js";
import { type HessianPlan, type NodeGradients, STRETCH, WEIGHTS } from "./kernels/hessian.js";
import type { Curvature } from "./node-gradients.js";
import { Op } from "./operation.js";
import type { Plan } from "./plan.js";

type Patterns = Pick<NodeGradients, "slopeStarts" | "slopeVariables">;

/** The second of a node's weights multiplies ∇a∇bᵀ + ∇b∇aᵀ. */
export const MIXED = 1;

/** Visits each product of two operands' gradients that the Hessian sums, with the index of its weight. */
export function visitProducts(
  { ops, edgeStarts, operands }: Program,
  curved: Int32Array,
  visit: (weight: number, a: number, b: number) => void,
): void {
  for (let c = 0; c < curved.length; c++) {
    const v = curved[c];
    const a = operands[edgeStarts[v]];
    if (ops[v] !== Op.Product && ops[v] !== Op.Quotient) visit(WEIGHTS * c, a, a);
    if (ops[v] > Op.Atan2) continue;
    const b = operands[edgeStarts[v] + 1];
    visit(WEIGHTS * c + MIXED, a, b);
    if (ops[v] !== Op.Product) visit(WEIGHTS * c + 2, b, b);
  }
}

/** Whether the gradients of both nodes have more entries than this. */
export function isLong({ slopeStarts }: Patterns, a: number, b: number, longest: number): boolean {
  return slopeStarts[a + 1] - slopeStarts[a] > longest && slopeStarts[b + 1] - slopeStarts[b] > longest;
}

/** The stretches, by column. The first pass counts each column's, and the second stores them. */
class Stretches {
  readonly starts: Int32Array = integers(this.program.variableCount + 1);
  readonly items: Int32Array;

  constructor(
    private readonly program: Program,
    private readonly curved: Int32Array,
    private readonly gradients: Patterns,
    private readonly longest: number,
  ) {
    const n = program.variableCount;
    this.#listAll(undefined);
    for (let j = 0; j < n; j++) this.starts[j + 1] += this.starts[j];
    this.items = integers(this.starts[n]);
    this.#listAll(this.items);
  }

  #listAll(items: Int32Array | undefined): void {
    visitProducts(this.program, this.curved, (weight, a, b) => {
      this.#listProduct(weight, a, b, items);
      if (weight % WEIGHTS === MIXED) this.#listProduct(weight, b, a, items);
    });
  }

  /** The lower triangle of ∇b ∇aᵀ: for each variable j of a, the entries of ∇b from j on. */
  #listProduct(weight: number, a: number, b: number, items: Int32Array | undefined): void {
    const { slopeStarts, slopeVariables } = this.gradients;
    const { starts } = this;
    const end = slopeStarts[b + 1];
    if (isLong(this.gradients, a, b, this.longest)) return;
    if (a === b && !items) {
      const length = end - slopeStarts[b];
      requireMemory(
        6 * length * length,
        "The Hessian of a function of a long sum",
        "Name the sum as a variable with its own constraint, or use lbfgs().",
      );
    }
    for (let k = slopeStarts[a], tail = slopeStarts[b]; k < slopeStarts[a + 1]; k++) {
      const j = slopeVariables[k];
      while (tail < end && slopeVariables[tail] < j) tail++;
      if (tail === end) return;
      starts[j] += items ? -STRETCH : STRETCH;
      if (!items) continue;
      const s = starts[j];
      items[s] = weight;
      items[s + 1] = k;
      items[s + 2] = tail;
      items[s + 3] = end;
    }
  }
}

function findPattern({ starts, items }: Stretches, { slopeVariables }: Patterns): SparsePattern {
  const n = starts.length - 1;
  const columnStarts = new Int32Array(n + 1);
  const rows = new IndexList(4 * n, "The Hessian");
  const seenBy = integers(n).fill(-1);
  for (let j = 0; j < n; j++) {
    const full = columnStarts[j] + n - j;
    for (let s = starts[j]; s < starts[j + 1] && rows.length < full; s += STRETCH) {
      for (let k = items[s + 2], end = items[s + 3]; k < end; k++) {
        if (seenBy[slopeVariables[k]] !== j) rows.push(slopeVariables[k]);
        seenBy[slopeVariables[k]] = j;
      }
    }
    sortStretch(rows.items, columnStarts[j], rows.length);
    columnStarts[j + 1] = rows.length;
  }
  return { rows: n, columns: n, columnStarts, rowIndices: rows.toArray().slice() };
}

/**
 * Plans the sparse Hessian as Σ adjoint(v) · ∂²v/∂a∂b · ∇a ∇bᵀ over the curved nodes v and their operands a and b. The outer
 * products are summed column by column, so memory grows with the gradients and not with their products. Products of two gradients
 * with more than `longest` entries are left out.
 */
export function planHessian(program: Program, gradients: Curvature, longest: number = Infinity): Plan<HessianPlan> {
  const { curved } = gradients;
  const stretches = new Stretches(program, curved, gradients, longest);
  const pattern = findPattern(stretches, gradients);
  const layout = Object.assign({}, gradients, {
    slopes: gradients.slopeVariables.length,
    weights: WEIGHTS * curved.length,
    stretchStarts: stretches.starts,
    stretches: stretches.items,
    hessianStarts: pattern.columnStarts,
    hessianRows: pattern.rowIndices,
    hessian: pattern.rowIndices.length,
  });
  return { pattern, layout };
}
