import { floats } from "@karush/linalg";
import type { Evaluator, Point } from "@karush/problem";
import { weightedViolation } from "@karush/problem/internal";
import type { Standing } from "../acceptance/acceptance.js";

/** The factors on a problem's functions. They start at 1, and must stay positive and finite. */
export interface Factors {
  objective: number;
  readonly constraints: Float64Array;
}

/** A scaling's state for one solve. */
export interface Scaler {
  /**
   * Is called before each step, and may change the factors. After the first call it must return true if it has. The
   * acceptance then forgets all that it knew, so changes should be few.
   */
  adapt(point: Point, factors: Factors): boolean;
}

/** A strategy for choosing the units in which SQP compares the objective with the violation. */
export interface Scaling {
  /** The name in messages and tables. */
  readonly name: string;
  /** Makes the state for one solve, before any evaluation. */
  create(evaluator: Evaluator): Scaler;
}

/** The units in which SQP compares the problem's functions. */
export interface Scales {
  /** The factor on the objective. */
  readonly objective: number;
  /** The factor on each constraint. */
  readonly constraints: Float64Array;
  /** The scaled objective and violation of a point whose values are known. */
  standing(point: Point): Standing;
}

/** The scales of one solve, as a scaling keeps them. */
export class AdaptedScales implements Scales, Factors {
  objective = 1;
  readonly constraints: Float64Array = floats(this.evaluator.problem.normalsPattern.columns).fill(1);
  private readonly scaler: Scaler = this.scaling.create(this.evaluator);

  constructor(
    private readonly evaluator: Evaluator,
    private readonly scaling: Scaling,
  ) {}

  /** True if the factors have changed. */
  adapt(point: Point): boolean {
    return this.scaler.adapt(point, this);
  }

  standing(point: Point): Standing {
    const violation = weightedViolation(this.evaluator.problem, point, this.constraints);
    return { objective: this.objective * point.objective, violation };
  }
}
