import { integers, type SparsePattern, transposePattern } from "@karush/linalg";

/**
 * Groups the rows of a pattern, which stand for variables, so that no column has two rows of one group. One difference
 * then gives the derivatives for a whole group (Curtis, Powell and Reid). The colouring is greedy.
 */
export function groupVariables(pattern: SparsePattern): number[][] {
  const { rows: n, columns, columnStarts, rowIndices } = pattern;
  for (let i = 0; i < columns; i++) {
    // A column with half of the variables allows at most a halving, which is not worth the quadratic search.
    if (2 * (columnStarts[i + 1] - columnStarts[i]) > n) return Array.from({ length: n }, (_, j) => [j]);
  }
  const uses = transposePattern(pattern).pattern;
  const colours = integers(n);
  const forbiddenFor = integers(n + 1).fill(-1);
  const groups: number[][] = [];
  for (let j = 0; j < n; j++) {
    for (let use = uses.columnStarts[j]; use < uses.columnStarts[j + 1]; use++) {
      const i = uses.rowIndices[use];
      for (let k = columnStarts[i]; k < columnStarts[i + 1]; k++)
        if (rowIndices[k] < j) forbiddenFor[colours[rowIndices[k]]] = j;
    }
    while (forbiddenFor[colours[j]] === j) colours[j]++;
    groups[colours[j]] ??= [];
    groups[colours[j]].push(j);
  }
  return groups;
}

/** A row of a symmetric matrix is dense if it has this many times the mean number of entries. */
const DENSE = 10;

/**
 * Groups the variables of a symmetric pattern. One with a dense row gets a group of its own, which by symmetry gives that
 * row too, so the others are grouped without regard to it. `dense` marks those variables.
 */
export function groupSymmetric(full: SparsePattern): { groups: number[][]; dense: Uint8Array } {
  const { columns: n, columnStarts, rowIndices } = full;
  const least = (DENSE * columnStarts[n]) / n;
  const dense = Uint8Array.from({ length: n }, (_, j) => Number(columnStarts[j + 1] - columnStarts[j] > least));
  const rest = { rows: n, columns: n, columnStarts: integers(n + 1), rowIndices: integers(rowIndices.length) };
  for (let j = 0, count = 0; j < n; j++) {
    for (let k = columnStarts[j]; !dense[j] && k < columnStarts[j + 1]; k++)
      if (!dense[rowIndices[k]]) rest.rowIndices[count++] = rowIndices[k];
    rest.columnStarts[j + 1] = count;
  }
  const isSparse = (j: number): boolean => !dense[j] && columnStarts[j] < columnStarts[j + 1];
  const shared = groupVariables({ ...rest, rowIndices: rest.rowIndices.subarray(0, rest.columnStarts[n]) });
  const alone = Array.from(dense.keys()).flatMap((j) => (dense[j] ? [[j]] : []));
  return {
    groups: [...shared.map((group) => group.filter(isSparse)).filter((group) => group.length > 0), ...alone],
    dense,
  };
}
