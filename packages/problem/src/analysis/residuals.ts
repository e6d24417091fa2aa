import { excess, floats } from "@karush/linalg";
import { lagrangianGradient } from "../point.js";
import type { Point, Problem } from "../problem.js";

/** Beside a bound that touches without binding, the multiplier and the gap vanish together, and their product is below this. */
const WEAKLY_ACTIVE = 1e-7;

/** An entry of the gradient below this needs no multiplier. */
const NEGLIGIBLE = 1e-8;

/** The largest residual of each KKT condition, in the problem's own units. */
export interface KktResiduals {
  /** ‖∇f + Aᵀy + z‖∞. */
  readonly stationarity: number;
  /** The largest violation of a constraint or a bound. */
  readonly feasibility: number;
  /** The largest product of an inequality's multiplier and the distance to the limit that its sign stands for. */
  readonly complementarity: number;
}

/** The distance from the value to the limit that the multiplier's sign stands for. */
export function gapFor(multiplier: number, value: number, lower: number, upper: number): number {
  return Math.abs(multiplier > 0 ? upper - value : value - lower);
}

/** Measures points against the KKT conditions, choosing the bound multipliers that fit best. */
export class KktMeasure {
  /** ∇f + Aᵀy at the last point measured. */
  readonly lagrangianGradient: Float64Array = floats(this.problem.start.length);
  /** The z of the last point measured: it cancels an entry of the gradient that pushes against a near bound. */
  readonly boundMultipliers: Float64Array = floats(this.problem.start.length);

  /** Makes room for the problem's points. */
  constructor(private readonly problem: Problem) {}

  /** The residuals at the point. A multiplier whose sign stands for a missing limit is first set to zero. */
  measure(point: Point): KktResiduals {
    const { x, constraints, multipliers } = point;
    const { bounds, constraintBounds } = this.problem;
    let stationarity = 0;
    let feasibility = 0;
    let complementarity = 0;
    for (let i = 0; i < constraints.length; i++) {
      const lower = constraintBounds.lower[i];
      const upper = constraintBounds.upper[i];
      const gap = gapFor(multipliers[i], constraints[i], lower, upper);
      feasibility = Math.max(feasibility, Math.abs(excess(constraints[i], lower, upper)));
      if (gap === Infinity) multipliers[i] = 0;
      else if (lower < upper) complementarity = Math.max(complementarity, Math.abs(multipliers[i]) * gap);
    }
    lagrangianGradient(point, multipliers, this.lagrangianGradient);
    for (let j = 0; j < x.length; j++) {
      const z = -this.lagrangianGradient[j];
      const gap = gapFor(z, x[j], bounds.lower[j], bounds.upper[j]);
      const force = Math.abs(z);
      // A bound takes the entry if that leaves the smaller residual, |z| · gap, and if |z| outweighs the gap or both are small.
      const near = gap < 1 && (gap <= force || (force > NEGLIGIBLE && force * gap <= WEAKLY_ACTIVE));
      this.boundMultipliers[j] = near && z !== 0 ? z : 0;
      if (near) complementarity = Math.max(complementarity, Math.abs(z) * gap);
      else stationarity = Math.max(stationarity, Math.abs(z));
    }
    return { stationarity, feasibility, complementarity };
  }
}
