import * as k from "karush";
import { describe, expect, test } from "vitest";
import { expectClose } from "./support/index.js";
import { generator } from "./support/random.js";

const range = (n, f) => Array.from({ length: n }, (_, j) => f(j));
const posed = (problem) => (typeof problem === "string" ? k.readMod(problem) : problem);

/** Solves, and asks `certify` about the answer too. */
function solved(source, options) {
  const problem = posed(source);
  const result = k.solve(problem, options);
  expect(result.status, result.message).toBe("optimal");
  const { optimal, message } = k.certify(problem, result.x);
  expect(optimal, message).toBe(true);
  return result;
}

describe("no allowance is widened", () => {
  test("for an exact slope that nothing bends, however coarse the values are", () => {
    expect(k.certify(posed("var x; var y; minimize f: 1e18 * (1 + y^2) + x;"), [0, 0]).optimal).toBe(false);
  });

  test.each([0, 1e4, 1e8, 1e10])("by the constant %d", (constant) => {
    const bowl = ([x, y]) => (x + 2) ** 2 + (y - 0.5) ** 2;
    const problem = { minimize: (x) => constant + bowl(x), start: [0, 0] };
    expect(bowl(solved(problem).x)).toBeLessThan(1e-12 + 1e-14 * constant);
    expect(k.certify(problem, [-2.1, 0.5]).optimal).toBe(false);
  });

  test.each([0, 1e6, 1.7e9])("by the offset %d", (offset) => {
    const job = (length) => ({
      minimize: ([, end]) => end - offset,
      start: [offset, offset],
      bounds: { lower: offset },
      constraints: [
        { value: ([begin, end]) => end - begin, lower: length },
        { value: ([, end]) => end, upper: offset + 10 },
      ],
    });
    expect(k.solve(job(10.1)).status).toBe("infeasible");
    expect(solved(job(9.9)).objective).toBeCloseTo(9.9, 5);
  });

  test("by an offset and tiny units together", () => {
    const problem = k.readMod("var t := 1e9; minimize f: 1e-12 * (t - 1e9 - 500)^2;");
    expect(k.certify(problem, [1e9]).optimal).toBe(false);
    expect(solved(problem).x[0] - 1e9).toBeCloseTo(500, 2);
  });

  test.each([1, 0.03, 1e-4])("by a start of %d, decades above the answer", (start) => {
    const balances = ([acid, base, h, oh]) => [acid + base, h + 0.1 - oh - base, h * oh, 1.8e-5 * acid - base * h];
    const constraints = [{ value: balances, equals: [0.1, 0, 1e-14, 0] }];
    const [, , h, oh] = solved({ start: range(4, () => start), bounds: { lower: 0 }, constraints }).x;
    expectClose([(h * oh) / 1e-14, h / 1.34157e-9], [1, 1], 1e-5);
  });

  test("by the steepness of a square root beside its root", () => {
    const value = ([p]) => Math.sqrt(300 * (p * p - 200 ** 2));
    const { x } = solved({ start: [250], constraints: [{ value, equals: 2.4 }] });
    expect(value(x)).toBeCloseTo(2.4, 6);
  });

  test("by noise that is measured far from a tiny variable", () => {
    const problem = k.readMod(
      "var a := 1; var b := 1; minimize f: (a * exp(287 * b) - 1)^2 + (a * exp(260 * b) - 50)^2;",
    );
    expect(k.certify(problem, [0, 0.4]).optimal).toBe(false);
  });

  test("a product of 3e-14 is not 1e-14, while 3e-12 is as good as zero", () => {
    const product = k.readMod("var h := 1; var oh := 1; s.t. water: h * oh = 1e-14;");
    const zero = k.readMod("var x := 1; s.t. c: x = 0;");
    expect([k.certify(product, [3e-7, 1e-7]).optimal, k.certify(zero, [3e-12]).optimal]).toEqual([false, true]);
  });

  test.each([1e-6, 1, 1e9])("the verdict on a point is the same from the start %d", (start) => {
    const problem = k.readMod(
      `var x := ${start}; var y := ${start}; minimize f: (x - 2)^2 + (y - x)^2; s.t. c: y <= 1;`,
    );
    expect(
      [
        [1.5, 1],
        [1.501, 1],
        [1.5, 1.001],
      ].map((at) => k.certify(problem, at).optimal),
    ).toEqual([true, false, false]);
  });
});

