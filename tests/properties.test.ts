import fc from "fast-check";
import * as k from "karush";
import { expect, test } from "vitest";
import { expectClose } from "./support/index.js";
import { kktResidual } from "./support/kkt.js";
import { generator } from "./support/random.js";

const dot = (a, b) => a.reduce((sum, value, j) => sum + value * b[j], 0);
const forSeeds = (numRuns, check) =>
  fc.assert(
    fc.property(fc.integer(), (seed) => void check(generator(seed))),
    { seed: 1, numRuns },
  );

/**
 * A strictly convex problem built round a KKT point. Its rows are equalities, or inequalities that bind, touch without
 * binding, or are slack; there may be more of them than variables. With `bend` = 0 it is a QP.
 */
function planted(random, bend) {
  const n = 2 + Math.floor(4 * (1 + random()));
  const vector = () => Array.from({ length: n }, random);
  const solution = vector();
  const away = (x) => x.map((value, j) => value - solution[j]);
  const linear = new Array(n).fill(0);
  const constraints = Array.from({ length: Math.floor(n * (1 + random())) }, (_, i) => {
    const normal = vector();
    const kind =
      i === 0 && random() > 0 ? "equality" : ["binding", "touching", "slack"][Math.floor(1.5 * (1 + random()))];
    // Pointing every inequality the same way in the last variable leaves the feasible set an interior.
    normal[n - 1] = kind === "equality" ? 0 : 0.2 + Math.abs(normal[n - 1]);
    const multiplier = { equality: random(), binding: 1.1 + random() }[kind] ?? 0;
    const curvature = kind === "equality" ? 0 : bend;
    for (let j = 0; j < n; j++) linear[j] -= multiplier * normal[j];
    return {
      value: (x) => dot(normal, away(x)) + curvature * dot(away(x), away(x)),
      gradient: (x) => away(x).map((d, j) => normal[j] + 2 * curvature * d),
      lower: kind === "equality" ? 0 : -Infinity,
      upper: kind === "slack" ? 1 : 0,
    };
  });
  const weights = vector().map((value) => 10 ** value);
  const definition = {
    minimize: (x) => away(x).reduce((sum, d, j) => sum + linear[j] * d + weights[j] * d * d + bend * d ** 4, 0),
    gradient: (x) => away(x).map((d, j) => linear[j] + 2 * weights[j] * d + 4 * bend * d ** 3),
    start: vector().map((value) => 5 * value),
    bounds: {
      lower: solution.map((value) => value - 3),
      upper: solution.map((value, j) => (j === n - 1 ? value : Infinity)),
    },
    constraints,
  };
  return { definition, solution, weights };
}

/**
 * The planted objective is 0, and the tolerance is relative to how much it varies. Beside a limit that touches without
 * binding, an error of ε in it leaves x uncertain by √(ε / weight).
 */
function expectSolution({ minimize, start }, { x }, solution) {
  const allowed = 1e-8 * Math.max(10, minimize(start));
  expect(Math.abs(minimize(Array.from(x)))).toBeLessThan(allowed);
  expectClose(x, solution, Math.sqrt(allowed / 0.1));
}

const scaled = ({ value, gradient, lower, upper }, factor) => ({
  value: (x) => factor * value(x),
  gradient: (x) => gradient(x).map((slope) => factor * slope),
  lower: factor * lower,
  upper: factor * upper,
});

test.each([
  ["the default", undefined],
  ["a line search", k.sqp({ globalization: k.lineSearch() })],
  ["finite-difference Hessians", k.sqp({ hessian: k.finiteDifferenceHessian() })],
  ["a barrier", k.sqp({ hessian: k.finiteDifferenceHessian(), globalization: k.barrier() })],
])("%s finds a planted KKT point, and passes an independent check", (_, method) => {
  forSeeds(150, (random) => {
    const { definition, solution } = planted(random, 0.5);
    const result = k.solve(definition, { method });
    expect(result.status, result.message).toBe("optimal");
    expect(kktResidual(definition, result)).toBeLessThan(1e-6);
    expectSolution(definition, result, solution);
  });
});

test("permuting, duplicating and rescaling rows, and rescaling the objective, leave the answer unchanged", () => {
  forSeeds(200, (random) => {
    const { definition, solution } = planted(random, 0.5);
    const rows = definition.constraints.flatMap((row) => (random() > 0.3 ? [row, row] : [row]));
    const constraints = rows
      .map((row) => [random(), scaled(row, 10 ** (6 * random()))])
      .sort(([a], [b]) => a - b)
      .map(([, row]) => row);
    const { value, gradient } = scaled(
      { value: definition.minimize, gradient: definition.gradient },
      10 ** (10 * random()),
    );
    const result = k.solve({ ...definition, minimize: value, gradient, constraints });
    expect(result.status, result.message).toBe("optimal");
    expectSolution(definition, result, solution);
  });
});

test.each([k.activeSet(), k.interiorPoint()].map((solver) => [solver.name, solver]))(
  "%s solves planted QPs, cold and warm",
  (_, solver) => {
    forSeeds(300, (random) => {
      const { definition, solution, weights } = planted(random, 0);
      const zero = solution.map(() => 0);
      const rows = [...definition.constraints, ...definition.constraints.slice(0, 2).map((row) => scaled(row, 3))];
      const qp = {
        hessian: weights.map((weight, i) => weights.map((_, j) => (i === j ? 2 * weight : 0))),
        linear: definition.gradient(zero),
        constraints: {
          matrix: rows.map((row) => row.gradient(zero)),
          lower: rows.map((row) => row.lower - row.value(zero)),
          upper: rows.map((row) => row.upper - row.value(zero)),
        },
        bounds: definition.bounds,
      };
      const cold = k.solveQp(qp, { solver });
      for (const result of [cold, k.solveQp(qp, { solver, warmStart: cold })]) {
        expect(result.status).toBe("optimal");
        expect(kktResidual({ ...definition, constraints: rows }, result)).toBeLessThan(1e-7);
        expectClose(result.x, solution, 1e-4);
      }
    });
  },
);

test("on nonconvex problems, every optimal is a KKT point and no saddle", () => {
  let solved = 0;
  forSeeds(200, (random) => {
    const wave = () => {
      const [a, b] = [0, 1].map(() => Array.from({ length: 4 }, () => 2 * random()));
      return {
        value: (x) => Math.sin(dot(a, x)) + dot(b, x) ** 2 / 9,
        gradient: (x) => a.map((_, j) => a[j] * Math.cos(dot(a, x)) + (2 * b[j] * dot(b, x)) / 9),
      };
    };
    const { value, gradient } = wave();
    const bounds = { lower: [-2, -2, -2, -2], upper: [2, 2, 2, 2] };
    const definition = {
      minimize: value,
      gradient,
      start: [0, 0, 0, 0],
      bounds,
      constraints: [
        { ...wave(), equals: 0.5 },
        { ...wave(), upper: -0.2 },
      ],
    };
    const result = k.solve(definition);
    if (result.status !== "optimal") return;
    solved++;
    expect(kktResidual(definition, result)).toBeLessThan(1e-6);
    expect(["saddle", "maximum"]).not.toContain(result.secondOrder);
  });
  expect(solved).toBeGreaterThan(180);
});
