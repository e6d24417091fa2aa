import { addProduct, addScaled, dot, floats, integers, type KktSystem, multiplySymmetric } from "@karush/linalg";
import type { Limits } from "../limits.js";
import { Candidate } from "../qp.js";

/** What is added to the diagonal, to keep the equilibrated system nonsingular. Iterative refinement undoes it as far as it can. */
export interface Shifts {
  readonly primal: number;
  readonly dual: number;
}

/** A solve with a residual above this share of its right side calls for stricter pivoting, or else for larger shifts. */
const INACCURATE = 1e-6;
const SHIFT_GROWTH = 100;
const LARGEST_GROWTH = 1e6;

/** A step goes this share of the way to the boundary. */
const TO_BOUNDARY = 0.995;

/** Limits beyond this size are too far to shape the first iterate. */
const REMOTE = 1e10;

/** The longest step, up to 1 / `TO_BOUNDARY`, that keeps v nonnegative. */
function room(v: Float64Array, change: Float64Array, count: number): number {
  let step = 1 / TO_BOUNDARY;
  for (let k = 0; k < count; k++) if (v[k] + step * change[k] < 0) step = -v[k] / change[k];
  return step;
}

/**
 * Mehrotra's (1992) predictor–corrector iteration. Each finite side of an inequality is sign · (value − limit) + s = 0, with a
 * slack s > 0 and a multiplier z > 0; these are eliminated, which leaves a diagonal on the KKT matrix.
 */
export class CentralPath {
  readonly point: Candidate;
  /** The last direction: of x, and then of the constraints' multipliers. */
  readonly direction: Float64Array;
  private count = 0;
  private readonly owners: Int32Array;
  private readonly signs: Int32Array;
  private readonly s: Float64Array;
  private readonly z: Float64Array;
  private readonly ds: Float64Array;
  private readonly dz: Float64Array;
  /** For each side, the residual of its equation, and what s · z should lose. */
  private readonly infeasibility: Float64Array;
  private readonly surplus: Float64Array;
  /** For each limit, its value, Σ z / s, and the constant part of its multiplier's change. */
  private readonly values: Float64Array;
  private readonly stiffness: Float64Array;
  private readonly pull: Float64Array;
  private readonly gradient: Float64Array;
  private readonly right: Float64Array;
  private growth = 1;
  private shifts: Shifts = { primal: 0, dual: 0 };

  constructor(
    private readonly limits: Limits,
    private readonly system: KktSystem,
  ) {
    const { count } = limits;
    this.point = new Candidate(limits.qp);
    this.owners = integers(2 * count);
    this.signs = integers(2 * count);
    this.s = floats(2 * count);
    this.z = floats(2 * count);
    this.ds = floats(2 * count);
    this.dz = floats(2 * count);
    this.infeasibility = floats(2 * count);
    this.surplus = floats(2 * count);
    this.direction = floats(count);
    this.values = floats(count);
    this.stiffness = floats(count);
    this.pull = floats(count);
    this.right = floats(count);
    this.gradient = floats(limits.n);
  }

