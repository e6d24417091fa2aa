import { Matrix, solve } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../tests/support/index.js";
import { generator } from "../../../tests/support/random.js";
import { activeSet, interiorPoint, kktSolver, solveQp } from "../src/index.js";

const both = [
  ["activeSet", activeSet()],
  ["interiorPoint", interiorPoint()],
];

test.each([...both, ["kktSolver", kktSolver()]])("%s agrees with ml-matrix on equalities", (_, solver) => {
  const random = generator(3);
  const [m, a] = [Matrix.rand(8, 8, { random }), Matrix.rand(3, 8, { random })];
  const hessian = m.mmul(m.transpose());
  const right = Array.from({ length: 11 }, random);
  const kkt = Matrix.zeros(11, 11).setSubMatrix(hessian, 0, 0).setSubMatrix(a, 8, 0).setSubMatrix(a.transpose(), 0, 8);
  const constraints = { matrix: a, lower: right.slice(8), upper: right.slice(8) };
  const { x, multipliers } = solveQp(
    { hessian, linear: right.slice(0, 8).map((value) => -value), constraints },
    { solver },
  );
  expectClose([...x, ...multipliers.constraints], solve(kkt, Matrix.columnVector(right)).to1DArray(), 1e-8);
});

describe.each(both)("%s", (_, solver) => {
  test("solves Beale's linear program, on which the simplex method cycles", () => {
    const matrix = [
      [0.25, -8, -1, 9],
      [0.5, -12, -0.5, 3],
      [0, 0, 1, 0],
    ];
    const result = solveQp(
      { linear: [-0.75, 20, -0.5, 6], constraints: { matrix, upper: [0, 0, 1] }, bounds: { lower: 0 } },
      { solver },
    );
    expect(result.status).toBe("optimal");
    expectClose(result.x, [1, 0, 1, 0], 1e-9);
  });

  test("ends exactly on its active bounds", () => {
    expect([
      ...solveQp(
        {
          hessian: [
            [2, 1],
            [1, 2],
          ],
          linear: [5, -9],
          bounds: { lower: 0, upper: 1 },
        },
        { solver },
      ).x,
    ]).toEqual([0, 1]);
  });

  test.each([
    ["infeasible", { linear: [1, 1], constraints: { matrix: [[1, 1]], lower: 3 }, bounds: { upper: 1 } }],
    ["infeasible", { hessian: [[1]], linear: [0], constraints: { matrix: [[0]], lower: 1 } }],
    [
      "unbounded",
      {
        hessian: [
          [1, 0],
          [0, 0],
        ],
        linear: [0, -1],
        constraints: { matrix: [[1, 1]], lower: 0 },
      },
    ],
  ])("reports a program as %s", (status, qp) => expect(solveQp(qp, { solver }).status).toBe(status));

  test("stops when its time is up", () => {
    expect(
      solveQp(
        {
          hessian: [
            [1, 0],
            [0, 1],
          ],
          linear: [3, -9],
          constraints: { matrix: [[1, 2]], upper: 1 },
          bounds: { lower: 0 },
        },
        { solver, maxSeconds: 0 },
      ).status,
    ).toBe("limit");
  });
});

test("an indefinite program ends at a local minimum, or is unbounded", () => {
  const saddle = {
    hessian: [
      [0, 1],
      [1, 0],
    ],
    linear: [0, 0],
  };
  expect(solveQp({ ...saddle, bounds: { lower: -1, upper: 1 } })).toMatchObject({ status: "optimal", objective: -1 });
  expect(solveQp(saddle).status).toBe("unbounded");
  expect(solveQp({ ...saddle, bounds: { lower: -1, upper: 1 } }, { solver: interiorPoint() }).status).toBe("stalled");
});

test("a sparse program gives one answer from both solvers, and a warm start needs no iteration", () => {
  const n = 300;
  const entries = Array.from({ length: n }, (_, j) =>
    [j - 1, j, j + 1].filter((i) => i >= 0 && i < n).map((i) => [i, i === j ? 2.1 : -1]),
  );
  const columnStarts = entries.reduce((starts, column) => starts.concat(starts.at(-1) + column.length), [0]);
  const hessian = {
    rows: n,
    columns: n,
    columnStarts,
    rowIndices: entries.flat().map(([i]) => i),
    values: entries.flat().map(([, value]) => value),
  };
  const qp = { hessian, linear: Array.from({ length: n }, (_, j) => Math.sin(j / 9)), bounds: { lower: -3, upper: 4 } };
  const cold = solveQp(qp);
  for (const [, solver] of both) {
    expectClose(solveQp(qp, { solver }).x, cold.x, 1e-9);
    expect(solveQp(qp, { solver, warmStart: cold })).toMatchObject({ status: "optimal", iterations: 0 });
  }
});

test("a result outlives the next solve", () => {
  const first = solveQp({ hessian: [[1]], linear: [-2] });
  solveQp({ hessian: [[1]], linear: [5] });
  expect([...first.x]).toEqual([2]);
});

test.each([
  [
    {
      hessian: [
        [1, 2],
        [0, 1],
      ],
      linear: [0, 0],
    },
    /must be symmetric/,
  ],
  [{ hessian: [[1]], linear: [0, 0] }, /hessian must have 2 rows/],
  [{ linear: [Number.NaN] }, /linear\[0\] must be a finite/],
  [{ linear: [0], constraints: { matrix: [[1, 2]] } }, /row 0 must have 1 entries/],
])("bad input %# is named", (qp, message) => expect(() => solveQp(qp)).toThrow(message));

test("an early polish spares the iterations that a tight tolerance would take", () => {
  const qp = {
    hessian: [
      [2, 1],
      [1, 2],
    ],
    linear: [-8, 3],
    bounds: { lower: [0, 0], upper: [3, 3] },
  };
  const [loose, tight] = [1e-5, 1e-12].map((absoluteTolerance) =>
    solveQp(qp, { solver: interiorPoint(), absoluteTolerance, relativeTolerance: 0 }),
  );
  expect([tight.status, ...tight.x]).toEqual(["optimal", 3, 0]);
  expect(tight.iterations).toBeLessThanOrEqual(loose.iterations);
});

test("a linear program with thousands of constraints on two variables takes few changes of the active set", () => {
  const angles = Array.from({ length: 5000 }, (_, i) => (2 * Math.PI * i) / 5000);
  const constraints = { matrix: angles.map((angle) => [Math.cos(angle) + 0.9, Math.sin(angle)]), upper: 1 };
  const program = { linear: [0.3, -1], constraints };
  const result = solveQp(program, { solver: activeSet() });
  expect(result.status).toBe("optimal");
  expect(result.iterations).toBeLessThan(50);
  expect(result.objective).toBeCloseTo(solveQp(program, { solver: interiorPoint() }).objective, 7);
});
