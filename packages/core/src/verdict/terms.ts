import type { Point } from "@karush/problem";
import { isCalibrated } from "@karush/problem/internal";
import type { MethodContext, MethodRun } from "../method.js";
import type { Result } from "../result.js";

/** A change below this share of the objective may be rounding. One near zero counts as a share of its size. */
export const OBJECTIVE_ROUNDING = 1e-13;
const SMALLEST_OBJECTIVE = 1e-3;

/** Two noisy values may differ by twice their error, and the estimate of that error may be out by as much again. */
const NOISE_FACTOR = 4;

/** The second test allows this many times the tolerance, and a better point must gain as much. */
export const SECOND_TEST_FACTOR = 100;

/** A Newton step below this share of the variables' sizes shows a point that has settled. */
export const SHORT_STEP = 1e-6;

/** Further from stationary than this, finding a better point is the method's job, and its failure should show. */
export const NEARLY_STATIONARY = 1e-3;

/** The terms on which a point is judged. */
export interface CertifierContext
  extends Pick<MethodContext, "evaluator" | "tolerance" | "interrupted" | "isFeasible" | "keep"> {
  /** Whether the problem's second derivatives may be called. */
  readonly exact: boolean;
  /** A method's own view of the curvature. It may suggest a way down, and proves nothing. */
  readonly method?: Pick<MethodRun, "examine">;
}

/** What a point has earned. */
export interface Verdict {
  /** A `doubtful` point is stationary and may be no minimum. `unfinished` means that a limit cut the checks short. */
  readonly outcome: "optimal" | "not-stationary" | "refuted" | "doubtful" | "unfinished";
  /** What is known, as sentences without the last full stop. */
  readonly message: string;
  readonly kind: Result["secondOrder"];
  /** With `refuted`, a feasible point that is better. */
  readonly better?: Point;
  /** With `optimal`, the Newton step of the certifier's model, which may be more accurate than the method's. */
  readonly polish?: Float64Array;
  /** Whether the functions' values have belied the differences. */
  readonly modelMismatch?: boolean;
}

/** The change of the objective at the point that may be rounding or noise. */
export function roundingAt({ evaluator }: CertifierContext, point: Point): number {
  const least = SMALLEST_OBJECTIVE * Math.min(1, evaluator.sizes.objective);
  const told = NOISE_FACTOR * (evaluator.problem.objectiveError?.(point.x) ?? 0);
  const assumed = OBJECTIVE_ROUNDING * (isCalibrated(evaluator) ? least : Math.max(Math.abs(point.objective), least));
  const noise = evaluator.derivativeSource === "exact" ? 0 : NOISE_FACTOR * evaluator.accuracy.value(point);
  return Math.max(assumed, told, noise);
}

/** The error of the Lagrangian's estimated gradient, in the units of `KktError.slope`. Zero for exact derivatives. */
export function resolutionAt({ evaluator }: Pick<CertifierContext, "evaluator">, point: Point): number {
  if (evaluator.derivativeSource === "exact") return 0;
  const { sizes, accuracy } = evaluator;
  return (
    accuracy.slopes(point).reduce((most, error, j) => Math.max(most, error * sizes.variable(j, point.x[j])), 0) /
    sizes.objective
  );
}
