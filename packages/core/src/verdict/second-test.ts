import type { Point, SecondOrder } from "@karush/problem";
import { brief } from "../criteria/criterion.js";
import type { KktError } from "./kkt-error.js";
import { type CertifierContext, OBJECTIVE_ROUNDING, roundingAt, SECOND_TEST_FACTOR } from "./terms.js";

/** The second test allows no larger residuals than this, unless the tolerance does. */
const LOOSEST = 5e-7;

/** A Newton step is lost in rounding if it moves each variable by less than this share. */
const NEGLIGIBLE_STEP = 1e-11;

/** A difference of gradients spans about this share of a variable's size. */
const CRAMPED = 1e-7;

/** Beside a singularity a flat valley has walls of any steepness, so no slope may be above this share of the objective. */
const STEEPEST_WALL = 1e-3;

export function looseTolerance({ tolerance }: Pick<CertifierContext, "tolerance">): number {
  return Math.max(tolerance, Math.min(SECOND_TEST_FACTOR * tolerance, LOOSEST));
}

/** Whether a point from which no progress is possible meets the constraints and their complementarity well enough. */
export function qualifies(terms: Pick<CertifierContext, "tolerance">, error: KktError): boolean {
  return Math.max(error.distance, error.complementarity) <= looseTolerance(terms);
}

/** Why a point that qualifies is as stationary as rounding allows, if it is. */
export function secondTest(
  terms: CertifierContext,
  point: Point,
  error: KktError,
  second: SecondOrder | undefined,
): string | undefined {
  const loose = looseTolerance(terms);
  if (error.stationarity <= loose) return `the residuals are within ${brief(loose)}`;
  if (!second?.newton || !coversSlopes(terms, point, error, second)) return undefined;
  // Differences of the gradient cannot tell a flat direction from a soft one, along which much may remain to gain.
  if (!terms.exact && (!second.definite || isCramped(terms, point))) return undefined;
  const unmoved = second.newton.direction.every((step, j) => Math.abs(step) <= NEGLIGIBLE_STEP * Math.abs(point.x[j]));
  return unmoved || second.newton.curvature / 2 <= roundingAt(terms, point)
    ? "the Newton step is lost in rounding"
    : undefined;
}

/** Whether some variable is so near a bound, and not on it, that differences of the gradient cannot show its curvature. */
function isCramped({ evaluator }: CertifierContext, { x }: Point): boolean {
  const { lower, upper } = evaluator.problem.bounds;
  return x.some((value, j) => {
    const gap = Math.min(value - lower[j], upper[j] - value);
    return gap > 0 && gap < CRAMPED * evaluator.sizeOf(j, value);
  });
}

/** The Newton step says nothing of a slope along a flat direction, nor of one that a stiff limit of the sparse check hides. */
export function coversSlopes(
  terms: CertifierContext,
  point: Point,
  error: KktError,
  { definite, reduced, flatSlope = 0 }: SecondOrder,
): boolean {
  if (!reduced) return error.slope <= Math.sqrt(OBJECTIVE_ROUNDING);
  if (definite) return true;
  const size = terms.evaluator.sizes.objective;
  const value = Math.abs(point.objective);
  if (error.slope * size > STEEPEST_WALL * Math.max(size, value)) return false;
  return (
    flatSlope <=
    SECOND_TEST_FACTOR * terms.tolerance * Math.max(Math.min(size, Math.max(value, 1)), STEEPEST_WALL * value)
  );
}
