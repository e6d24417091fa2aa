import { addScaled, clear, columnDot, dotAt, floats, maxNorm } from "@karush/linalg";
import { ROUNDING } from "@karush/linalg/internal";
import type { Limits } from "../limits.js";
import type { QpSettings, QpSolution } from "../qp.js";
import type { WorkingSet } from "./working-set.js";

/** A normal depends on the working set if this share of it lies outside. Guesses and limits that are nearly met need more. */
const DEPENDENT = 1e-12;
const DOUBTFUL = 1e-7;

/** Goldfarb and Idnani's (1983) dual method: x is always best on the working set, and violated limits join it one by one. */
export class DualMethod {
  /** How many limits have joined or left. */
  changes = 0;
  /** For each limit, the violation that is forgiven because the limit depends on the working set. */
  private readonly forgiven: Float64Array;
  private readonly work: Float64Array;

  constructor(
    private readonly limits: Limits,
    private readonly set: WorkingSet,
    private readonly x: Float64Array,
  ) {
    this.forgiven = floats(limits.count);
    this.work = floats(limits.n);
  }

  /** Fills an empty working set with the equalities, and then the guessed limits, as far as they are independent. */
  begin(start: QpSettings["start"]): void {
    const { limits, set } = this;
    const { n, count } = limits;
    clear(this.forgiven);
    for (let k = 0; k < count; k++) if (limits.isEquality(k) && set.project(k, 1, DOUBTFUL) > 0) set.add(k, 1, 0);
    for (let k = 0; start && k < count; k++) {
      const guess = k < n ? start.multipliers.bounds[k] : start.multipliers.constraints[k - n];
      const side = guess > 0 ? 1 : -1;
      if (guess === 0 || limits.isEquality(k) || !Number.isFinite(limits.target(k, side))) continue;
      if (set.project(k, side, DOUBTFUL) > 0) set.add(k, side, 0);
    }
  }

  /** Moves x to the least point on the working set of the quadratic with this gradient at x, and sets the multipliers. */
  settle(gradient: Float64Array): void {
    const { set, work, x } = this;
    const { n } = this.limits;
    set.findReturn(x, work);
    for (let c = 0; c < n; c++) {
      const slope = dotAt(set.j, c * n, gradient, 0, n);
      if (c < set.size) set.u[c] = -work[c] - slope;
      else work[c] = -slope;
    }
    set.solveTriangle(set.u);
    set.move(x, work, n);
  }

  /** Adds violated limits until there are none, or until `changes` reaches `most`. */
  run(settings: QpSettings, most: number): QpSolution["status"] {
    for (let k = this.mostViolated(); k >= 0; k = this.mostViolated()) {
      if (this.changes >= most) return "stalled";
      if (settings.interrupted?.()) return "limit";
      if (!this.#enforce(k, settings)) return "infeasible";
    }
    return "optimal";
  }

  /** The limit furthest from x among those that it violates, or −1. */
  mostViolated(): number {
    const { limits, x, forgiven } = this;
    const { lower, upper, lengths, count, n } = limits;
    const { normals } = limits.qp;
    const { holds } = this.set;
    let worst = -1;
    let furthest = ROUNDING * maxNorm(x);
    for (let k = 0; k < count; k++) {
      if (holds[k]) continue;
      const value = k < n ? x[k] : columnDot(normals, k - n, x);
      const violation = value > upper[k] ? value - upper[k] : lower[k] - value;
      if (violation > furthest * lengths[k] && violation > forgiven[k]) {
        furthest = violation / lengths[k];
        worst = k;
      }
    }
    return worst;
  }

  /** Raises limit k's multiplier until x meets it, dropping members whose multipliers reach zero. False if it never does. */
  #enforce(k: number, { absoluteTolerance, relativeTolerance }: QpSettings): boolean {
    const { limits, set, x, work } = this;
    const side = limits.value(k, x) > limits.upper[k] ? 1 : -1;
    const target = limits.target(k, side);
    for (let multiplier = 0; ; this.changes++) {
      const violation = side * (limits.value(k, x) - target);
      const tolerance =
        absoluteTolerance + Math.max(relativeTolerance * Math.abs(target), DEPENDENT * limits.lengths[k] * maxNorm(x));
      const square = set.project(k, side, multiplier === 0 && violation <= tolerance ? DOUBTFUL : DEPENDENT);
      if (square === 0 && multiplier === 0 && violation <= tolerance) {
        this.forgiven[k] = tolerance;
        return true;
      }
      for (let c = 0; c < set.size; c++) work[c] = set.d[c];
      set.solveTriangle(work);
      const leaving = this.#firstToVanish();
      const partial = leaving < 0 ? Infinity : Math.max(0, set.u[leaving]) / work[leaving];
      const full = square === 0 ? Infinity : violation / square;
      const step = Math.min(partial, full);
      if (!(step < Infinity)) return false;
      if (square > 0) addScaled(x, -step, set.z);
      for (let c = 0; c < set.size; c++) set.u[c] -= step * work[c];
      multiplier += step;
      if (full <= partial) {
        set.add(k, side, multiplier);
        this.changes++;
        return true;
      }
      set.drop(leaving);
    }
  }

  /** The position of the inequality whose multiplier reaches zero first when each falls at the rate in `work`, or −1. */
  #firstToVanish(): number {
    const { limits, work } = this;
    const { members, u, size } = this.set;
    let largest = 0;
    for (let c = 0; c < size; c++) largest = Math.max(largest, Math.abs(work[c]) * limits.lengths[members[c]]);
    let position = -1;
    let soonest = Infinity;
    for (let c = 0; c < size; c++) {
      const falls = work[c] * limits.lengths[members[c]] > ROUNDING * largest && !limits.isEquality(members[c]);
      if (falls && u[c] < soonest * work[c]) {
        soonest = u[c] / work[c];
        position = c;
      }
    }
    return position;
  }
}
