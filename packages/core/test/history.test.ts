import { expect, test } from "vitest";
import { History } from "../src/run/history.js";

function after(errors) {
  const history = new History(1, 1e-8);
  for (const error of errors) history.record({ x: Float64Array.of(1), objective: 1 }, { total: 1, ...error });
  return history;
}

test("iterates near the constraints for as long as they halve the violation", () => {
  const nearing = (violations) =>
    after(violations.map((violation) => ({ violation, feasibility: 1 }))).isNearingFeasibility;
  expect([nearing([64, 16, 15, 4, 3]), nearing([64, 60, 56, 52, 48])]).toEqual([true, false]);
});

test("a violation that is tiny, though not beside its terms, does not keep the certifier away", () => {
  const settles = (violation) => after(Array(4).fill({ violation, feasibility: 1e-3 })).isSettling;
  expect([settles(1e-13), settles(1e-3)]).toEqual([true, false]);
});