describe("where derivatives prove nothing, values are compared", () => {
  test.each([
    [
      "callbacks",
      (start) => ({
        minimize: ([x]) => x,
        start,
        bounds: { lower: -1, upper: 1 },
        constraints: [{ value: ([x, y]) => x * x + y * y, equals: 1 }],
      }),
    ],
    [
      "a model",
      ([x, y]) => `var x >= -1, <= 1, := ${x}; var y >= -1, <= 1, := ${y}; minimize f: x; s.t. c: x^2 + y^2 = 1;`,
    ],
  ])("where a circle touches its box, as %s", (_, pose) => {
    const random = generator(1);
    for (let round = 0; round < 40; round++) expect(solved(pose([random(), random()])).objective).toBeCloseTo(-1, 6);
  });

  test("at a tie inside a smooth function", () => {
    const { objective } = solved("var z; minimize f: max(0, z) + log(1 + exp(-abs(z))) + z / 2 + z^2;");
    expect(objective).toBeCloseTo(0.470723655273, 9);
  });

  test("at a tie on a bound", () => {
    expect(solved("var x >= 0, <= 5; minimize f: x^2 - 2 * abs(x);").objective).toBeCloseTo(-1, 9);
  });

  test("where every difference is zero", () => {
    const minimize = ([x, y]) => Math.fround(x ** 2 + (y - 1.5) ** 2);
    expect(k.solve({ minimize, start: [1, 4], bounds: { lower: [1, null] } }).objective).toBeCloseTo(1, 5);
  });

  test.each([1, -1])("both ways from a saddle, of which the sign %i closes one", (sign) => {
    const { objective } = solved({
      minimize: (x) => x.reduce((sum, v, j) => sum + (j ? v * v : v ** 4 - v * v), 0),
      gradient: (x) => x.map((v, j) => (j ? 2 * v : 4 * v ** 3 - 2 * v)),
      start: range(150, () => 0),
      constraints: [{ value: (x) => sign * x[0], gradient: (x) => x.map((_, j) => (j ? 0 : sign)), lower: 0 }],
    });
    expect(objective).toBeCloseTo(-0.25, 8);
  });

  test("off a limit whose multiplier is all rounding", () => {
    const pairs = ([a, b, c, d]) => [a + b, a + c, a + d, b + c, b + d, c + d];
    const constraints = [{ value: pairs, lower: [2.5, 2.5, 2.5, 2, 2, 1.5], upper: [7.5, 7.5, 7.5, 7, 7, 6.5] }];
    const problem = {
      minimize: ([a, b, c, d]) => -a * c - b * d,
      start: [0, 0, 0, 0],
      bounds: { lower: 0, upper: 5 },
      constraints,
    };
    const multipliers = [3.25, 0, 0, 0, 4e-15, 3.75];
    expect(k.certify(problem, [3.75, 3.75, 3.25, 3.25], { multipliers }).secondOrder).toBe("saddle");
    expect(solved(problem).objective).toBeCloseTo(-24.5, 6);
  });

  test("round the outside of a circle, which a straight step leaves", () => {
    const problem = k.readMod("var x >= -3; var y; minimize f: x; s.t. c: x^2 + y^2 >= 1;");
    expect(k.certify(problem, [1, 0])).toMatchObject({ optimal: false, better: { objective: expect.any(Number) } });
  });

  test("along a curved valley that only levels off", () => {
    const x = range(60, (i) => i / 10);
    const { status, message } = k.fit({
      model: "a * sin(b * x)",
      x,
      y: x.map((t) => t + (t * t * t) / 200),
      start: { a: 1e4, b: 1e-4 },
    });
    expect(status, message).not.toBe("optimal");
  });
});

