import type { Ending, MethodContext } from "../method.js";
import type { Result } from "../result.js";
import { withJson } from "../saved/json.js";
import type { Conclusion } from "./conclusion.js";
import type { History } from "./history.js";
import type { Iterate } from "./iterate.js";

/** What a result says beyond its point. */
export interface Account extends Conclusion, Pick<Result, "secondOrder" | "iterations" | "seconds" | "memory"> {
  readonly conflict?: Ending["conflict"];
}

/** The result of a solve, in the user's units and in memory of its own. */
export function report(
  { problem, evaluator }: MethodContext,
  iterate: Iterate,
  history: History,
  account: Account,
): Result {
  const { point } = iterate;
  const { roughness } = evaluator.accuracy;
  const { status, conflict = [] } = account;
  const kkt = iterate.error
    ? iterate.residuals()
    : { stationarity: Number.NaN, feasibility: Number.NaN, complementarity: Number.NaN };
  const result: { -readonly [K in keyof Result]: Result[K] } = {
    status,
    message:
      status === "stalled" && roughness ? `${account.message}. The functions look ${roughness}` : account.message,
    x: point.x.slice(),
    objective: evaluator.sign * point.objective + 0,
    constraints: point.constraints.slice(),
    multipliers: { constraints: point.multipliers.slice(), bounds: iterate.boundMultipliers.slice() },
    kkt,
    secondOrder: account.secondOrder,
    iterations: account.iterations,
    evaluations: evaluator.counts,
    seconds: account.seconds,
    memory: account.memory,
  };
  if (status === "infeasible") result.conflict = conflict.map((i) => problem.constraintName(i));
  if (status !== "optimal" && history.bestObjective < Infinity) {
    result.bestFeasible = { x: history.bestX.slice(), objective: evaluator.sign * history.bestObjective };
  }
  return withJson(result);
}
