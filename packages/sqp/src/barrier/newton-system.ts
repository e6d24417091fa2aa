import type { MethodContext } from "@karush/core";
import { copyInto, floats, KktSystem, matrixOn, maxNorm, type SymmetricSolver, scaleInto } from "@karush/linalg";
import { internal } from "@karush/problem/internal";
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

/**
 * The equality-constrained QP of a barrier step, in scaled units, with the slacks eliminated:
 * [H + Σₓ + δ, N; Nᵀ, −1 / (Σₛ + δ)] [dx; dy] = −[∇ₓL; c − s + ∇ₛL / (Σₛ + δ)].
 */
export class NewtonSystem {
  private readonly arrays = this.interior.arrays;
  private readonly kernels = this.interior.kernels;
  /** The step of the multipliers. */
  readonly change: Float64Array = this.arrays.solution.subarray(this.arrays.x.length);
  /** δ in the last factorisation. */
  shift = 0;
  private dualShift = 0;
  private readonly kkt: KktSystem;
  private readonly lower = matrixOn(this.parts.hessian.matrix.lower);
  private readonly normals = matrixOn(this.context.point.normals, this.arrays.normals);
  /** The factor on the Hessian. */
  private weight = 1;
  private readonly unscaled: Float64Array = floats(this.change.length);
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
    const { matrix } = parts.hessian;
    this.kkt = context.keep("barrier", () =>
      solver ? new KktSystem(matrix, this.normals, solver) : internal(context.evaluator).systemFor(matrix),
    );
  }

  /** Reads the derivatives at the current point, with these shares of the Hessian and of the objective's gradient. */
  load(share: number = 1, slope: number = 1): void {
    const { scales, hessian } = this.parts;
    const { arrays } = this;
    this.probed = false;
    this.weight = share * scales.objective;
    scaleInto(hessian.matrix.lower.values, this.weight, this.lower.values);
    copyInto(this.context.point.gradient, arrays.linear);
    copyInto(this.context.point.normals.values, arrays.normals);
    this.kernels.scaleDerivatives(arrays, slope * scales.objective);
  }

  /** The multipliers after this step, in the problem's units. */
  multipliersAfter(step: number): Float64Array {
    const { change, unscaled } = this;
    const [{ y, scales }, { objective }] = [this.arrays, this.parts.scales];
    for (let i = 0; i < y.length; i++) unscaled[i] = ((y[i] + step * change[i]) * scales[i]) / objective;
    return unscaled;
  }

  /** Takes y from the point, and raises each side's multiplier to the force that the point has against it. */
  adoptMultipliers(): void {
    const { scales } = this.parts;
    const { owners, signs, z, y, forces } = this.arrays;
    for (let i = 0; i < y.length; i++)
      y[i] = (scales.objective * this.context.point.multipliers[i]) / scales.constraints[i];
    this.load();
    for (let e = 0; e < z.length; e++) z[e] = Math.max(z[e], -signs[e] * forces[owners[e]]);
  }

  /** Sets y to the multipliers that best cancel the gradient, or to zero if those are absurd. */
  fitMultipliers(): void {
    const { y, stiffness } = this.arrays;
    if (y.fill(0).length === 0) return;
    this.load(0);
    stiffness.fill(0);
    const fitted =
      this.kernels.dualError(this.arrays) > 0 &&
      this.#factor(1, DUAL_SHIFT) &&
      this.solve(this.arrays.residuals.fill(0)) <= USELESS;
    if (fitted && maxNorm(this.change) <= ABSURD_MULTIPLIER) y.set(this.change);
    this.context.point.multipliers.set(this.multipliersAfter(0));
  }

  /** Finds the Newton step for the constraints' residuals c − s, with the least shift that gives the right inertia. */
  find(target: number = this.interior.mu): boolean {
    const { mu } = this.interior;
    const [n, infeasibility] = [this.arrays.x.length, this.arrays.residuals];
    this.kernels.differentiate(this.arrays, target);
    if (this.probed && this.solve(infeasibility) <= USELESS) return true;
    // A shift that has lately had to grow will be needed again, which spares a factorisation without one.
    for (let shift = this.sinceGrowth++ < PERSISTENCE ? this.#nextShift(0) : 0; shift < LARGEST_SHIFT; ) {
      const inertia = this.#factor(shift, this.dependent ? DUAL_SHIFT * mu ** 0.25 : 0);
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
      if (!this.dependent && this.change.length > 0 && (!regular || inertia.positive === n)) this.dependent = true;
      else shift = this.#nextShift(shift);
    }
    return false;
  }

  /** Finds the Gauss–Newton step for ‖c − s‖ at this size, with a barrier of this weight and with this damping. */
  findRestoring(mu: number, damping: number, size: number): boolean {
    this.arrays.y.fill(0);
    this.load(0, 0);
    this.kernels.differentiate(this.arrays, mu);
    return !!this.#factor(damping, size) && this.solve(this.arrays.residuals) <= USELESS;
  }

  /** The mean product of the sides after a step for μ = 0, or NaN. The matrix does not depend on μ, so `find` keeps its factors. */
  probe(): number {
    this.probed = this.find(0);
    return this.probed ? this.kernels.productAfter(this.arrays) : Number.NaN;
  }

  /** Solves with the present factors, for these residuals of the constraints. Returns the relative residual. */
  solve(infeasibility: Float64Array): number {
    const { arrays, kernels, shift } = this;
    kernels.writeRight(arrays, infeasibility, shift);
    const error = this.kkt.solve(
      arrays.right,
      arrays.solution,
      Math.max(REFINED, ROUGH * Math.min(1, this.interior.mu)),
    );
    kernels.writeDirection(arrays, infeasibility, shift, this.dualShift);
    return error;
  }

  #nextShift(shift: number): number {
    if (shift > 0 && this.lastShift > 0) this.sinceGrowth = 0;
    if (shift > 0) return shift * (this.lastShift > 0 ? GROWTH : FIRST_GROWTH);
    return this.lastShift > 0 ? Math.max(LEAST_SHIFT, SHRINKING * this.lastShift) : FIRST_SHIFT;
  }

  #factor(shift: number, dualShift: number): ReturnType<KktSystem["factor"]> {
    const terms = this.parts.hessian.matrix.terms.map(({ weight, vector }) => ({
      weight: this.weight * weight,
      vector,
    }));
    [this.shift, this.dualShift] = [shift, dualShift];
    this.kernels.writeDiagonal(this.arrays, shift, dualShift);
    copyInto(this.arrays.right, this.kkt.diagonal);
    return this.kkt.factor({ lower: this.lower, terms }, this.normals, 0, 0, this.context.interrupted);
  }
}
