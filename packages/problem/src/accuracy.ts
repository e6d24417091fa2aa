import { floats } from "@karush/linalg";
import type { Differences } from "./differences/differences.js";
import type { NoiseLevels } from "./differences/noise.js";
import type { Point } from "./problem.js";
import type { Sizes } from "./sizes/sizes.js";

/** How far the values and first derivatives at the last point differentiated can be trusted. */
export interface Accuracy {
  /** How the functions have shown themselves to be less than smooth, if they have. */
  readonly roughness: "noisy" | "stepped" | "kinked" | undefined;
  /** A bound on the error of the Lagrangian's value. */
  value(point: Point): number;
  /** A bound on the error of constraint i's value, where that has been measured or given. Else zero. */
  constraint(i: number): number;
  /** Bounds on the errors in the Lagrangian's gradient, which are zero for exact derivatives. */
  slopes(point: Point): Float64Array;
}

/** The share by which gradients from each source may be wrong, so that dependent ones seem independent by as much. */
export const RELATIVE_ERRORS = { exact: 0, central: 1e-8, forward: 1e-6 };

export class DifferenceAccuracy implements Accuracy {
  constructor(
    private readonly differences: Differences | undefined,
    private readonly noise: NoiseLevels,
    private readonly sizes: Sizes,
  ) {}

  get roughness(): Accuracy["roughness"] {
    return this.differences?.all.find((slopes) => slopes.roughness)?.roughness;
  }

  value({ objective, multipliers, constraints }: Point): number {
    const rows = this.differences?.constraints?.noise;
    let error = Math.max(this.differences?.objective?.noise[0] ?? 0, Number.EPSILON * Math.abs(objective));
    for (let i = 0; i < multipliers.length; i++) {
      const rounding = Number.EPSILON * Math.abs(constraints[i]);
      error += Math.abs(multipliers[i]) * Math.max(rows?.[i] ?? Number.EPSILON * this.sizes.constraints[i], rounding);
    }
    return error;
  }

  /** The known error of the objective's value, and then of each constraint's. */
  get levels(): Float64Array {
    return this.differences?.constraints?.roughness ? this.noise.levels : this.noise.given;
  }

  constraint(i: number): number {
    return this.levels[1 + i];
  }

  slopes({ x, multipliers }: Point): Float64Array {
    const { differences, sizes } = this;
    const errors = floats(x.length);
    differences?.objective?.addErrors(x, [1], [sizes.objective], errors);
    differences?.constraints?.addErrors(x, multipliers, sizes.constraints, errors);
    return errors;
  }
}
