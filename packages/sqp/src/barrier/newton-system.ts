import type { MethodContext } from "@karush/core";
import type { SymmetricSolver } from "@karush/linalg";
import { addProduct, addScaled, columnDot, floats, KktSystem, maxNorm, scaleInto } from "@karush/linalg";
import { ScaledProgram } from "@karush/qp-solver";
import type { SqpParts } from "../globalization/globalization.js";
import type { Interior } from "./interior.js";

/** Wächter and Biegler's (2006) algorithm IC: the sequence of shifts for a wrong inertia: the first ever, and the factors down and up from the last. */
const FIRST_SHIFT = 1e-4;
const LEAST_SHIFT = 1e-20;
const LARGEST_SHIFT = 1e40;
const SHRINKING = 1 / 3;
const FIRST_GROWTH = 100;
const GROWTH = 8;

/** For this many iterations after the shift has had to grow, no factorisation is tried without one. */
const PERSISTENCE = 2;

/** Dependent constraints get this multiple of μ^¼ on their diagonal. */
const DUAL_SHIFT = 1e-8;

/** A residual above the first share of its right side calls for stricter pivoting, and above the second, for a shift. */
const INACCURATE = 1e-6;
const USELESS = 0.1;

/** While μ is large, a step is an estimate anyway: refinement ends at a relative residual of this share of μ. */
const ROUGH = 1e-7;
const REFINED = 1e-12;

/** In scaled units, first multipliers above this come from nearly dependent constraints. */
const ABSURD_MULTIPLIER = 1e3;

/** A limit on the diagonal of a constraint whose slack is free to follow it. */
const SOFTEST = 1e30;

/**
 * The equality-constrained QP of a barrier step, in scaled units, with the slacks eliminated:
 * [H + Σₓ + δ, N; Nᵀ, −1 / (Σₛ + δ)] [dx; dy] = −[∇ₓL; c − s + ∇ₛL / (Σₛ + δ)].
 */
export class NewtonSystem {
  private readonly solution: Float64Array = floats(this.interior.values.length);
  /** The step of the variables and slacks, and that of the multipliers. */
  readonly direction: Float64Array = floats(this.interior.values.length);
  readonly change: Float64Array = this.solution.subarray(this.context.point.normals.rows);
  /** The constraints' multipliers. */
  readonly y: Float64Array = floats(this.context.point.normals.columns);
  /** δ in the last factorisation. */
  shift = 0;
  private readonly kkt: KktSystem;
  private readonly program = new ScaledProgram(this.parts.hessian.matrix, this.context.point.normals);
  /** The barrier function's gradient, the Lagrangian's, and Σ. */
  private readonly gradient: Float64Array = floats(this.interior.values.length);
  private readonly residual: Float64Array = floats(this.interior.values.length);
  private readonly stiffness: Float64Array = floats(this.interior.values.length);
  private readonly right: Float64Array = floats(this.interior.values.length);
  private readonly unscaled: Float64Array = floats(this.context.point.normals.columns);
  private lastShift = 0;
  private sinceGrowth = Infinity;
  private dependent = false;
  private probed = false;

  constructor(
    private readonly context: MethodContext,
    private readonly parts: SqpParts,
    private readonly interior: Interior,
    solver: SymmetricSolver | undefined,
  ) {
    this.kkt = context.keep("barrier", () => new KktSystem(parts.hessian.matrix, context.point.normals, solver));
  }

  /** Reads the derivatives at the current point. */
  load(): void {
    const { scales, hessian } = this.parts;
    const { gradient, normals } = this.context.point;
    this.probed = false;
    this.program.objectiveScale = scales.objective;
    this.program.constraintScales.set(scales.constraints);
    this.program.load(hessian.matrix, gradient, normals);
  }

  /** The largest entry of the Lagrangian's gradient under the sides' own multipliers. */
  dualError(): number {
    const { residual, interior } = this;
    this.addForces(residual.fill(0));
    for (let e = 0; e < interior.count; e++) residual[interior.owners[e]] += interior.signs[e] * interior.z[e];
    let largest = 0;
    for (let k = 0; k < residual.length; k++)
      if (interior.lower[k] < interior.upper[k]) largest = Math.max(largest, Math.abs(residual[k]) * interior.units[k]);
    return largest;
  }

  /** The barrier function's slope along the direction. */
  slope(): number {
    const { gradient, direction } = this;
    const { linear } = this.program;
    let slope = 0;
    for (let k = 0; k < direction.length; k++)
      slope += (gradient[k] + (k < linear.length ? linear[k] : 0)) * direction[k];
    return slope;
  }

  /** The multipliers after this step, in the problem's units. */
  multipliersAfter(step: number): Float64Array {
    const { y, change, unscaled } = this;
    const { scales } = this.parts;
    for (let i = 0; i < y.length; i++)
      unscaled[i] = ((y[i] + step * change[i]) * scales.constraints[i]) / scales.objective;
    return unscaled;
  }

  /** Takes y from the point, and raises each side's multiplier to the force that the point has against it. */
  adoptMultipliers(): void {
    const { y, residual } = this;
    const { scales } = this.parts;
    const { owners, signs, z, count } = this.interior;
    for (let i = 0; i < y.length; i++)
      y[i] = (scales.objective * this.context.point.multipliers[i]) / scales.constraints[i];
    this.load();
    this.addForces(residual.fill(0));
    for (let e = 0; e < count; e++) z[e] = Math.max(z[e], -signs[e] * residual[owners[e]]);
  }

