import * as k from "karush";
import { expect, test } from "vitest";
import { expectClose } from "./support/index.js";

const range = (n) => Array.from({ length: n }, (_, j) => j);

function expectSolved(result, objective, tolerance = 1e-6) {
  expect(result.status, result.message).toBe("optimal");
  expectClose([result.objective], [objective], tolerance);
}

test("a sum of 10,000 terms has a Hessian with as few entries as its structure", () => {
  const problem = k.readMod("var x {0..10000}; minimize f: sum {j in 1..10000} (x[j] - x[j - 1] - 1)^2 + x[0]^2;");
  expect(problem.hessianPattern().rowIndices.length).toBe(20_001);
  expectSolved(k.solve(problem), 0);
});

test("bounds alone, on a concave objective from its maximum", () => {
  expectSolved(k.solve(k.readMod("var x {1..2000} >= -1, <= 1; minimize f: -sum {j in 1..2000} x[j]^2;")), -2000);
});

test("three variables and 10,000 constraints: the best line through a parabola", () => {
  const text = `var a; var b; var error; minimize f: error; param t {i in 0..5000} := i / 5000;
    s.t. above {i in 0..5000}: a + b * t[i] - t[i]^2 <= error; s.t. below {i in 0..5000}: t[i]^2 - a - b * t[i] <= error;`;
  expectSolved(k.solve(k.readMod(text)), 1 / 8);
});

test("a large infeasible problem names its conflict", () => {
  const text =
    "var x {1..600} >= 0; minimize f: sum {j in 1..600} x[j]^2; s.t. low: sum {j in 1..600} x[j] <= 1; s.t. high: x[1] + x[2] >= 2;";
  expect(k.solve(k.readMod(text))).toMatchObject({ status: "infeasible", conflict: ["low", "high"] });
});

test("a large problem with dependent equalities and no interior", () => {
  const text = `var x {1..800} >= 0; minimize f: sum {j in 1..800} (x[j] - 1)^2;
    s.t. pinned {j in 1..400, copy in 1..2}: x[j] + x[if j < 400 then j + 1 else 1] = 0;`;
  expectSolved(k.solve(k.readMod(text)), 400);
});

test("a large unbounded problem", () => {
  expect(
    k.solve(
      k.readMod("var x {1..600} >= 0; maximize f: sum {j in 1..600} x[j]; s.t. c {j in 2..600}: x[j] = x[j - 1];"),
    ).status,
  ).toBe("unbounded");
});

const n = 2000;
const chain = {
  minimize: (x) => x.reduce((sum, v) => sum + (v - 2) ** 2, 0),
  gradient: (x) => x.map((v) => 2 * (v - 2)),
  start: new Array(n).fill(0.5),
};
const pairs = {
  value: (x) => range(n / 2).map((i) => x[2 * i] ** 2 + x[2 * i + 1] ** 2),
  jacobianPattern: range(n).map((j) => [j >> 1, j]),
  upper: 2,
};

test("sparse callbacks with exact Hessians", () => {
  const hessianPattern = range(n).map((j) => [j, j]);
  const constraint = {
    ...pairs,
    jacobian: (x) => x.map((v) => 2 * v),
    hessianPattern,
    weightedHessian: (_, y) => range(n).map((j) => 2 * y[j >> 1]),
  };
  expectSolved(
    k.solve({ ...chain, hessianPattern, hessian: () => new Array(n).fill(2), constraints: [constraint] }),
    n,
  );
});

test("a pattern lets finite differences share evaluations, under a limited-memory Hessian", () => {
  const result = k.solve({ ...chain, constraints: [pairs] });
  expectSolved(result, n);
  expect(result.evaluations.constraints).toBeLessThan(n / 2);
});

test("a long sum's rounding does not stop L-BFGS short", () => {
  const problem = k.readMod(
    "var x {1..3000} := 2; minimize f: sum {j in 2..3000} ((x[j - 1]^2 + x[j]^2)^2 - 4 * x[j - 1] + 3);",
  );
  expectSolved(k.solve({ ...problem, hessian: undefined }), k.solve(problem).objective);
});

const SQUARED_SUM = "var x {1..100000}; minimize f: (sum {j in 1..100000} x[j] - 1)^2;";

