import { type Observer, type Progress, type Result, type StoppingCriterion, solve } from "@karush/core";
import { descent } from "@karush/descent";
import { demand, demandRepeatable, STATELESS, verify } from "./conformance.js";
import { testProblem } from "./problems.js";

const STATUSES = ["optimal", "stalled", "limit", "aborted"];

function run(observers: readonly Observer[]): Result {
  return solve(testProblem("bowl").problem, { method: descent(), observers });
}

/** The snapshots of one whole solve, without its timing. */
function record(): Progress[] {
  const snapshots: Progress[] = [];
  run([{ name: "record", create: () => ({ observe: (progress) => snapshots.push({ ...progress, seconds: 0 }) }) }]);
  return snapshots;
}

/** Throws a `ConformanceError` unless the criterion keeps the promises of `StoppingCriterion`. */
export function checkStoppingCriterion(criterion: StoppingCriterion): void {
  const answers = (): unknown[] => {
    const state = criterion.create();
    return record().map((progress) => {
      const stop = state.test(progress);
      demand(
        stop === undefined || (STATUSES.includes(stop?.status) && typeof stop.message === "string"),
        `it gave ${JSON.stringify(stop)}`,
      );
      return stop;
    });
  };
  verify(criterion, {
    "It gives nothing, or a status with a message": answers,
    "Its tolerance, if it has one, is positive": () =>
      demand((criterion.tolerance ?? 1) > 0, `it is ${criterion.tolerance}`),
    [STATELESS]: () => demandRepeatable(answers),
  });
}

/** Throws a `ConformanceError` unless the observer keeps the promises of `Observer`. */
export function checkObserver(observer: Observer): void {
  const outcome = (result: Result): string => JSON.stringify({ ...result, seconds: 0 });
  verify(observer, {
    "It leaves the solve and its result as they are": () =>
      demand(outcome(run([observer])) === outcome(run([])), "the result differs"),
    "It bears a solve that has no iterate": () =>
      solve({ minimize: () => Number.NaN, start: [0] }, { method: descent(), observers: [observer] }),
  });
}
