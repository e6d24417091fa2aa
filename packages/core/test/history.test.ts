import { expect, test } from "vitest";
import { History } from "../src/run/history.js";

function after(errors) {
  const history = new History(1, 1e-8);
  for (const error of errors) history.record({ x: Float64Array.of(1), objective: 1 }, { total: 1, ...error });
  return history;
}

test("a variable has grown only when it has outgrown all the others", () => {
  const grows = (other) => {
    const history = new History(2, 1e-8);
    for (const x of [1, 1e3, 1e6]) history.record({ x: Float64Array.of(x, other), objective: -x }, { total: 1 });
    return history.hasGrown;
  };
  expect([grows(0), grows(1e6)]).toEqual([true, false]);
});

test("a violation that is tiny, though not beside its terms, does not keep the certifier away", () => {
  const settles = (violation) => after(Array(4).fill({ violation, feasibility: 1e-3 })).isSettling;
  expect([settles(1e-13), settles(1e-3)]).toEqual([true, false]);
});