test("what will not fit in memory is refused, with its size and what to try", () => {
  const huge = { minimize: () => 0, gradient: (x) => x, start: new Array(100_000).fill(1) };
  expect(() => k.solve(huge, { method: k.sqp({ hessian: k.bfgs() }) })).toThrow(/GiB.*lbfgs/);
  const totals = (x) => new Float64Array(x.length).fill(x.reduce((sum, v) => sum + v));
  expect(() => k.solve({ ...huge, constraints: [{ value: totals, upper: 1 }] })).toThrow(/GiB.*sparsity pattern/);
  expect(() => k.solve(k.readMod(SQUARED_SUM), { method: k.sqp({ hessian: k.exactHessian() }) })).toThrow(/GiB/);
});

test("the default method needs no dense Hessian for the square of a long sum", () => {
  const { status, x } = k.solve(k.readMod(SQUARED_SUM));
  expect(status).toBe("optimal");
  expect(x.reduce((sum, v) => sum + v)).toBeCloseTo(1, 8);
});

test("the time limit holds inside a subproblem", () => {
  const inner = k.activeSet();
  const statuses = [];
  const create = (qp) => {
    const run = inner.create(qp);
    return {
      solve(settings) {
        while (!settings.interrupted());
        const solution = run.solve(settings);
        statuses.push(solution.status);
        return solution;
      },
    };
  };
  const problem = k.readMod("var x {1..20} <= 1; minimize f: sum {j in 1..20} (x[j] - 2)^2;");
  expect(k.solve(problem, { method: k.sqp({ qp: { ...inner, create } }), maxSeconds: 0.5 }).status).toBe("limit");
  expect(new Set(statuses)).toEqual(new Set(["limit"]));
});

test("a warm re-solve of a large problem takes fewer iterations", () => {
  const model = new k.Model();
  const x = model.variables("x", 600, { lower: 0 });
  const shift = model.parameter("shift", 0);
  model.constraint("total", model.sum(x), { upper: 100 });
  model.minimize(model.sum(x, (v, j) => model.formula`cosh(${v} - ${Math.sin(j)} - ${shift})`));
  const solver = k.prepare(model.build());
  solver.solve();
  const warm = solver.solve({ parameters: { shift: 0.001 } });
  const cold = k.solve(solver.problem);
  expectSolved(warm, cold.objective);
  expect(warm.iterations).toBeLessThan(cold.iterations);
});

test("a function of a sum of 30,000 variables needs no dense Hessian, and its saddle is left", () => {
  const text = `var x {1..30000}; var y; var s = sum {j in 1..30000} x[j];
    minimize f: sum {j in 1..30000} x[j]^2 + y^2 - s^2 / 1e4 + s^4 / 1e8;`;
  expectSolved(k.solve(k.readMod(text)), -1 / 9);
});

test("a small problem with many sparse constraints goes to the barrier, unless its start is warm", () => {
  const notes = [];
  const observers = [{ name: "notes", create: () => ({ observe: ({ note }) => notes.push(note) }) }];
  const text = `var x {1..60} := -2; minimize f: sum {j in 1..60} x[j]; s.t. c {j in 1..30}: x[j]^2 + x[j + 30]^2 = 2;`;
  const cold = k.solve(k.readMod(text), { observers });
  expectSolved(cold, -60);
  expect(notes.splice(0)).toContain("interior");
  const warm = k.solve(k.readMod(text.replace("= 2;", "= 8;")), { observers, warmStart: cold });
  expectSolved(warm, -120);
  expect(notes).not.toContain("interior");
});

test("where the barrier crawls on a small problem, the trust region takes over", () => {
  const notes = [];
  const observers = [{ name: "notes", create: () => ({ observe: ({ note }) => notes.push(note) }) }];
  const text = `var x {1..60} := -2; var u := -1.2; var v := 1; s.t. c {j in 1..30}: x[j]^2 + x[j + 30]^2 = 2;
    minimize f: sum {j in 1..60} x[j] + 1e8 * (v - u^2)^2 + (1 - u)^2;`;
  expectSolved(k.solve(k.readMod(text), { observers }), -60);
  expect(notes.length).toBeGreaterThan(500);
  expect(notes.lastIndexOf("interior")).toBe(notes.indexOf("interior"));
});
