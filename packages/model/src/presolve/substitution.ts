import { excess, floats, integers, type SparsePattern, transposePattern } from "@karush/linalg";
import { ROUNDING } from "@karush/linalg/internal";
import type { Limits } from "./limits.js";
import type { RowSums } from "./row-sums.js";

/** A variable is expressed by another only within this factor of it. A long recurrence would otherwise overflow. */
const LARGEST_FACTOR = 1e4;

/** The leader of a variable that is fixed. */
export const FIXED = -1;

/** A linear constraint as slopes[0] · x[leaders[0]] + slopes[1] · x[leaders[1]] + constant. */
interface ShortRow {
  readonly leaders: number[];
  readonly slopes: number[];
  constant: number;
  /** The magnitude of the terms of the constant. */
  terms: number;
}

/**
 * Finds each variable that is fixed, or is a multiple of another, its leader. Variables that differ by a constant both stay:
 * the smaller would lose its digits, and the barrier takes more steps without them.
 */
export class Substitution {
  readonly leaders: Int32Array = integers(this.limits.n).map((_, j) => j);
  /** The factor on the leader, or the value of a fixed variable. */
  readonly factors: Float64Array = floats(this.limits.n).fill(1);
  /** Column j lists the constraints that variable j is in. */
  private readonly uses: SparsePattern = transposePattern(this.pattern).pattern;
  /** For each constraint, how many of its variables are not fixed. */
  private readonly free: Int32Array = integers(this.pattern.columns);

  constructor(
    private readonly pattern: SparsePattern,
    private readonly sums: RowSums,
    private readonly limits: Limits,
  ) {
    const { free } = this;
    for (let i = 0; i < free.length; i++) free[i] = pattern.columnStarts[i + 1] - pattern.columnStarts[i];
    this.#fixVariables();
    for (let j = 0; j < limits.n; j++) if (!limits.removed[j]) this.#joinAliases(j);
    for (let i = 0; i < free.length; i++) this.#turnIntoBound(i);
  }

  /** Takes out the variables whose bounds meet. That may leave a constraint with one variable, which it may fix in turn. */
  #fixVariables(): void {
    const { limits, uses, free } = this;
    const pending: number[] = [];
    const fix = (j: number): void => {
      if (j === FIXED || !limits.isEquality(j)) return;
      this.leaders[j] = FIXED;
      this.factors[j] = limits.lower[j];
      limits.pivot(j, j, 1);
      for (let k = uses.columnStarts[j]; k < uses.columnStarts[j + 1]; k++)
        if (--free[uses.rowIndices[k]] === 1) pending.push(uses.rowIndices[k]);
    };
    for (let i = 0; i < free.length; i++) if (free[i] === 1) pending.push(i);
    for (let j = 0; j < limits.n; j++) fix(j);
    for (const i of pending) fix(this.#turnIntoBound(i));
  }

  /** Makes this variable the leader of all that equalities of two variables tie to it, by a breadth-first search. */
  #joinAliases(leader: number): void {
    const { limits, uses } = this;
    const reached = [leader];
    for (const known of reached) {
      for (let k = uses.columnStarts[known]; k < uses.columnStarts[known + 1]; k++) {
        const i = uses.rowIndices[k];
        const row = limits.isEquality(limits.n + i) && this.#shorten(i);
        if (!row || row.leaders.length < 2 || row.constant !== limits.lower[limits.n + i]) continue;
        const own = row.leaders.indexOf(leader);
        const [j, weight] = [row.leaders[1 - own], row.slopes[1 - own]];
        const factor = -row.slopes[own] / weight;
        const isModerate = Math.abs(factor) <= LARGEST_FACTOR && Math.abs(factor) >= 1 / LARGEST_FACTOR;
        // A variable before the leader has had its turn, and may lead others.
        if (j < leader || !isModerate || !limits.canMerge(j, leader, factor, 0)) continue;
        limits.pivot(limits.n + i, j, weight);
        limits.merge(j, leader, factor, 0);
        this.leaders[j] = leader;
        this.factors[j] = factor;
        reached.push(j);
      }
    }
  }

  /** Merges constraint i into the bounds of its one variable, which it returns, or drops it if it has none and holds. */
  #turnIntoBound(i: number): number {
    const { limits } = this;
    const k = limits.n + i;
    const row = this.#shorten(i);
    if (!row || row.leaders.length > 1) return FIXED;
    const { leaders, slopes, constant, terms } = row;
    if (slopes[0]) return limits.merge(k, leaders[0], slopes[0], constant) ? leaders[0] : FIXED;
    if (Math.abs(excess(constant, limits.lower[k], limits.upper[k])) <= ROUNDING * terms) limits.removed[k] = 1;
    return FIXED;
  }

  /** Constraint i in terms of the leaders, if it is still there, is linear, and has at most two variables that are not fixed. */
  #shorten(i: number): ShortRow | undefined {
    const { columnStarts, rowIndices, values, constants } = this.sums;
    const { n, removed } = this.limits;
    if (this.free[i] > 2 || removed[n + i]) return undefined;
    const row: ShortRow = { leaders: [], slopes: [], constant: constants[i], terms: Math.abs(constants[i]) };
    for (let k = columnStarts[i]; k < columnStarts[i + 1]; k++) {
      const j = rowIndices[k];
      if (j >= n) return undefined;
      const [term, place] = [values[k] * this.factors[j], row.leaders.indexOf(this.leaders[j])];
      if (this.leaders[j] === FIXED) {
        row.constant += term;
        row.terms += Math.abs(term);
      } else if (place < 0) row.slopes[row.leaders.push(this.leaders[j]) - 1] = term;
      else
        row.slopes[place] =
          Math.abs(row.slopes[place] + term) > ROUNDING * Math.abs(term) ? row.slopes[place] + term : 0;
    }
    return row;
  }
}
