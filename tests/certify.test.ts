import * as k from "karush";
import { expect, test } from "vitest";
import { expectClose } from "./support/index.js";

const disc = k.readMod("var x >= -5; var y; minimize f: x * y; s.t. rim: x^2 + y^2 <= 2;");

test("a minimum is certified, with the multipliers that fit", () => {
  const { optimal, secondOrder, multipliers, better } = k.certify(disc, [1, -1]);
  expect([optimal, secondOrder, better]).toEqual([true, "minimum", undefined]);
  expectClose(multipliers.constraints, [0.5]);
});

test("a saddle is refuted by a feasible point that is lower", () => {
  const { optimal, secondOrder, better } = k.certify(disc, [0, 0]);
  expect([optimal, secondOrder]).toEqual([false, "saddle"]);
  expect(better.objective).toBe(better.x[0] * better.x[1]);
  expect(better.objective).toBeLessThan(0);
  expect(Math.hypot(...better.x)).toBeLessThanOrEqual(Math.SQRT2);
});

test.each([
  [[0.5, -0.5], /above 1e-8/],
  [[2, -2], /above 1e-8/],
  [[-6, 0], /x is outside its bounds/],
])("%j is refused", (at, message) => {
  expect(k.certify(disc, at)).toMatchObject({ optimal: false, message: expect.stringMatching(message) });
});

test("it agrees with a solve, keeps no memory, and works from values alone", () => {
  const problem = { maximize: ([x, y]) => -((x - 1) ** 2) - 3 * (y - x) ** 2, start: [5, 0] };
  const { x } = k.solve(problem);
  expect(k.certify(problem, x)).toMatchObject({ optimal: true, secondOrder: "maximum" });
  expect(k.certify(problem, x)).toEqual(k.certify(problem, x));
});

test("a method's context survives a spread, and its questions change nothing", () => {
  const curious = {
    name: "curious",
    create(context) {
      const copy = { ...context };
      const run = k.sqp().create(copy);
      const step = () => {
        const far = structuredClone(copy.point);
        far.gradient.fill(1e9);
        far.multipliers.fill(-1);
        const before = JSON.stringify(far);
        expect([copy.errorAt(far) > 0, copy.isFeasible(far), copy.keep("k", () => 1)]).toEqual([
          true,
          expect.any(Boolean),
          1,
        ]);
        expect(JSON.stringify(far)).toBe(before);
        return run.step();
      };
      return { ...run, step };
    },
  };
  const warmStart = { x: [0.3, 0.1] };
  const { seconds, ...expected } = k.solve(disc, { warmStart });
  expect(k.solve(disc, { method: curious, warmStart })).toMatchObject(expected);
});

test("a method that has stalled short of a solution may recover", () => {
  const create = (context) => {
    let run = { step: () => ({ status: "stalled", message: "Not this way" }) };
    const recover = () => {
      run = k.sqp().create(context);
      return true;
    };
    return { step: () => run.step(), recover };
  };
  expectClose(k.solve(disc, { method: { name: "second-wind", create }, warmStart: { x: [0.3, -0.1] } }).x, [1, -1]);
});

test.each([1e9, 1e12, 1e15, 1e18])("multipliers of %d that cancel each other prove nothing", (size) => {
  const twice = k.readMod("var x; var y; minimize f: (x - 2)^2 + y^2; s.t. a: x + y = 1; s.t. b: 2 * x + 2 * y = 2;");
  const constraints = [2 * size + 1, -size];
  expect(k.certify(twice, [1.501, -0.501], { multipliers: constraints }).optimal).toBe(false);
  const result = k.solve(twice, { warmStart: { x: [2.5, -1.5], multipliers: { constraints } } });
  expect(result.objective).toBeCloseTo(0.5, 8);
});
