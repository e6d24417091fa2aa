import { checkDerivatives } from "@karush/problem";
import fc from "fast-check";
import { expect, test } from "vitest";
import { generator } from "../../../tests/support/random.js";
import { compileProblem, Graph, Model } from "../src/index.js";

function evaluate(write, x = 2) {
  const model = new Model();
  return model
    .minimize(write(model.formula, model.variable("x")))
    .build()
    .objective(Float64Array.of(x));
}

test.each([
  [(f, x) => f`-${x}^2`, -4],
  [(f, x) => f`2^${x}^3`, 256],
  [(f, x) => f`${x}**-1 + 1 - 3 - 1`, -2.5],
  [(f, x) => f`12 / ${x} / 3 * 1e1`, 20],
  [(f, x) => f`${-3}^${x}`, 9],
  [(f, x) => f`max(1, ${x}, -4) − min(${x}, 1) + atan2(0, 1) + cos(pi)`, 0],
])("formula %# follows the rules of precedence", (write, value) => expect(evaluate(write)).toBe(value));

test.each([
  [(f, x) => f`2${x}`, /formula:1:2: Expected an operator/],
  [(f, x) => f`sinn(${x})`, /Did you mean "sin"/],
  [(f) => f`y + 1`, /"y" is not a function/],
  [(f, x) => f`(${x}`, /Expected "\)"/],
  [(f, x) => f`${x} + ${undefined}`, /Value 2 of the formula must be an expression or a number, but is undefined/],
  [(f) => f`${"1); process.exit(1"}`, /is the text/],
  [(f) => f`${new Model().variable("y")}`, /another model/],
  [(_, x) => x + 1, /formula tag/],
])("mistake %# is named", (write, message) => expect(() => evaluate(write)).toThrow(message));

test("names are unique, and arrays are numbered", () => {
  const model = new Model();
  const x = model.variables("x", 2, { lower: [0, 1], start: 3 });
  const problem = model.constraint("c", x, { upper: 4 }).build();
  expect([problem.variableName(1), problem.constraintName(0), ...problem.bounds.lower, ...problem.start]).toEqual([
    "x[1]",
    "c[0]",
    0,
    1,
    3,
    3,
  ]);
  expect(() => model.variable("x")).toThrow(/used twice/);
  expect(() => model.constraint("d", x[0], {})).toThrow(/needs one limit/);
});

test("parameters change without a rebuild, and leave the first problem as it was", () => {
  const model = new Model();
  const [a, b] = [model.parameter("2", 2), model.parameter("1", [5, 7])];
  const first = model.minimize(model.formula`${a} * ${model.variable("x")} + ${b[1]}`).build();
  const second = first.withParameters({ 1: [0, 1] });
  expect([first, second, first].map((problem) => problem.objective(Float64Array.of(10)))).toEqual([27, 21, 27]);
});

test("a chain of 100,000 operations needs no recursion", () => {
  const model = new Model();
  let value = model.variable("x");
  for (let k = 0; k < 100_000; k++) value = model.formula`sin(${value})`;
  const slope = new Float64Array(1);
  model.minimize(value).build().gradient(Float64Array.of(0), slope);
  expect(slope[0]).toBe(1);
});

test("random graphs have the derivatives that finite differences give", () => {
  const property = fc.property(fc.integer(), (seed) => {
    const random = generator(seed);
    const g = new Graph();
    const nodes = [0, 1, 2, 3].map((j) => g.variable(j));
    const pick = (list = nodes) => list[Math.floor((list.length * (1 + random())) / 2)];
    const small = () => g.scale(g.unary("sin", pick()), 0.7);
    const large = () => g.add(small(), g.constant(2));
    const makers = [
      () => g.sum([pick(), pick(), pick()], [random(), random(), random()]),
      () => g.multiply(small(), pick()),
      () => g.divide(pick(), large()),
      () => g.power(large(), small()),
      () => g.power(large(), g.constant(pick([2, 3, -1, 0.5]))),
      () => g.binary("atan2", pick(), large()),
      () => g.binary(pick(["min", "max"]), large(), small()),
      () => g.choose(g.binary("<", small(), large()), pick(), g.unary("log", g.scale(large(), -1))),
      () =>
        g.unary(pick(["exp", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "asinh", "atanh"]), small()),
      () => g.unary(pick(["sqrt", "log", "log10", "acosh", "abs"]), large()),
    ];
    for (let k = 0; k < 12; k++) nodes.push(pick(makers)());
    const free = (length) => ({
      lower: new Float64Array(length).fill(-Infinity),
      upper: new Float64Array(length).fill(Infinity),
    });
    const start = Float64Array.from({ length: 4 }, random);
    const names = { variableName: String, constraintName: String };
    const problem = compileProblem(g, {
      sense: "minimize",
      start,
      bounds: free(4),
      constraintBounds: free(3),
      objective: nodes.at(-1),
      constraints: nodes.slice(-4, -1),
      ...names,
    });
    expect(checkDerivatives(problem)).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
