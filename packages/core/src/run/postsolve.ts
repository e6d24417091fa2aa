import { Evaluator, type Problem } from "@karush/problem";
import { internal, type Reduction, STRUCTURES } from "@karush/problem/internal";
import type { SolveOptions, WarmStart } from "../options.js";
import type { Result } from "../result.js";
import { describeViolation } from "../verdict/feasibility.js";
import { Probe } from "../verdict/probe.js";
import { measureVariation } from "../verdict/variation.js";
import { Budget } from "./budget.js";
import { createContext } from "./context.js";
import { Iterate } from "./iterate.js";

/** A smaller problem to solve first, if there is one. Users' plugins and warm starts expect the problem as posed. */
export function presolve(problem: Problem, { method, stop, warmStart }: SolveOptions): Reduction | undefined {
  return method.presolves && !stop && !warmStart
    ? STRUCTURES.get(problem.hessian ?? problem)?.presolve(problem)
    : undefined;
}

/**
 * Makes the result of a presolved problem one of the problem as posed. Unless it is a solution of that, gives the point to go on
 * from. The verdict's third test compares feasible points, which the two problems share, so only the first two are repeated.
 */
export function postsolve(
  problem: Problem,
  reduction: Reduction,
  result: Result,
  options: SolveOptions,
): WarmStart | undefined {
  const context = { ...createContext(internal(new Evaluator(problem)), options, new Budget({})), exact: true };
  const { point, gauge, tolerance } = context;
  const iterate = new Iterate(context);
  point.x.set(reduction.expand(result.x));
  const isDefined = iterate.verify();
  reduction.recoverMultipliers(result.multipliers, point);
  iterate.accept();
  const best = result.bestFeasible && {
    bestFeasible: { ...result.bestFeasible, x: reduction.expand(result.bestFeasible.x) },
  };
  Object.assign(result, { x: point.x, constraints: point.constraints }, iterate.describe(), best);
  if (result.status !== "optimal" || !isDefined) return { x: problem.start };
  const { dual } = gauge.measure(point, measureVariation(new Probe(context, point)));
  return dual <= tolerance && !describeViolation(context, point) ? undefined : result;
}
