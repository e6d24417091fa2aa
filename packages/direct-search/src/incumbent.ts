import type { MethodContext } from "@karush/core";
import { type CertifierContext, project, refit } from "@karush/core/internal";
import { stepFrom } from "@karush/linalg";
import { copyPoint, type Point } from "@karush/problem";
import { clonePoint, violationOf } from "@karush/problem/internal";

/** A step s must gain this share of s² times the function's size, which makes the steps tend to zero. */
const SUFFICIENT = 1e-9;

/** The best point so far. A feasible point beats any other, and the others are ranked by their violation. */
export interface Incumbent {
  /** Runs a search from the solve's iterate. True if that finds a better point, which becomes the iterate. */
  improve(search: () => void): boolean;
  /** Tries a move of this relative length, and returns to the constraints. True if that is the new best. */
  tryMove(move: Float64Array, length: number): boolean;
}

export function createIncumbent(context: MethodContext): Incumbent {
  const { problem, evaluator, point } = context;
  const core = context as MethodContext & CertifierContext;
  const [best, trial] = [clonePoint(point), clonePoint(point)];
  const violationAt = (at: Point): number =>
    evaluator.sizes.constraints.reduce((sum, size, i) => sum + Math.abs(violationOf(problem, at, i)) / size, 0);
  /** That of the best point, or zero if it is feasible. */
  let violation = 0;
  let hasMoved = false;
  return {
    improve(search) {
      copyPoint(point, best);
      violation = context.isFeasible(point) ? 0 : violationAt(point);
      hasMoved = false;
      search();
      if (!hasMoved || !evaluator.derivatives(best)) return false;
      copyPoint(best, point);
      refit(core, point);
      return true;
    },
    tryMove(move, length) {
      const least = SUFFICIENT * length * length;
      copyPoint(best, trial);
      stepFrom(best.x, 1, move, trial.x);
      const isFeasible = project(core, trial);
      if (!isFeasible) stepFrom(best.x, 1, move, trial.x);
      const isBetter = isFeasible
        ? violation > 0 || trial.objective < best.objective - least * evaluator.sizes.objective
        : violation > 0 && evaluator.values(trial) && violationAt(trial) < violation - least;
      if (!isBetter) return false;
      violation = isFeasible ? 0 : violationAt(trial);
      copyPoint(trial, best);
      hasMoved = true;
      return true;
    },
  };
}
