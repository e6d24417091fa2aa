import { excess, floats } from "@karush/linalg";
import type { Point } from "@karush/problem";
import { brief } from "../criteria/criterion.js";
import { ROUNDING, termsOf } from "./kkt-error.js";
import type { CertifierContext } from "./verdict.js";

/** Beside its terms, a violation may be this many times the tolerance. A degenerate constraint is met no better. */
const RELATIVE_ALLOWANCE = 3;

/** A variable within this many times the tolerance of zero is tried exactly there. */
const NEAR_ZERO = 100;

/** By how much each constraint may be violated: tolerance · min(1, 3 · its terms), and its rounding and noise. */
export function allowancesAt({ evaluator, tolerance }: CertifierContext, point: Point): Float64Array {
  const { given } = evaluator.sizes;
  const noise = evaluator.noise.at(point);
  const allowances = floats(point.constraints.length);
  for (let i = 0; i < allowances.length; i++) {
    const terms = termsOf(point, i);
    allowances[i] =
      tolerance * (given.constraints[i] || Math.min(1, RELATIVE_ALLOWANCE * terms)) +
      ROUNDING * terms +
      2 * noise[1 + i];
  }
  return allowances;
}

/** The constraints that are violated by more than their allowances. */
function listViolated({ evaluator }: CertifierContext, { constraints }: Point, allowances: Float64Array): number[] {
  const { lower, upper } = evaluator.problem.constraintBounds;
  const violated: number[] = [];
  for (let i = 0; i < allowances.length; i++)
    if (!(Math.abs(excess(constraints[i], lower[i], upper[i])) <= allowances[i])) violated.push(i);
  return violated;
}

/**
 * The constraints that a point fails. No value but zero is small beside terms that all vanish, so violations within the
 * tolerance are excused if setting the tiny variables in them to zero makes the point feasible.
 */
export function findViolated(
  context: CertifierContext,
  point: Point,
  allowances: Float64Array = allowancesAt(context, point),
): number[] {
  const { evaluator, tolerance } = context;
  const violated = listViolated(context, point, allowances);
  if (
    violated.length === 0 ||
    listViolated(
      context,
      point,
      allowances.map((allowance) => Math.max(allowance, tolerance)),
    ).length > 0
  )
    return violated;
  const { columnStarts, rowIndices } = point.normals;
  const zeroed = { ...point, x: point.x.slice(), constraints: point.constraints.slice() };
  for (const i of violated) {
    for (const j of rowIndices.subarray(columnStarts[i], columnStarts[i + 1]))
      if (Math.abs(point.x[j]) <= NEAR_ZERO * tolerance * Math.min(1, evaluator.sizeOf(j, 0))) zeroed.x[j] = 0;
  }
  return evaluator.constraints(zeroed) && listViolated(context, zeroed, allowances).length === 0 ? [] : violated;
}

export function describeViolation(context: CertifierContext, point: Point, i: number): string {
  const { problem } = context.evaluator;
  const { lower, upper } = problem.constraintBounds;
  const [violation, allowance] = [excess(point.constraints[i], lower[i], upper[i]), allowancesAt(context, point)[i]];
  return `The violation of ${problem.constraintName(i)} is ${brief(Math.abs(violation))}, above ${brief(allowance)}`;
}
