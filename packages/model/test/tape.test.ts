import { expect, test, vi } from "vitest";
import { withoutWasm } from "../../../tests/support/without-wasm.js";
import { compile } from "../src/compile.js";
import { UNARY_NAMES } from "../src/graph.js";
import { compileProblem, Graph } from "../src/index.js";

const N = 400;

/** A chain of constraints that between them use every operation. */
function chain() {
  const g = new Graph();
  const x = Array.from({ length: N + 1 }, (_, j) => g.variable(j));
  const makers = [
    ...UNARY_NAMES.map(
      (name) => (a, b) => g.unary(name, g.add(g.multiply(a, b), g.constant(name === "acosh" ? 1 : 0))),
    ),
    ...["atan2", "min", "max", "<", "<=", "=="].map((name) => (a, b) => g.binary(name, a, b)),
    ...[2, 3, 4, 5, -1.5].map((exponent) => (a, b) => g.power(g.add(a, b), g.constant(exponent))),
    (a, b) => g.power(a, b),
    (a, b) => g.divide(a, b),
    (a, b) => g.choose(g.binary("<", a, b), g.multiply(a, g.parameter(0)), g.multiply(b, b)),
  ];
  const constraints = x.slice(1).map((b, j) => makers[j % makers.length](x[j], b));
  const range = (length) => ({ lower: new Float64Array(length), upper: new Float64Array(length).fill(1) });
  return compileProblem(g, {
    sense: "minimize",
    start: Float64Array.from(x, (_, j) => 0.5 + 0.4 * Math.sin(j)),
    bounds: range(N + 1),
    constraintBounds: range(N),
    objective: g.sum(constraints),
    constraints,
    parameters: { p: 3 },
  });
}

function evaluate(problem) {
  const { start, normalsPattern } = problem;
  const objective = problem.objective(start);
  const sizes = [N, N + 1, normalsPattern.rowIndices.length, problem.hessianPattern().rowIndices.length];
  const [constraints, gradient, normals, hessian] = sizes.map((size) => new Float64Array(size));
  problem.constraints(start, constraints);
  problem.gradient(start, gradient);
  problem.normals(start, normals);
  problem.hessian(start, 2, constraints, hessian);
  return [objective, ...constraints, ...gradient, ...normals, ...hessian];
}

test("WebAssembly and JavaScript give the same bits for every operation", () => {
  const instances = vi.spyOn(WebAssembly, "Instance");
  const compiled = evaluate(chain());
  expect(instances).toHaveBeenCalled();
  instances.mockRestore();
  expect(compiled.every(Number.isFinite)).toBe(true);
  expect(withoutWasm(() => evaluate(chain()))).toEqual(compiled);
});

/** weight · sin(xᵢ − factor · xⱼ), built from nodes of its own. */
const wave = (g, i, j, weight, factor = 1) =>
  g.scale(g.unary("sin", g.add(g.variable(i), g.scale(g.variable(j), -factor))), weight);

test("a term that is written twice is evaluated once, and one that differs in a number is not taken for it", () => {
  const nodes = (factor) => {
    const g = new Graph();
    return compile(g, 2, [wave(g, 0, 1, 2), wave(g, 0, 1, 3, factor)]).size - 2;
  };
  expect([nodes(1), nodes(1 + Number.EPSILON)]).toEqual([4, 6]);
});

test("terms of one shape take each step together", () => {
  const g = new Graph();
  const { ops } = compile(g, 4, [g.sum([0, 1, 2].map((j) => wave(g, j, j + 1, 2)))]);
  const steps = [...ops.subarray(4)];
  expect(steps.filter((op, v) => op !== steps[v - 1])).toHaveLength(3);
});
