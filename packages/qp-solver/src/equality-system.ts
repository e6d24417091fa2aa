import { addProduct, addScaled, excess, floats, type Inertia, type KktSystem, multiplySymmetric } from "@karush/linalg";
import type { Limits } from "./limits.js";
import type { Candidate, QpMultipliers } from "./qp.js";

/** The program with some limits held as equalities and the rest left out: one linear system. */
export class EqualitySystem {
  /** For each limit, the side that is held, or 0. */
  readonly sides: Int8Array;
  private readonly right: Float64Array;
  private readonly change: Float64Array;
  private readonly gradient: Float64Array;

  constructor(
    private readonly limits: Limits,
    private readonly system: KktSystem,
  ) {
    this.sides = new Int8Array(limits.count);
    this.right = floats(limits.count);
    this.change = floats(limits.count);
    this.gradient = floats(limits.n);
  }

  /** Holds the equalities, and the sides that these multipliers stand for. */
  guess({ bounds, constraints }: QpMultipliers): void {
    const { limits, sides } = this;
    for (let k = 0; k < limits.count; k++) {
      const side = limits.isEquality(k) ? 1 : Math.sign(k < limits.n ? bounds[k] : constraints[k - limits.n]);
      sides[k] = Number.isFinite(limits.target(k, side)) ? side : 0;
    }
  }

  /** Lets go of limits whose multipliers have the wrong sign, and holds violated ones. False if there are neither. */
  revise({ x, duals }: Candidate): boolean {
    const { limits, sides } = this;
    let changed = false;
    for (let k = 0; k < limits.count; k++) {
      const before = sides[k];
      if (before === 0) sides[k] = Math.sign(excess(limits.value(k, x), limits.lower[k], limits.upper[k]));
      else if (before * duals[k] < 0 && !limits.isEquality(k)) sides[k] = duals[k] = 0;
      changed ||= sides[k] !== before;
    }
    return changed;
  }

  factor(primal: number, dual: number, interrupted?: () => boolean): Inertia | undefined {
    const { limits, system, sides } = this;
    for (let k = 0; k < limits.count; k++) system.diagonal[k] = (sides[k] !== 0) === k < limits.n ? Infinity : 0;
    return system.factor(limits.qp.hessian, limits.qp.normals, primal, dual, interrupted);
  }

  /** Corrects the candidate to the stationary point. Where that is not unique, the correction is small. Returns its relative residual. */
  correct({ x, duals, multipliers }: Candidate): number {
    const { limits, sides, right, change, gradient } = this;
    const { n, count } = limits;
    for (let k = 0; k < count; k++) {
      if (k < n && sides[k] !== 0) x[k] = limits.target(k, sides[k]);
      if (sides[k] === 0) duals[k] = 0;
    }
    this.#measureGradient(x, multipliers.constraints);
    for (let k = 0; k < count; k++) {
      right[k] = k < n ? -gradient[k] : sides[k] === 0 ? 0 : limits.target(k, sides[k]) - limits.value(k, x);
    }
    const error = this.system.solve(right, change);
    addScaled(x, 1, change);
    for (let k = n; k < count; k++) duals[k] += change[k];
    this.#measureGradient(x, multipliers.constraints);
    for (let j = 0; j < n; j++) if (sides[j] !== 0) duals[j] = -gradient[j];
    return error;
  }

  #measureGradient(x: Float64Array, y: Float64Array): void {
    const { hessian, linear, normals } = this.limits.qp;
    multiplySymmetric(hessian, x, this.gradient);
    addScaled(this.gradient, 1, linear);
    addProduct(normals, y, this.gradient);
  }
}
