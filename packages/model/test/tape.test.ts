import { expect, test, vi } from "vitest";
import { withoutWasm } from "../../../tests/support/without-wasm.js";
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
