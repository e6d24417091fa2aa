import type { Problem } from "karush";

/** One function with its gradient, as a user would write it. */
export interface Callback {
  readonly value: (x: ArrayLike<number>) => number;
  readonly gradient: (x: ArrayLike<number>) => number[];
}

/** A problem to minimise, as plain callbacks that Karush and its peers can share. */
export interface Callbacks {
  readonly start: number[];
  readonly bounds: { readonly lower: number[]; readonly upper: number[] };
  readonly objective: Callback;
  readonly constraints: readonly (Callback & { readonly lower: number; readonly upper: number })[];
}

/** The callbacks of a problem that has first derivatives. All constraints are evaluated once for each point. */
export function callbacksOf(problem: Problem): Callbacks {
  const { rows: n, columns: m, columnStarts, rowIndices } = problem.normalsPattern;
  const sign = problem.sense === "maximize" ? -1 : 1;
  const remembering = (
    length: number,
    evaluate: (x: Float64Array, out: Float64Array) => void,
  ): ((x: ArrayLike<number>) => Float64Array) => {
    const last = new Float64Array(n).fill(Number.NaN);
    const out = new Float64Array(length);
    return (x) => {
      let moved = false;
      for (let j = 0; j < n; j++) {
        moved ||= last[j] !== x[j];
        last[j] = x[j];
      }
      if (moved) evaluate(last, out);
      return out;
    };
  };
  const objective = remembering(1, (x, out) => out.fill(problem.objective(x)));
  const gradient = remembering(n, (x, out) => problem.gradient?.(x, out));
  const values = remembering(m, (x, out) => problem.constraints(x, out));
  const normals = remembering(rowIndices.length, (x, out) => problem.normals?.(x, out));
  const zeros = Array.from(problem.start, () => 0);
  const { lower, upper } = problem.bounds;
  return {
    start: Array.from(problem.start, (x, j) => Math.min(Math.max(x, lower[j]), upper[j])),
    bounds: { lower: Array.from(lower), upper: Array.from(upper) },
    objective: {
      value: (x) => sign * objective(x)[0],
      gradient(x) {
        const [found, out] = [gradient(x), zeros.slice()];
        for (let j = 0; j < n; j++) out[j] = sign * found[j];
        return out;
      },
    },
    constraints: Array.from({ length: m }, (_, i) => ({
      lower: problem.constraintBounds.lower[i],
      upper: problem.constraintBounds.upper[i],
      value: (x) => values(x)[i],
      gradient(x) {
        const [found, out] = [normals(x), zeros.slice()];
        for (let k = columnStarts[i]; k < columnStarts[i + 1]; k++) out[rowIndices[k]] = found[k];
        return out;
      },
    })),
  };
}
