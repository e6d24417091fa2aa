import { describe, expect, test } from "vitest";
import { readMod } from "../src/index.js";

/** The value of a constant expression after some declarations. */
const value = (expression, declarations = "", data = undefined) =>
  readMod(`${declarations} var _x; minimize _f: ${expression};`, { data }).objective(new Float64Array(1));

function describeProblem(problem) {
  const { start, bounds, constraintBounds } = problem;
  const c = new Float64Array(constraintBounds.lower.length);
  problem.constraints(start, c);
  return {
    objective: problem.objective(start),
    variables: Array.from(start, (x, j) => [problem.variableName(j), bounds.lower[j], x, bounds.upper[j]]),
    constraints: Array.from(c, (y, i) => [
      problem.constraintName(i),
      constraintBounds.lower[i],
      y,
      constraintBounds.upper[i],
    ]),
  };
}

describe("expressions", () => {
  test.each([
    ["-2^2 + 2^-1 + 2**3^0", -1.5],
    ["7 div 2 + 7 mod 4 + (5 less 7) + 1.5D1", 21],
    ["sum {i in 1..3} i * 2 + 1", 13],
    ["prod {i in 1..4: i != 2} i", 12],
    ["max {i in 1..9 by 4} i - min(3, 2, 4)", 7],
    ["sum {i in 1..3, j in i..3} 1", 6],
    ["sum {t in 0..1 by 0.1} 1", 11],
    ["if 1 < 2 <= 2 and not 3 in {1, 2} then 5 else 6", 5],
    ["(if 2 < 1 then 5) + 1", 1],
    ["card(1..5 diff {2} union {9}) + card({1, 2} cross {'a'}) + card(1..3 inter 3..4) + card({1} symdiff {1, 2})", 9],
    ["sum {v in setof {i in -2..2} i^2} v", 5],
    ["if exists {i in 1..3} i > 2 and forall {i in 1..3} i > 0 then 1", 1],
    ["round(-2.5) + round(1.26, 1) + trunc(1.9) + precision(1234, 2) + floor(0.5) + ceil(0.5)", 1200.3],
  ])("%s", (expression, expected) => expect(value(expression)).toBeCloseTo(expected, 12));

  test("slices, indexed sets and ordered sets", () => {
    const sets =
      "set A := {(1, 'a'), (1, 'b'), (2, 'b')}; set B {i in 1..2} := {(i, s) in A}; set W circular := {'mo', 'tu', 'we'};";
    expect(value("sum {i in 1..2} i * card(B[i]) + sum {(j, 'b') in A} j", sets)).toBe(7);
    expect(value("sum {d in W: next(d) = first(W) or prev(d, W) = 'mo'} ord(d)", sets)).toBe(5);
  });

  test("a recursion 50,000 deep, in either direction", () => {
    expect(value("p[50000]", "param p {i in 0..50000} := if i = 0 then 0 else p[i - 1] + 1;")).toBe(50_000);
    expect(value("p[0]", "param p {i in 0..50000} := if i = 50000 then 0 else p[i + 1] + 1;")).toBe(50_000);
  });
});

