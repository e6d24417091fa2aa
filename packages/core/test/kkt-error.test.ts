import { expect, test } from "vitest";
import { ErrorGauge } from "../src/verdict/kkt-error.js";
import { contextAt, linear } from "./support.js";

function errorOf({ value, gradient }, start, constraints, multipliers, scale) {
  const { evaluator, point } = contextAt({ minimize: value, gradient, start, constraints, scale }, multipliers);
  return new ErrorGauge(evaluator, 1e-8).estimate(point);
}

test("the violation is the largest, in the user's units", () => {
  const constraints = [5, 2, 4].map((lower) => ({ ...linear(1), lower }));
  expect(errorOf(linear(1), [1], constraints).violation).toBe(4);
});

test("a multiplier counts only on a side that has a limit", () => {
  const [right, wrong] = [{ lower: 1 }, { upper: 1 }].map((limit) =>
    errorOf(linear(1), [1], [{ ...linear(1), ...limit }], [-1]),
  );
  expect([right.total, wrong.stationarity, wrong.slack]).toEqual([0, 1, 0]);
});

test("a residual is measured beside the forces that it is left from", () => {
  const constraints = [
    { ...linear(1, 0), equals: 1 },
    { ...linear(1, -1), equals: 0 },
  ];
  const { stationarity } = errorOf(linear(0, 1e6), [1, 1], constraints, [-1e6 + 1, 1e6]);
  expect(stationarity).toBeCloseTo(1e-6, 9);
});

test("many small gaps that add up are no solution", () => {
  const count = 2000;
  const constraints = Array.from({ length: count }, () => ({ ...linear(1), lower: 0 }));
  const cancelling = constraints.map(({ value, gradient }) => ({ value, gradient, upper: 1e-8 }));
  const multipliers = [...constraints.map(() => -1), ...cancelling.map(() => 1 - 1 / count)];
  const { complementarity, slack } = errorOf(linear(1), [5e-9], [...constraints, ...cancelling], multipliers, {
    variables: 1,
  });
  expect(slack).toBeCloseTo(2e-5, 7);
  expect(complementarity).toBeGreaterThan(1e-7);
});

test("large terms excuse their rounding, and no more", () => {
  const errorAt = (equals) => errorOf(linear(1, 1), [1e9, 1e9], [{ ...linear(1, -1), equals }], [0]).feasibility;
  expect([errorAt(1e-6), errorAt(1e-4)]).toEqual([0, expect.closeTo(1e-4, 5)]);
});
