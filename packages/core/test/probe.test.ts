import { expect, test } from "vitest";
import { ErrorGauge } from "../src/verdict/kkt-error.js";
import { Probe } from "../src/verdict/probe.js";
import { walk } from "../src/verdict/walk.js";
import { contextAt, linear } from "./support.js";

const along = (...entries) => Float64Array.from(entries);

function probeAt(problem, multipliers) {
  const context = contextAt(problem, multipliers);
  return new Probe({ ...context, gauge: new ErrorGauge(context.evaluator, 1e-8) }, context.point);
}

const SLOPE = { minimize: linear(1, 0).value, gradient: linear(1, 0).gradient, start: [1, 1] };

test("a constraint in the way limits the room, and one that the direction runs along does not", () => {
  const probe = probeAt({ ...SLOPE, constraints: [{ ...linear(2, 0), upper: 8 }] });
  expect([along(1, 0), along(-1, 0), along(0, 1)].map((direction) => probe.room(direction, 0.5))).toEqual([
    6,
    Infinity,
    Infinity,
  ]);
});

test("it tells a move of one variable from a mixture", () => {
  const probe = probeAt(SLOPE);
  expect([probe.movesOne(along(1, 0.01)), probe.movesOne(along(1, 1))]).toEqual([true, false]);
});

test("a better point must be defined, and gain more than is asked", () => {
  const probe = probeAt({ ...SLOPE, minimize: ([x]) => (x > 0 ? x : Number.NaN) });
  const gains = [
    [0.5, 0.4],
    [0.5, 0.6],
    [2, 0],
  ].map(([step, least]) => probe.confirm(along(-1, 0), step, least));
  expect(gains).toEqual([true, false, false]);
});

test("a walk finds a dip between level ground and a wall, in any units", () => {
  const minimize = ([x]) => (x > 1900 ? 1 : x > 1300 && x < 1600 ? -1 : 0);
  const probe = probeAt({ minimize, gradient: () => [0], start: [1000] });
  expect(walk(probe, along(-1), 0.1)).toEqual(["level", "falls"]);
});

test("and one that lies far beyond a size that is too small", () => {
  const probe = probeAt({ minimize: ([x]) => 1 + x ** 4 - x * x, gradient: () => [0], start: [1e-12] });
  expect(walk(probe, along(1), 1e-8)[0]).toBe("falls");
});

test("and one that is much nearer than its first step", () => {
  const probe = probeAt({ minimize: ([x]) => (x - 1) ** 3 + 1e3 * (x - 1) ** 4, gradient: () => [0], start: [1] });
  expect(walk(probe, along(1), 1e-14)).toEqual(["rises", "falls"]);
});
