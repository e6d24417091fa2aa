import { floats } from "@karush/linalg";
import type { Point, Problem } from "@karush/problem";
import { clonePoint, violationOf } from "@karush/problem/internal";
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
    const unit = given.constraints[i] || Math.min(1, RELATIVE_ALLOWANCE * terms);
    allowances[i] = tolerance * unit + ROUNDING * terms + 2 * noise[1 + i];
  }
  return allowances;
}

/** The constraints that are violated by more than their allowances. */
function listViolated(problem: Problem, point: Point, allowances: Float64Array): number[] {
  const violated: number[] = [];
  for (let i = 0; i < allowances.length; i++)
    if (!(Math.abs(violationOf(problem, point, i)) <= allowances[i])) violated.push(i);
  return violated;
}

/**
 * A constraint that the point fails, if there is one. No value but zero is small beside terms that all vanish, so
 * violations within the tolerance are excused if setting the tiny variables in them to zero makes the point feasible.
 */
export function findViolated(context: CertifierContext, point: Point, allowances: Float64Array): number | undefined {
  const { evaluator, tolerance } = context;
  const { problem } = evaluator;
  const violated = listViolated(problem, point, allowances);
  if (violated.length === 0 || violated.some((i) => !(Math.abs(violationOf(problem, point, i)) <= tolerance)))
    return violated[0];
  const { columnStarts, rowIndices } = point.normals;
  const zeroed = clonePoint(point);
  for (const i of violated) {
    for (const j of rowIndices.subarray(columnStarts[i], columnStarts[i + 1]))
      if (Math.abs(point.x[j]) <= NEAR_ZERO * tolerance * Math.min(1, evaluator.sizeOf(j, 0))) zeroed.x[j] = 0;
  }
  return evaluator.constraints(zeroed) && listViolated(problem, zeroed, allowances).length === 0
    ? undefined
    : violated[0];
}

/** What the point fails of the test of feasibility, or nothing if it passes. */
export function describeViolation(context: CertifierContext, point: Point): string | undefined {
  const { problem } = context.evaluator;
  const allowances = allowancesAt(context, point);
  const i = findViolated(context, point, allowances);
  if (i === undefined) return undefined;
  const violation = brief(Math.abs(violationOf(problem, point, i)));
  return `The violation of ${problem.constraintName(i)} is ${violation}, above ${brief(allowances[i])}`;
}
