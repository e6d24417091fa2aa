import { type Expression, Model, type VariableOptions } from "@karush/model";
import type { Problem } from "@karush/problem";

/** A problem with exact derivatives and a known solution. */
export interface TestProblem {
  /** `hs71` is number 71 of Hock and Schittkowski. The unconstrained ones are as in Moré, Garbow and Hillstrom. */
  readonly name: string;
  readonly problem: Problem;
  /** The optimal objective, to at least eight digits. */
  readonly objective: number;
  /** The solution, to at least six digits. */
  readonly x: readonly number[];
}

interface Recipe extends VariableOptions {
  readonly start: readonly number[];
  readonly objective: number;
  readonly x: readonly number[];
  /** Adds the constraints, and returns the objective. */
  build(x: Expression[], f: Model["formula"], model: Model): Expression;
}

const ROOT_7 = Math.sqrt(7);

function rosenbrock(n: number): Recipe {
  return {
    start: Array.from({ length: n }, (_, j) => (j % 2 === 0 ? -1.2 : 1)),
    objective: 0,
    x: new Array(n).fill(1),
    build: (x, f, { sum }) =>
      sum(
        x.filter((_, j) => j % 2 === 0),
        (a, k) => f`100 * (${x[2 * k + 1]} - ${a}^2)^2 + (1 - ${a})^2`,
      ),
  };
}

