import { floats, type Range, type SparsePattern } from "@karush/linalg";
import type { Problem } from "@karush/problem";
import type { Reformulation } from "@karush/problem/internal";
import type { Program } from "../compile.js";
import type { Outline } from "../outline.js";
import { mergeDuplicates } from "./duplicates.js";
import { Limits } from "./limits.js";
import { reduceProgram } from "./reduce-program.js";
import { type RowSums, readRowSums } from "./row-sums.js";
import { FIXED, Substitution } from "./substitution.js";

/** A second problem must be set up, and its solution measured on the first. That pays if this share of the limits goes. */
const LEAST_SHARE = 0.1;

/** The entries of a vector at these places, counted from `first`. */
function gather(vector: Float64Array, places: readonly number[], first: number = 0): Float64Array {
  const entries = floats(places.length);
  for (let a = 0; a < places.length; a++) entries[a] = vector[first + places[a]];
  return entries;
}

/** The limits from `first` to `end` − 1 that stay, counted from `first`, with their ranges. */
function listKept(limits: Limits, first: number, end: number): { indices: number[]; range: Range } {
  const indices: number[] = [];
  for (let k = first; k < end; k++) if (!limits.removed[k]) indices.push(k - first);
  return {
    indices,
    range: { lower: gather(limits.lower, indices, first), upper: gather(limits.upper, indices, first) },
  };
}

/** The start of each leader that is nearest to those of its variables. Zero stands for no start, as it does in a file. */
function chooseStart(given: Float64Array, { leaders, factors }: Substitution): Float64Array {
  const [sums, weights] = [floats(given.length), floats(given.length)];
  for (let j = 0; j < given.length; j++) {
    if (leaders[j] === FIXED || given[j] === 0) continue;
    sums[leaders[j]] += factors[j] * given[j];
    weights[leaders[j]] += factors[j] * factors[j];
  }
  return sums.map((sum, j) => sum && sum / weights[j]);
}

/** About how many limits could go: the duplicates, and a variable with each linear equality of one or two. */
function countRemovable({ columnStarts }: SparsePattern, sums: RowSums, limits: Limits): number {
  let count = 0;
  for (let j = 0; j < limits.n; j++) if (limits.isEquality(j)) count++;
  for (let i = 0; i < sums.columns; i++) {
    const length = columnStarts[i + 1] - columnStarts[i];
    let isShort = length <= 2;
    for (let e = sums.columnStarts[i]; isShort && e < sums.columnStarts[i + 1]; e++)
      isShort = sums.rowIndices[e] < limits.n;
    const k = limits.n + i;
    if (isShort && length < 2) count += limits.isEquality(k) ? 2 : 1;
    else if (isShort && limits.isEquality(k) && limits.lower[k] === sums.constants[i]) count += 2;
    else count += limits.removed[k];
  }
  return count;
}

/**
 * Removes fixed variables, linear constraints on one variable, multiples of other constraints, and each variable that a
 * linear equality makes a multiple of another. Gives nothing if too little would go. `make` turns a program into a problem.
 */
export function presolve(
  problem: Problem,
  program: Program,
  make: (program: Program, outline: Outline) => Problem,
): Reformulation | undefined {
  const { rows: n, columns: m } = problem.normalsPattern;
  const sums = readRowSums(program);
  const limits = new Limits(problem.bounds, problem.constraintBounds);
  mergeDuplicates(sums, limits);
  if (countRemovable(problem.normalsPattern, sums, limits) < LEAST_SHARE * (n + m)) return undefined;
  const substitution = new Substitution(problem.normalsPattern, sums, limits);
  const { indices: variables, range: bounds } = listKept(limits, 0, n);
  const { indices: constraints, range: constraintBounds } = listKept(limits, n, n + m);
  if (variables.length === 0 || variables.length + constraints.length > (1 - LEAST_SHARE) * (n + m)) return undefined;
  return {
    problem: make(reduceProgram(program, substitution, variables, constraints), {
      sense: problem.sense,
      start: gather(chooseStart(problem.start, substitution), variables),
      startMultipliers: problem.startMultipliers && gather(problem.startMultipliers, constraints),
      bounds,
      constraintBounds,
      variableName: (a) => problem.variableName(variables[a]),
      constraintName: (a) => problem.constraintName(constraints[a]),
    }),
    expand(reduced) {
      const { leaders, factors } = substitution;
      const x = new Float64Array(n);
      for (let a = 0; a < variables.length; a++) x[variables[a]] = reduced[a];
      for (let j = 0; j < n; j++) x[j] = factors[j] * (leaders[j] === FIXED ? 1 : x[leaders[j]]);
      return x;
    },
    restore({ multipliers: reduced }, point) {
      const multipliers = floats(n + m);
      for (let a = 0; a < variables.length; a++) multipliers[variables[a]] = reduced.bounds[a];
      for (let a = 0; a < constraints.length; a++) multipliers[n + constraints[a]] = reduced.constraints[a];
      limits.recover(multipliers, point.gradient, point.normals);
      point.multipliers.set(multipliers.subarray(n));
    },
  };
}