describe("data", () => {
  const model = "set R; set C; param a {R, C} default 0;";
  const digest = "sum {r in R, c in C} a[r, c] * 10^(2 * ord(r) + ord(c) - 3)";
  const sets = "set R := p q; set C := 1, 2;";

  test.each([
    "param a := p 1 1  p 2 2  q 2 4;",
    "param a := [p,1] 1, [p,2] 2, [q,2] 4;",
    "param a := [p,*] 1 1 2 2 [*,2] q 4;",
    "param a: 1 2 := p 1 2 q . 4;",
    "param a (tr): p q := 1 1 . 2 2 4;",
    "param a: 1 := p 1 : 2 := p 2 q 4;",
    "param: a := p 1 1 p 2 2 q 2 4;",
    "param a default 4 := p 1 1 p 2 2 q 1 0;",
    "param a := p 1 1; let a['p', 2] := 2; param a := q 2 4;",
  ])("%s", (statement) => expect(value(digest, model, sets + statement)).toBe(4021));

  test.each([
    [{ p: { 1: 1, 2: 2 }, q: { 2: 4 } }],
    [
      [
        [1, 2],
        [0, 4],
      ],
    ],
    [Float64Array.of(1, 2, 0, 4)],
    [{ p: [1, 2], q: [0, 4] }],
  ])("from JavaScript: %j", (a) => expect(value(digest, model, { a, R: ["p", "q"], C: [1, 2] })).toBe(4021));

  test.each([
    "set S := (1,a) (2,b);",
    "set S := 1 a 2 b;",
    "set S := (1,*) a (2,*) b;",
    "set S: a b := 1 + - 2 - +;",
    "param: S: w := 1 a 0 2 b 0;",
  ])("pairs: %s", (data) =>
    expect(
      value("sum {(i, s) in S} if s = 'a' then i else 10 * i", "set S dimen 2; param w {S} default 0;", data),
    ).toBe(21),
  );

  test("slices of a table in three dimensions", () => {
    const data = "param t := [*,*,1]: 1 2 := 1 1 2 2 3 4 [*,*,2] (tr): 1 2 := 1 5 6 2 7 8;";
    expect(value("t[2,1,1] * 10 + t[2,1,2]", "param t {1..2, 1..2, 1..2};", data)).toBe(36);
  });

  test.each([
    [{ b: 1 }, /declares no "b"/],
    [{ R: ["p"], C: [1], a: [1, 2] }, /a needs 1 values, but has 2/],
    [{ R: "p" }, /must be an array/],
  ])("wrong JavaScript data %j", (data, message) => expect(() => value("0", model, data)).toThrow(message));
});

const MODEL = `# Café
param n integer, >= 1, default 2;
var x {i in 1..n} >= -i, <= 5, := i;
var y {{'a b'}};
var s = sum {i in 1..n} x[i];
maximize gain: s - 2 * x[1];
s.t. both: 9 >= s * x[2] >= 1;
subject to flipped {i in 1..n: i > 1}: 3 <= x[i];
last: x[1] = y['a b'];
let x[2] := x[1] + 3;
fix y['a b'] := 7;
solve; display x;
`;

const EXPECTED = {
  objective: 3,
  variables: [
    ["x[1]", -1, 1, 5],
    ["x[2]", -2, 4, 5],
    ["y['a b']", 7, 7, 7],
  ],
  constraints: [
    ["both", 1, 20, 9],
    ["flipped[2]", 3, 4, Infinity],
    ["last", 7, 1, 7],
  ],
};

const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["clean", MODEL],
  ["with a byte-order mark", Buffer.from(`\uFEFF${MODEL}`)],
  ["UTF-16", utf16(`\uFEFF${MODEL}`)],
  ["big-endian UTF-16 without a mark", utf16(MODEL).swap16()],
  ["Latin-1", Buffer.from(MODEL, "latin1")],
  ["CRLF", MODEL.replaceAll("\n", "\r\n")],
  ["CR, with no final newline", MODEL.trim().replaceAll("\n", "\r")],
  [
    "pasted",
    MODEL.replaceAll("<=", "≤")
      .replaceAll(">=", "≥")
      .replaceAll("-", "−")
      .replaceAll("*", "×")
      .replaceAll(", ", ",\u00a0")
      .replaceAll(": ", ":\t"),
  ],
])("a whole model, %s", (_, text) => {
  const problem = readMod(text);
  expect(describeProblem(problem)).toEqual(EXPECTED);
  expect(problem.notes).toEqual(['model.mod:12: skipped "solve"', 'model.mod:12: skipped "display"']);
});

test("__proto__ and constructor are ordinary names", () => {
  const problem = readMod("param constructor; var __proto__ := constructor; minimize toString: __proto__;", {
    data: JSON.parse('{"constructor": 4}'),
  });
  expect(describeProblem(problem).variables).toEqual([["__proto__", -Infinity, 4, Infinity]]);
});

