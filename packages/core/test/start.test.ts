import { expect, test } from "vitest";
import { certify, loadResult, solve } from "../src/index.js";
import { History } from "../src/run/history.js";
import { Runaway } from "../src/run/runaway.js";
import { lowerNearby } from "../src/run/start.js";
import { BOWL, contextAt, halving } from "./support.js";

test("a start on a kink is left for a lower point, if there is one", () => {
  const nearby = (sign) =>
    lowerNearby(contextAt({ minimize: ([x]) => sign * Math.abs(x - 1), gradient: () => [0], start: [1] }));
  expect([nearby(-1).objective, nearby(1)]).toEqual([expect.closeTo(-0.01, 9), undefined]);
});

test("a start within rounding of a solution is one, although the objective seems to have no size there", () => {
  expect(solve({ ...BOWL, start: [1 + 1e-12, -2] }, { method: halving(), maxIterations: 0 }).status).toBe("optimal");
});

test("iterates are astray once they have long failed to halve their distance to the constraints", () => {
  const astray = (share) => {
    const history = new History(1, 1e-8);
    return Array.from({ length: 20 }, (_, k) => {
      history.record({ x: [k], objective: 0 }, { distance: share ** k, feasibility: 1, total: 1, violation: 1 });
      return history.feasibilityStagnated;
    }).indexOf(true);
  };
  expect([astray(0.4), astray(0.99)]).toEqual([-1, 15]);
});

test("a violation that is least only far out is no proof of infeasibility", () => {
  const { evaluator } = contextAt({ ...BOWL, names: ["near", "far"] });
  const runaway = new Runaway(evaluator);
  for (const x of [
    [5, 5],
    [5, 1e9],
  ])
    runaway.follow({ x, objective: 1 }, { distance: 1 });
  expect(runaway.review({ status: "infeasible" })).toEqual({
    status: "stalled",
    message: expect.stringContaining("as far grows"),
  });
});

test.each([
  ...["tolerance", "maxIterations", "maxEvaluations", "maxSeconds"].map((key) => [
    key,
    () => solve(BOWL, { method: halving(), [key]: -1 }),
  ]),
  ["tolerence", () => certify(BOWL, [1, -2], { tolerence: 1 })],
  ["saved result", () => loadResult("null")],
])("a bad %s is named", (name, misuse) => expect(misuse).toThrow(name));