  /** Starts from the least-squares compromise between the objective and all limits. False if it cannot be factored. */
  begin(shifts: Shifts, interrupted: (() => boolean) | undefined): boolean {
    const { limits, point, s, z, ds } = this;
    this.shifts = shifts;
    this.count = 0;
    this.growth = 1;
    point.x.fill(0);
    point.duals.fill(0);
    for (let k = 0; k < limits.count; k++) {
      if (limits.isEquality(k)) {
        if (k < limits.n) point.x[k] = limits.lower[k];
        continue;
      }
      for (const sign of [-1, 1]) {
        const limit = limits.target(k, sign);
        if (!Number.isFinite(limit)) continue;
        s[this.count] = sign * limit > REMOTE ? sign * limit : 1;
        z[this.count] = 1 / s[this.count];
        this.owners[this.count] = k;
        this.signs[this.count++] = sign;
      }
    }
    this.#measure();
    for (let e = 0; e < this.count; e++) this.surplus[e] = 2 * s[e] * z[e];
    if (!this.#solve(true, interrupted)) return false;
    this.#move(1, 1);
    let lowest = 0;
    let products = 0;
    let total = 0;
    for (let e = 0; e < this.count; e++) lowest = Math.min(lowest, s[e], z[e]);
    for (let e = 0; e < this.count; e++) {
      if (s[e] > REMOTE) continue;
      products += Math.abs(s[e] * z[e]);
      total++;
    }
    // Each pair moves onto the hyperbola s · z = μ, keeping its difference.
    const mu = Math.max(products / total || 0, (lowest * lowest) / Math.max(total, 1), 1);
    for (let e = 0; e < this.count; e++) {
      ds[e] = s[e] - z[e];
      const larger = (Math.abs(ds[e]) + Math.sqrt(ds[e] * ds[e] + 4 * mu)) / 2;
      s[e] = ds[e] > 0 ? larger : mu / larger;
      z[e] = mu / s[e];
    }
    this.#measure();
    return true;
  }

  /** One iteration. False if the system could not be factored. */
  advance(interrupted: (() => boolean) | undefined): boolean {
    const { s, z, ds, dz, surplus, count } = this;
    for (let e = 0; e < count; e++) surplus[e] = s[e] * z[e];
    if (!this.#solve(true, interrupted)) return false;
    if (count > 0) {
      const primal = Math.min(1, room(s, ds, count));
      const dual = Math.min(1, room(z, dz, count));
      const now = dot(s.subarray(0, count), z);
      let predicted = 0;
      for (let e = 0; e < count; e++) predicted += (s[e] + primal * ds[e]) * (z[e] + dual * dz[e]);
      const target = (Math.min(1, predicted / now) ** 3 * now) / count;
      for (let e = 0; e < count; e++) surplus[e] += ds[e] * dz[e] - target;
      if (!this.#solve(false, interrupted)) return false;
    }
    this.#move(TO_BOUNDARY * room(s, ds, count), TO_BOUNDARY * room(z, dz, count));
    this.#measure();
    return true;
  }

  /** Writes for each limit the side whose multiplier outweighs its slack, or 0. */
  guessSides(out: Int8Array): void {
    for (let k = 0; k < out.length; k++) out[k] = this.limits.isEquality(k) ? 1 : 0;
    for (let e = 0; e < this.count; e++) {
      const k = this.owners[e];
      if (this.z[e] > this.s[e] && this.signs[e] * this.point.duals[k] > 0) out[k] = this.signs[e];
    }
  }

  #measure(): void {
    const { limits, values, stiffness, gradient, s, z } = this;
    const { x, duals, multipliers } = this.point;
    for (let k = 0; k < limits.count; k++) {
      values[k] = limits.value(k, x);
      stiffness[k] = limits.isEquality(k) ? Infinity : 0;
      if (!limits.isEquality(k)) duals[k] = 0;
    }
    for (let e = 0; e < this.count; e++) {
      const k = this.owners[e];
      const sign = this.signs[e];
      this.infeasibility[e] = sign * (values[k] - limits.target(k, sign)) + s[e];
      stiffness[k] += z[e] / s[e];
      duals[k] += sign * z[e];
    }
    multiplySymmetric(limits.qp.hessian, x, gradient);
    addScaled(gradient, 1, limits.qp.linear);
    addProduct(limits.qp.normals, multipliers.constraints, gradient);
    for (let j = 0; j < limits.n; j++) {
      if (limits.isEquality(j)) duals[j] = -gradient[j];
      gradient[j] += duals[j];
    }
  }

  #factor(interrupted: (() => boolean) | undefined): boolean {
    const { limits, system, stiffness, growth } = this;
    for (let k = 0; k < limits.count; k++) system.diagonal[k] = k < limits.n ? stiffness[k] : 1 / stiffness[k];
    return !!system.factor(
      limits.qp.hessian,
      limits.qp.normals,
      growth * this.shifts.primal,
      growth * this.shifts.dual,
      interrupted,
    );
  }

  /** Newton's direction for the current `surplus`. */
  #solve(refactor: boolean, interrupted: (() => boolean) | undefined): boolean {
    const { limits, system, stiffness, pull, right, direction, owners, signs, s, z, ds, dz, infeasibility, surplus } =
      this;
    pull.fill(0);
    for (let e = 0; e < this.count; e++) pull[owners[e]] += (signs[e] * (z[e] * infeasibility[e] - surplus[e])) / s[e];
    for (let k = 0; k < limits.count; k++) {
      if (k < limits.n) right[k] = -this.gradient[k] - pull[k];
      else
        right[k] = limits.isEquality(k)
          ? limits.lower[k] - this.values[k]
          : stiffness[k] > 0
            ? -pull[k] / stiffness[k]
            : 0;
    }
    if (refactor && !this.#factor(interrupted)) return false;
    while (!(system.solve(right, direction) <= INACCURATE)) {
      if (!system.tighten()) {
        if (this.growth >= LARGEST_GROWTH) break;
        this.growth *= SHIFT_GROWTH;
      }
      if (!this.#factor(interrupted)) return false;
    }
    for (let e = 0; e < this.count; e++) {
      const k = owners[e];
      // A stiff constraint would magnify the error of its product with the direction, so its multiplier speaks for it.
      const change =
        k >= limits.n && stiffness[k] > 1 ? (direction[k] - pull[k]) / stiffness[k] : limits.value(k, direction);
      ds[e] = -infeasibility[e] - signs[e] * change;
      dz[e] = -(surplus[e] + z[e] * ds[e]) / s[e];
    }
    return true;
  }

  #move(primal: number, dual: number): void {
    const { limits, point, direction } = this;
    addScaled(point.x, primal, direction);
    for (let k = limits.n; k < limits.count; k++) point.duals[k] += dual * direction[k];
    for (let e = 0; e < this.count; e++) {
      this.s[e] += primal * this.ds[e];
      this.z[e] += dual * this.dz[e];
    }
  }
}
