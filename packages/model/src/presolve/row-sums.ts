import { floats, integers, type SparseMatrix } from "@karush/linalg";
import type { Program } from "../compile.js";
import { Op } from "../operation.js";

/** Each constraint as a constant and a weighted sum of nodes, which column i lists. A node may come more than once. */
export interface RowSums extends SparseMatrix {
  readonly constants: Float64Array;
}

export function readRowSums({ size, ops, numbers, edgeStarts, operands, partials, roots }: Program): RowSums {
  const m = roots.length - 1;
  const isSum = (v: number): boolean => ops[v] === Op.Linear || ops[v] === Op.Constant;
  const columnStarts = integers(m + 1);
  for (let i = 0; i < m; i++)
    columnStarts[i + 1] = columnStarts[i] + (isSum(roots[i]) ? edgeStarts[roots[i] + 1] - edgeStarts[roots[i]] : 1);
  const [rowIndices, values, constants] = [integers(columnStarts[m]), floats(columnStarts[m]), floats(m)];
  for (let i = 0; i < m; i++) {
    const v = roots[i];
    for (let k = columnStarts[i], e = edgeStarts[v]; k < columnStarts[i + 1]; k++, e++) {
      rowIndices[k] = isSum(v) ? operands[e] : v;
      values[k] = isSum(v) ? partials[e] : 1;
    }
    if (isSum(v)) constants[i] = numbers[v];
  }
  return { rows: size, columns: m, columnStarts, rowIndices, values, constants };
}