test("integer variables are relaxed only on request", () => {
  expect(() => readMod("var x binary;")).toThrow(/Integer variables are not supported/);
  expect(describeProblem(readMod("var x binary;", { relax: true })).variables).toEqual([["x", 0, 0, 1]]);
});

test("an error shows the file, the line, the column, a caret and a hint", () => {
  expect(() => readMod("var speed;\nminimize f: 1 + sped;", { file: "car.mod" })).toThrow(
    'car.mod:2:17: "sped" is not declared\n  minimize f: 1 + sped;\n                  ^\nHint: Did you mean "speed"?',
  );
});

test.each([
  ["var x;\nminimize f: 2x;", /2:14: A product needs[\s\S]*Write 2\*x/],
  ["var x;\nminimize f: 1,5 * x;", /2:14: [\s\S]*decimals with a point/],
  ["var x >= 1,5;", /1:12: [\s\S]*decimals with a point/],
  ["param p; var x; data; param p := 1,5;", /given twice[\s\S]*decimals with a point/],
  ["var x\nvar y;", /1:6: A semicolon is missing/],
  ["param p; param q; var x; data;\nparam p := 1\nparam q := 2;", /2:13: A semicolon is missing/],
  ["var x; minimise f: x;", /Did you mean "minimize"/],
  ["var x {1..2}; minimize f: x[3];", /x\[3\] does not exist/],
  ["var x {1..2}; minimize f: x;", /needs 1 subscript/],
  ["param p; var x >= p;", /p has no value/],
  ["param p > 0; var x >= p; data; param p := -1;", /p is -1, but must be > 0/],
  ["param p {1..2}; var x; data; param p := 3 1;", /p\[3\] does not exist/],
  ["param p := p + 1; var x >= p;", /defined in terms of itself/],
  ["var x >= 2, <= 1;", /lower bound 2, above/],
  ["var x; s.t. c: x < 1;", /cannot be strict/],
  ["var x; var y >= x + 1; s.t. c: x <= y <= 3;", /must not depend on a variable/],
  ["var x; check 1 > 2;", /check fails/],
  ["var x; shell 'ls';", /"shell" statement is not supported/],
  ["var x; solve; shell 'ls';", /"shell" statement is not supported/],
  ["var x; s.t. c: x >= 0 complements x <= 1;", /Complementarity/],
  ["var x := time();", /"time" is not supported/],
  ["var x; minimize f: ln(x);", /Did you mean "log"/],
  ["var x in {1, 2};", /cannot be confined to a set of points/],
  ["var x; minimize f: x.dual;", /"x" has no suffix .dual/],
  ["var x; include more.mod", /1:8: The file more.mod cannot be read[\s\S]*readFile/],
  ["var x; repeat { let x := x + 1; }", /more than 30,000,000 operations/],
  ["var x; break;", /outside any loop/],
  ["var x; for {1..2} { var y; }", /"var" begins no command/],
  ["var x; if 1 > 2 then solve; var y;", /never reached/],
  ["set S; var x; data; set S := include members.txt;", /"include" is not supported inside/],
  [`var x; ${"if 1 then ".repeat(100_000)}solve;`, /nested more than 200 deep/],
  ["", /no variables/],
  ["var x {1..1e12};", /more than 2,000,000 members/],
  ["var x {1..2000, 1..2000};", /more than 2,000,000 members/],
  ["var x; minimize f: sum {i in 1..1e6, j in 1..1e6} x;", /more than 30,000,000/],
  ["var x; minimize f: sum {i in 1..1e6} sum {j in 1..1e6} 1;", /more than 30,000,000 operations/],
  [`var x; minimize f: ${"(".repeat(100_000)}x${")".repeat(100_000)};`, /nested more than 200 deep/],
  [`var x; minimize f: ${"-".repeat(100_000)}x;`, /nested more than 200 deep/],
  [`var x ${"{".repeat(100_000)};`, /nested more than 200 deep/],
])("fault %# is located", (text, message) => expect(() => readMod(text)).toThrow(message));

test("a sum of 100,000 written terms is no deep nesting", () => {
  expect(value(`1${" + 1".repeat(99_999)}`)).toBe(100_000);
});
