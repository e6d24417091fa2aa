import { testProblems } from "@karush/testkit";
import fc from "fast-check";
import * as k from "karush";
import { expect, test } from "vitest";
import { expectClose } from "./support/index.js";
import { generator } from "./support/random.js";

/** The problem with x divided by `variables`, and the rows and the objective multiplied by their factors. */
function inUnits(problem, variables, rows, factor) {
  const own = (x) => x.map((value, j) => value * variables[j]);
  const each = (range, change) => ({ lower: range.lower.map(change), upper: range.upper.map(change) });
  const scaleEntries = ({ columns, columnStarts, rowIndices }, out, columnFactors) => {
    for (let j = 0; j < columns; j++)
      for (let e = columnStarts[j]; e < columnStarts[j + 1]; e++) out[e] *= columnFactors[j] * variables[rowIndices[e]];
  };
  return {
    ...problem,
    start: problem.start.map((value, j) => value / variables[j]),
    bounds: each(problem.bounds, (value, j) => value / variables[j]),
    constraintBounds: each(problem.constraintBounds, (value, i) => value * rows[i]),
    objective: (x) => factor * problem.objective(own(x)),
    constraints(x, out) {
      problem.constraints(own(x), out);
      out.set(out.map((value, i) => value * rows[i]));
    },
    gradient(x, out) {
      problem.gradient(own(x), out);
      out.set(out.map((value, j) => factor * value * variables[j]));
    },
    normals(x, out) {
      problem.normals(own(x), out);
      scaleEntries(problem.normalsPattern, out, rows);
    },
    hessian(x, weight, y, out) {
      const multipliers = y.map((value, i) => value * rows[i]);
      problem.hessian(own(x), factor * weight, multipliers, out);
      scaleEntries(problem.hessianPattern(), out, variables);
    },
  };
}

const PROBLEMS = [
  ...testProblems().map(({ name, problem }) => [name, problem]),
  [
    "an infeasible problem",
    k.readMod("var x := 1; var y := 2; minimize f: x; s.t. a: x^2 + y^2 <= 1; s.t. b: x + y >= 3;"),
  ],
  ["an unbounded problem", k.readMod("var x := 1; var y := 1; minimize f: -x; s.t. c: y >= x^2;")],
];

test.each(PROBLEMS)("a change of units changes neither the status nor the solution of %s", (name, problem) => {
  const expected = k.solve(problem);
  const check = (seed) => {
    const random = generator(seed);
    const factors = (length) => Array.from({ length }, () => 10 ** (6 * random()));
    const variables = factors(problem.start.length);
    const result = k.solve(inUnits(problem, variables, factors(problem.normalsPattern.columns), factors(1)[0]));
    expect(result.status, result.message).toBe(expected.status);
    // A quartic's minimum is only as sharp as the fourth root of the tolerance, and some problems have mirror images.
    const sizes = (x, units = []) => x.map((value, j) => Math.abs(value * (units[j] ?? 1)));
    const singular = /singular/.test(name);
    if (expected.status === "optimal")
      expectClose(sizes(result.x, variables), sizes(expected.x), singular ? 1e-2 : 1e-5);
  };
  fc.assert(fc.property(fc.integer(), check), { seed: 1, numRuns: 20 });
});

test("a given scale is the size that methods see", () => {
  const seen = [];
  const method = { name: "spy", create: (context) => seen.push(context.evaluator.sizes) && k.sqp().create(context) };
  const problem = k.readMod("var t := 1.7e9; var u := 4; minimize f: (t - 1.7e9 - 60)^2 + u^2; s.t. c: u >= 1;");
  const { x } = k.solve({ ...problem, scale: { variables: [60, null], constraints: 7, objective: 9 } }, { method });
  const [sizes] = seen;
  expectClose(x, [1.7e9 + 60, 1], 1e-12);
  expect([sizes.variable(0, x[0]), sizes.variable(1, 5), sizes.constraints[0], sizes.objective]).toEqual([60, 5, 7, 9]);
});

test("a prepared solver keeps the size of a variable that goes to zero", () => {
  const seen = [];
  const method = { name: "spy", create: (context) => seen.push(context.evaluator.sizes) && k.sqp().create(context) };
  const minimize = ([u], { state }) => (5 + state + u - 5) ** 2 + u * u;
  const solver = k.prepare({ minimize, start: [0], parameters: { state: 1 } }, { method });
  for (let frame = 0; frame < 20; frame++)
    expect(solver.solve({ parameters: { state: 0.3 ** frame } }).status).toBe("optimal");
  expect(seen[19].variable(0, 0)).toBeGreaterThan(0.1);
});

test.each([
  [{ variables: [1] }, /scale.variables must be a number or have 2 entries, but has 1/],
  [{ variables: [1, 0] }, /scale.variables\[1\] must be a positive number, but is 0/],
  [{ objective: -1 }, /scale.objective must be a positive/],
  [{ x: 1 }, /unknown option "x"/],
])("the scale %j is refused", (scale, message) => {
  expect(() => k.solve({ minimize: ([x, y]) => x * y, start: [1, 1], scale })).toThrow(message);
});

test("a prepared solver does not take what rounding leaves of a zero for a size", () => {
  const seen = [];
  const method = { name: "spy", create: (context) => seen.push(context.evaluator.sizes) && k.sqp().create(context) };
  const minimize = ([u, v], { state }) => (u + v - state) ** 2;
  const constraints = [{ value: ([u]) => u, equals: 0 }];
  const solver = k.prepare({ minimize, constraints, start: [0, 1], parameters: { state: 1 } }, { method });
  const first = solver.solve();
  solver.solve({ parameters: { state: 2 }, warmStart: { ...first, x: [1e-20, 1] } });
  expect(seen[1].variable(0, 0)).toBeGreaterThan(0.1);
});