const RECIPES: Readonly<Record<string, Recipe>> = {
  bowl: {
    start: [4, -3, 2],
    objective: 0,
    x: [1, 2, 3],
    build: ([a, b, c], f) => f`(${a} - 1)^2 + (${a} + ${b} - 3)^2 / 2 + (${c} - 3)^2 / 4`,
  },
  rosenbrock: rosenbrock(2),
  "rosenbrock-20": rosenbrock(20),
  beale: {
    start: [1, 1],
    objective: 0,
    x: [3, 0.5],
    build: ([a, b], f, { sum }) => sum([1.5, 2.25, 2.625], (y, k) => f`(${y} - ${a} * (1 - ${b}^${k + 1}))^2`),
  },
  wood: {
    start: [-3, -1, -3, -1],
    objective: 0,
    x: [1, 1, 1, 1],
    build: ([a, b, c, d], f) => f`100 * (${b} - ${a}^2)^2 + (1 - ${a})^2 + 90 * (${d} - ${c}^2)^2 + (1 - ${c})^2
      + 10 * (${b} + ${d} - 2)^2 + (${b} - ${d})^2 / 10`,
  },
  "powell-singular": {
    start: [3, -1, 0, 1],
    objective: 0,
    x: [0, 0, 0, 0],
    build: ([a, b, c, d], f) =>
      f`(${a} + 10 * ${b})^2 + 5 * (${c} - ${d})^2 + (${b} - 2 * ${c})^4 + 10 * (${a} - ${d})^4`,
  },
  "variably-dimensioned": {
    start: Array.from({ length: 10 }, (_, j) => 1 - (j + 1) / 10),
    objective: 0,
    x: new Array(10).fill(1),
    build(x, f, { sum }) {
      const total = sum(x, (a, j) => f`${j + 1} * (${a} - 1)`);
      return f`${sum(x, (a) => f`(${a} - 1)^2`)} + ${total}^2 + ${total}^4`;
    },
  },
  hs6: {
    start: [-1.2, 1],
    objective: 0,
    x: [1, 1],
    build([a, b], f, model) {
      model.constraint("parabola", f`10 * (${b} - ${a}^2)`, { equals: 0 });
      return f`(1 - ${a})^2`;
    },
  },
  hs7: {
    start: [2, 2],
    objective: -Math.sqrt(3),
    x: [0, Math.sqrt(3)],
    build([a, b], f, model) {
      model.constraint("oval", f`(1 + ${a}^2)^2 + ${b}^2`, { equals: 4 });
      return f`log(1 + ${a}^2) - ${b}`;
    },
  },
  hs14: {
    start: [2, 2],
    objective: 9 - 2.875 * ROOT_7,
    x: [(ROOT_7 - 1) / 2, (ROOT_7 + 1) / 4],
    build([a, b], f, model) {
      model
        .constraint("line", f`${a} - 2 * ${b}`, { equals: -1 })
        .constraint("ellipse", f`${a}^2 / 4 + ${b}^2`, { upper: 1 });
      return f`(${a} - 2)^2 + (${b} - 1)^2`;
    },
  },
  hs21: {
    start: [-1, -1],
    lower: [2, -50],
    upper: 50,
    objective: -99.96,
    x: [2, 0],
    build([a, b], f, model) {
      model.constraint("line", f`10 * ${a} - ${b}`, { lower: 10 });
      return f`${a}^2 / 100 + ${b}^2 - 100`;
    },
  },
  hs35: {
    start: [0.5, 0.5, 0.5],
    lower: 0,
    objective: 1 / 9,
    x: [4 / 3, 7 / 9, 4 / 9],
    build([a, b, c], f, model) {
      model.constraint("plane", f`${a} + ${b} + 2 * ${c}`, { upper: 3 });
      return f`9 - 8 * ${a} - 6 * ${b} - 4 * ${c} + 2 * ${a} * (${a} + ${b} + ${c}) + 2 * ${b}^2 + ${c}^2`;
    },
  },
  hs39: {
    start: [2, 2, 2, 2],
    objective: -1,
    x: [1, 1, 0, 0],
    build([a, b, c, d], f, model) {
      model.constraint("h", [f`${b} - ${a}^3 - ${c}^2`, f`${a}^2 - ${b} - ${d}^2`], { equals: 0 });
      return f`-${a}`;
    },
  },
  hs40: {
    start: [0.8, 0.8, 0.8, 0.8],
    objective: -0.25,
    x: [2 ** (-1 / 3), 2 ** (-1 / 2), 2 ** (-11 / 12), 2 ** (-1 / 4)],
    build([a, b, c, d], f, model) {
      model.constraint("h", [f`${a}^3 + ${b}^2 - 1`, f`${a}^2 * ${d} - ${c}`, f`${d}^2 - ${b}`], { equals: 0 });
      return f`-${a} * ${b} * ${c} * ${d}`;
    },
  },
  hs43: {
    start: [0, 0, 0, 0],
    objective: -44,
    x: [0, 1, 2, -1],
    build([a, b, c, d], f, model) {
      const rows = [
        f`${a}^2 + ${b}^2 + ${c}^2 + ${d}^2 + ${a} - ${b} + ${c} - ${d} - 8`,
        f`${a}^2 + 2 * ${b}^2 + ${c}^2 + 2 * ${d}^2 - ${a} - ${d} - 10`,
        f`2 * ${a}^2 + ${b}^2 + ${c}^2 + 2 * ${a} - ${b} - ${d} - 5`,
      ];
      model.constraint("g", rows, { upper: 0 });
      return f`${a}^2 + ${b}^2 + 2 * ${c}^2 + ${d}^2 - 5 * ${a} - 5 * ${b} - 21 * ${c} + 7 * ${d}`;
    },
  },
  hs65: {
    start: [-5, 5, 0],
    lower: [-4.5, -4.5, -5],
    upper: [4.5, 4.5, 5],
    objective: 0.9535288567,
    x: [3.650462, 3.650462, 4.620417],
    build([a, b, c], f, model) {
      model.constraint("ball", f`${a}^2 + ${b}^2 + ${c}^2`, { upper: 48 });
      return f`(${a} - ${b})^2 + (${a} + ${b} - 10)^2 / 9 + (${c} - 5)^2`;
    },
  },
  hs71: {
    start: [1, 5, 5, 1],
    lower: 1,
    upper: 5,
    objective: 17.0140173,
    x: [1, 4.743, 3.82115, 1.379408],
    build([a, b, c, d], f, model) {
      model.constraint("volume", f`${a} * ${b} * ${c} * ${d}`, { lower: 25 });
      model.constraint("sphere", f`${a}^2 + ${b}^2 + ${c}^2 + ${d}^2`, { equals: 40 });
      return f`${a} * ${d} * (${a} + ${b} + ${c}) + ${c}`;
    },
  },
  hs100: {
    start: [1, 2, 0, 4, 0, 1, 1],
    objective: 680.6300573,
    x: [2.330499, 1.951372, -0.477541, 4.365726, -0.624487, 1.038131, 1.594227],
    build([a, b, c, d, e, p, q], f, model) {
      const rows = [
        f`2 * ${a}^2 + 3 * ${b}^4 + ${c} + 4 * ${d}^2 + 5 * ${e} - 127`,
        f`7 * ${a} + 3 * ${b} + 10 * ${c}^2 + ${d} - ${e} - 282`,
        f`23 * ${a} + ${b}^2 + 6 * ${p}^2 - 8 * ${q} - 196`,
        f`4 * ${a}^2 + ${b}^2 - 3 * ${a} * ${b} + 2 * ${c}^2 + 5 * ${p} - 11 * ${q}`,
      ];
      model.constraint("g", rows, { upper: 0 });
      return f`(${a} - 10)^2 + 5 * (${b} - 12)^2 + ${c}^4 + 3 * (${d} - 11)^2 + 10 * ${e}^6 + 7 * ${p}^2 + ${q}^4
        - 4 * ${p} * ${q} - 10 * ${p} - 8 * ${q}`;
    },
  },
};

export function testProblem(name: string): TestProblem {
  const { build, objective, x, ...options } = RECIPES[name];
  const model = new Model();
  model.minimize(build(model.variables("x", x.length, options), model.formula, model));
  return { name, problem: model.build(), objective, x };
}

/** Classic test problems, with and without constraints, freshly built. */
export function testProblems(): TestProblem[] {
  return Object.keys(RECIPES).map(testProblem);
}