  /** Sets y to the multipliers that best cancel the gradient, or to zero if those are absurd. */
  fitMultipliers(): void {
    const { program, y } = this;
    if (y.length === 0) return;
    this.load();
    program.hessian.lower.values.fill(0);
    for (const term of program.hessian.terms) term.weight = 0;
    y.fill(0);
    this.dualError();
    this.stiffness.fill(0);
    const fitted = this.factor(1, DUAL_SHIFT) && this.solve(y) <= USELESS;
    if (fitted && maxNorm(this.change) <= ABSURD_MULTIPLIER) y.set(this.change);
    this.context.point.multipliers.set(this.multipliersAfter(0));
  }

  /** Finds the Newton step for the constraints' residuals c − s, with the least shift that gives the right inertia. */
  find(infeasibility: Float64Array): boolean {
    const { mu } = this.interior;
    const n = this.program.linear.length;
    this.aim(mu);
    if (this.probed && this.solve(infeasibility) <= USELESS) return true;
    // A shift that has lately had to grow will be needed again, which spares a factorisation without one.
    for (let shift = this.sinceGrowth++ < PERSISTENCE ? this.nextShift(0) : 0; shift < LARGEST_SHIFT; ) {
      const inertia = this.factor(shift, this.dependent ? DUAL_SHIFT * mu ** 0.25 : 0);
      if (!inertia) return false;
      const regular = inertia.zero === 0 && inertia.positive <= n;
      if (regular && inertia.positive === n) {
        const error = this.solve(infeasibility);
        if (!(error <= INACCURATE) && this.kkt.tighten()) continue;
        if (error <= USELESS) {
          this.lastShift = shift || this.lastShift;
          return true;
        }
      } else if (inertia.positive > n && this.dependent && this.kkt.tighten()) continue;
      if (!this.dependent && this.y.length > 0 && (!regular || inertia.positive === n)) this.dependent = true;
      else shift = this.nextShift(shift);
    }
    return false;
  }

  /** The mean product of the sides after a step for μ = 0, or NaN. The matrix does not depend on μ, so `find` keeps its factors. */
  probe(infeasibility: Float64Array): number {
    this.probed = this.find(infeasibility);
    if (!this.probed) return Number.NaN;
    this.aim(0);
    this.solve(infeasibility);
    return this.interior.productAfter(this.direction);
  }

  /** Solves with the present factors, for these residuals of the constraints. Returns the relative residual. */
  solve(infeasibility: Float64Array): number {
    const { right, residual, solution, direction, stiffness, shift } = this;
    const { lower, upper } = this.interior;
    const { normals } = this.program;
    const n = normals.rows;
    scaleInto(residual, -1, right);
    for (let k = n; k < right.length; k++)
      right[k] = -infeasibility[k - n] - (lower[k] < upper[k] ? residual[k] * this.softness(k) : 0);
    const error = this.kkt.solve(right, solution, Math.max(REFINED, ROUGH * Math.min(1, this.interior.mu)));
    direction.set(solution);
    for (let k = n; k < right.length; k++) {
      // Each formula for a slack's step magnifies the error of the solution where the other does not.
      if (lower[k] === upper[k]) direction[k] = 0;
      else if (stiffness[k] + shift > 1) direction[k] = (solution[k] - residual[k]) * this.softness(k);
      else direction[k] = infeasibility[k - n] + columnDot(normals, k - n, solution);
    }
    return error;
  }

  /** Makes the right side that of the barrier problem with this weight. */
  private aim(mu: number): void {
    this.interior.differentiate(mu, this.gradient, this.stiffness);
    this.residual.set(this.gradient);
    this.addForces(this.residual);
  }

  private softness(k: number): number {
    return Math.min(1 / (this.stiffness[k] + this.shift), SOFTEST);
  }

  /** Adds the gradient of f + yᵀ(c − s). */
  private addForces(out: Float64Array): void {
    const { linear, normals } = this.program;
    addScaled(out.subarray(0, linear.length), 1, linear);
    addProduct(normals, this.y, out);
    addScaled(out.subarray(linear.length), -1, this.y);
  }

  private nextShift(shift: number): number {
    if (shift > 0 && this.lastShift > 0) this.sinceGrowth = 0;
    if (shift > 0) return shift * (this.lastShift > 0 ? GROWTH : FIRST_GROWTH);
    return this.lastShift > 0 ? Math.max(LEAST_SHIFT, SHRINKING * this.lastShift) : FIRST_SHIFT;
  }

  private factor(shift: number, dualShift: number): ReturnType<KktSystem["factor"]> {
    const { diagonal } = this.kkt;
    const { lower, upper } = this.interior;
    const { hessian, normals } = this.program;
    this.shift = shift;
    for (let k = 0; k < diagonal.length; k++) {
      if (k < normals.rows)
        diagonal[k] = lower[k] < upper[k] ? this.stiffness[k] + shift / this.interior.units[k] ** 2 : Infinity;
      else if (lower[k] === upper[k]) diagonal[k] = dualShift;
      else diagonal[k] = lower[k] > -Infinity || upper[k] < Infinity ? this.softness(k) + dualShift : Infinity;
    }
    return this.kkt.factor(hessian, normals, 0, 0, this.context.interrupted);
  }
}
