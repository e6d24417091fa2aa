import { expect, test } from "vitest";
import { measureCentrality } from "../src/barrier/centrality.js";
import { Interior } from "../src/barrier/interior.js";
import { barrier, filter } from "../src/index.js";
import { HS71, partsAt, solveWith } from "./support.js";

test("limits are widened, and a value that is in the way moves in as they narrow", () => {
  const { context, parts } = partsAt("var x := 1; minimize f: x; s.t. c: x >= 1;");
  const interior = new Interior(context.evaluator, 0.1);
  interior.limit(context.point, parts.scales, 0.01);
  interior.place(context.point, parts.scales, 0);
  expect(interior.arrays.distances[0]).toBeCloseTo(0.01, 12);
  interior.narrow(0.2);
  expect([interior.arrays.values[1], interior.arrays.distances[0]]).toEqual([
    expect.closeTo(1.008, 12),
    expect.closeTo(0.01, 12),
  ]);
});

test("below the floor, μ waits for the products, and for the other errors only down to the floor", () => {
  const isSolved = (product, error) => {
    const interior = new Interior(partsAt("var x >= 0; minimize f: x;").context.evaluator, 1e-14);
    const { upper, z, distances, forces } = interior.arrays;
    [upper[0], z[0], distances[0], forces[0]] = [Infinity, 1, product, 1 + error];
    return measureCentrality(interior, undefined, 1e-11, 1).isSolved(1e-14);
  };
  expect([isSolved(1e-14, 1e-11), isSolved(1e-14, 1e-9), isSolved(1e-12, 0)]).toEqual([true, false, false]);
});

test("the acceptance forgets when μ changes, and only then", () => {
  const weights = [];
  let fresh = 0;
  const update = { name: "slow", create: () => ({ next: ({ mu }) => (weights.push(mu) % 3 === 0 ? mu / 2 : mu) }) };
  const acceptance = { name: "counted", create: () => ++fresh && filter().create() };
  solveWith(HS71, { globalization: barrier({ update, acceptance }) }, { maxIterations: 8 });
  expect([weights.length, fresh]).toEqual([7, 2 + 2]);
});

test("a tight tolerance is met by lowering μ below its floor, without waiting for a stall", () => {
  const { status, notes } = solveWith(
    "var x >= 0, := 1; minimize f: x^2;",
    { globalization: barrier() },
    { tolerance: 1e-10 },
  );
  expect([status, notes.includes("tiny")]).toEqual(["optimal", false]);
});

test("a fixed variable's slope does not hold μ back", () => {
  const model = (slope) => `var x >= 0, := 3; var y >= 1, <= 1; minimize f: (x - 1)^2 + ${slope} * (y - 1);`;
  const [level, steep] = [0, 3].map((slope) => solveWith(model(slope), { globalization: barrier() }).iterations);
  expect(steep).toBeLessThanOrEqual(level + 1);
});

test("a slack follows its constraint, unless that takes it much nearer to its limit", () => {
  const { context, parts } = partsAt("var x; minimize f: x; s.t. a: x <= 4; b: x <= 4; c: x <= 4; d: x = 0;");
  const interior = new Interior(context.evaluator, 0.1);
  interior.limit(context.point, parts.scales, 0);
  interior.place(context.point, parts.scales, 0);
  const { moves, residuals } = interior.arrays;
  moves.set([0, 2, 2, 2, 0]);
  residuals.set([0.5, 1.5, -9, 0.5]);
  interior.kernels.follow(interior.arrays, residuals);
  expect([...moves]).toEqual([0, 2.5, 2, -7, 0]);
  expect([...residuals]).toEqual([0, 1.5, 0, 0.5]);
});

test("the curvature of a limit with room does not cut the steps", () => {
  const flow = "var p; var q; minimize f: (p - 30)^2 + q^2; s.t. need: p + q = 30; heat: p^2 + q^2 <= 1e6;";
  const acceptance = filter({ ceiling: 1 });
  const result = solveWith(flow, { globalization: barrier({ acceptance }) });
  expect([result.status, result.x[0]]).toEqual(["optimal", expect.closeTo(30, 6)]);
  expect(result.evaluations.objective).toBeLessThanOrEqual(result.iterations + 2);
});

test("when the linearised constraints lead out of the bounds, the barrier restores feasibility by itself", () => {
  // Wächter and Biegler's (2000) example, on which Newton's steps stay infeasible for ever.
  const text = "var x := -2; var s >= 0, := 1; var t >= 0, := 1; minimize f: x; s.t. a: x^2 - s = 1; b: x - t = 0.5;";
  const restoration = { name: "none", create: () => ({ step: () => ({ status: "stalled", message: "not needed" }) }) };
  const { status, x, notes } = solveWith(text, { globalization: barrier(), restoration });
  expect([status, x[0], notes.includes("restoration")]).toEqual(["optimal", expect.closeTo(1, 6), true]);
});

test("a change of scales leaves the barrier's iterate where it is", () => {
  let calls = 0;
  const adapt = (_, factors) => {
    factors.constraints.fill(++calls % 2 ? 1 : 8);
    return true;
  };
  const solve = (scaling) => solveWith(HS71, { globalization: barrier(), scaling });
  const [steady, restless] = [() => false, adapt].map((adapt) => solve({ name: "test", create: () => ({ adapt }) }));
  expect(restless.notes.filter((note) => note === "interior")).toHaveLength(1);
  expect([restless.status, restless.objective]).toEqual(["optimal", expect.closeTo(steady.objective, 7)]);
});