describe("infeasible and unbounded", () => {
  test.each([3, 120])("limits that clash are not hidden by an objective that falls, with %i more variables", (n) => {
    const { status, conflict } = k.solve(
      posed(`var u >= 0, := 1; var v; var z {1..${n}} >= 0; minimize f: -u + sum {i in 1..${n}} (z[i] - 1)^2;
        s.t. above: v - u >= 1; s.t. below: v - u <= 0;`),
    );
    expect([status, conflict]).toEqual(["infeasible", ["above", "below"]]);
  });

  const FALLS = [
    "(u - v) ** 2 - u",
    "v ** 2 - log(u)",
    "(u - v ** 2) ** 2 - u",
    "(v - log(u)) ** 2 - v",
    "1e10 + v ** 2 - sqrt(u)",
  ];

  test.each(FALLS)("%s falls without end", (formula) => {
    const minimize = new Function("[u, v]", `const { log, sqrt } = Math; return ${formula};`);
    const model = k.readMod(`var u >= 1, := 2; var v := 1; minimize f: ${formula};`);
    const statuses = [model, { minimize, start: [2, 1], bounds: { lower: [1, null] } }].map(
      (problem) => k.solve(problem).status,
    );
    expect(statuses).toEqual(["unbounded", "unbounded"]);
  });

  test("the point that shows it is feasible without any allowance for rounding", () => {
    const { status, x } = k.solve(posed("var u := 1; var v := 1; minimize f: -u; s.t. c: 0.3 * u - 0.7 * v = 1;"));
    expect([status, 0.3 * x[0] - 0.7 * x[1]]).toEqual(["unbounded", expect.closeTo(1, 7)]);
  });

  test("a minimum twenty decades from the start is no fall without end", () => {
    expect(solved("var n := 1; minimize f: n^2 / 1.2e24 - n;").x[0] / 6e23).toBeCloseTo(1, 6);
  });

  test("a huge objective at the start excuses no violation that rounding hides", () => {
    const model = "var u := 1e120; var v := 1e120; minimize f: -u; s.t. above: v - u >= 1; s.t. below: v - u <= 0;";
    expect(k.solve(posed(model), { maxIterations: 5 }).status).not.toBe("unbounded");
  });

  test("a flat direction that leads far out hides no violation in its rounding", () => {
    const { status } = k.solve(
      posed("var x {1..3} := 1e17; var t; minimize f: t; s.t. c {i in 1..3}: 3 * x[i] - sum {j in 1..3} x[j] <= t;"),
    );
    expect(status).not.toBe("unbounded");
  });
});

test("a constraint that repeats another to eight digits does not make the solve wander", () => {
  const rows = [
    [0.0548184665, 0.0437742048, -0.0137938157],
    [-0.18543256, -0.14807351, 0.04665987],
  ];
  const row = (a) => ({ value: (x) => a[0] * x[0] + a[1] * x[1] + a[2] * x[2], gradient: () => a });
  const { iterations } = solved({
    minimize: ([x, y, z]) => 3 * (x * x + y * y + z * z) + 16 * x + 15 * y + z,
    gradient: ([x, y, z]) => [6 * x + 16, 6 * y + 15, 6 * z + 1],
    start: [0, 0, 0],
    constraints: [
      { ...row(rows[0]), upper: -0.01045375 },
      { ...row(rows[1]), equals: 0.03536153 },
    ],
  });
  expect(iterations).toBeLessThan(30);
});

test("certify fits the multipliers of a large problem", () => {
  solved(
    `var x {1..3000} >= 0; minimize f: sum {j in 1..3000} (x[j] - j mod 3)^2; s.t. c {j in 1..2999}: x[j] + x[j + 1] <= 2;`,
  );
});
