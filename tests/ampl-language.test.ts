import { readMod, solve } from "karush";
import { describe, expect, test } from "vitest";
import { optimum, value } from "./support/models.js";

test.each([
  ["reset", "var x; minimize f: x^2; let x := 9; reset; var x; minimize f: (x - 2)^2 + 1;", 1],
  ["an interval", "var x in [1, 3]; var y in interval (-2, -1]; minimize f: x^2 + y^2;", 2],
  ["several bounds", "var x >= 1, >= 3, in [2, 9]; minimize f: x;", 3],
  [
    "param within",
    "param kind symbolic within {'a', 'b'} default 'b'; var x; minimize f: x^2 + (if kind = 'b' then 2);",
    2,
  ],
  ["param in a bracket", "param p in ({1} union {2}) := 2; param q in (0, 1] := 1; var x; minimize f: x^2 + p + q;", 3],
  ["card of braces", "var x; minimize f: x^2 + card {i in 1..9: i > 3} * 2;", 12],
  [
    "{if}",
    "var x; var y {if 1 > 0} >= 1; minimize f: x^2 + y + sum {if 0} 9; s.t. a {if 1}: x >= 2; s.t. b {if 0}: x >= 5;",
    5,
  ],
  ["a list that begins with a choice", "var x; minimize f: x^2 + sum {i in {if 1 then 2 else 3, 4}} i;", 6],
  [
    "aliases",
    "set S 'sites' := 1..2; var x 'size' {S}; minimize f 'cost': x[1]^2; low 'floor' {i in S}: x[i] >= 3;",
    9,
  ],
  ["drop and restore", "var x; minimize f: x; s.t. c {i in 1..3}: x >= i; drop c; restore {i in 1..2} c[i];", 2],
  ["a dropped objective", "var x in [1, 2]; minimize f: x; maximize g: 3 * x; drop f;", 6],
  ["joined text", "var x {{'a1', 'a2'}} >= 4; minimize f: x['a' & 1] + x[sprintf('a%d', 2)];", 8],
])("%s", (_, model, expected) => expect(optimum(model)).toBeCloseTo(expected, 7));

test.each([
  ["param p within {1, 2} := 3;", "p is 3, but must be in its set"],
  ["param p in (0, 1] := 0;", "p is 0, but must be > 0"],
  ["param p in Integers := 0.5;", "a whole number"],
  ["set S within 1..2 cross {'a'} := {(1, 'b')}; param p := card(S);", "S holds 1,b"],
])("%s is checked", (declaration, message) => expect(() => value("p", declaration)).toThrow(message));

test.each(["N cross N", "{N, N}"])("within %s is checked without building it", (product) => {
  const model = `set N := 1..100000; set R within ${product};`;
  expect(value(`card(R) + (if (5, 0) in ${product} then 9)`, model, "set R := (1,2) (100000,3);")).toBe(2);
});

describe("a piecewise-linear term", () => {
  test.each([
    ["<<2, 5; 1, 3, 10>> 6", 2 + 9 + 10],
    ["<<2, 5; 1, 3, 10>> (1, 4)", -1 - 6],
    ["<<{k in 1..2} k; {k in 1..3} 4 - k^2>> (-1 + 4)", 3 + 0 - 5],
  ])("of a number is the integral of its slopes: %s", (term, expected) => expect(value(term)).toBe(expected));

  test.each([
    ["minimize f: <<1, 3; -2, 0.5, 4>> x;", -2],
    ["maximize f: 2 * <<10; 3, 1>> x - 4 * x;", 20],
    ["minimize f: 7 - <<2; 1, -1>> (x, 2) / 2 + 0.1 * x;", 7.2],
    ["maximize f: x; s.t. c: <<1; 1, 4>> x <= 9;", 3],
    ["var d = <<0; -1, 1>> (x^2 - 4); minimize f: d + x; s.t. c: x >= 0;", 2],
    ["maximize f: x; s.t. c: <<1, 1; 2, 9, 2>> x = 6;", 3],
  ])("is exact in %s", (rows, expected) => expect(optimum(`var x := 1.5; ${rows}`)).toBeCloseTo(expected, 7));

  test.each([
    ["maximize f: <<0; -1, 1>> x - x^2;", 0.25],
    ["minimize f: <<0, 1; -2, 3, 2>> x;", 0],
    ["minimize f: x^2; s.t. c: <<0; -1, 1>> x >= 1;", 1],
    ["minimize f: (x - 4)^2; s.t. c: <<0; -1, 1>> x = 1;", 9],
    ["minimize f: (<<0; -1, 1>> x - 1)^2;", 0],
  ])("need not be convex in %s", (rows, expected) => expect(optimum(`var x := 1.5; ${rows}`)).toBeCloseTo(expected, 7));

  test("needs one more slope than breakpoints, in order", () => {
    expect(() => value("<<1; 1>> 2")).toThrow("1 breakpoints need 2 slopes");
    expect(() => value("<<2, 1; 1, 2, 3>> 2")).toThrow("must not fall");
  });
});

describe("random functions", () => {
  const draws = (call, options) => readMod(`var x {1..20000} := ${call};`, options).start;

  test.each([
    ["Uniform01()", 1 / 2, 1 / 12],
    ["Uniform(2, 8)", 5, 3],
    ["Irand224() / 2^24", 1 / 2, 1 / 12],
    ["Normal01()", 0, 1],
    ["Normal(3, 4)", 3, 4],
    ["Exponential()", 1, 1],
    ["Gamma(3)", 3, 3],
    ["Beta(2, 3)", 0.4, 0.04],
    ["Poisson(4)", 4, 4],
    ["atan(Cauchy())", 0, Math.PI ** 2 / 12],
  ])("%s has its mean and variance, and neighbours are unrelated", (call, mean, variance) => {
    const z = draws(call).map((x) => (x - mean) / Math.sqrt(variance));
    const average = (term) => z.reduce((sum, x, k) => sum + term(x, z.at(k - 1)), 0) / z.length;
    for (const error of [average((x) => x), average((x) => (x * x - 1) / 3), average((x, last) => x * last)])
      expect(Math.abs(error)).toBeLessThan(0.03);
  });

  test("one seed gives one model", () => {
    expect(draws("Normal01()", { seed: 5 })).toEqual(
      readMod("option randseed 5; var x {1..20000} := Normal01();").start,
    );
    expect(draws("Normal01()")[0]).not.toBe(draws("Normal01()", { seed: 5 })[0]);
  });

  test("a parameter keeps its draw, and a command draws anew", () => {
    const { start, bounds } = readMod(`param p := Uniform01(); param q default 0; param r := p + q; var x {1..3} >= p;
      let x[1] := r; for {i in 2..3} { let q := i; let x[i] := Uniform01(); }`);
    expect([start[0], new Set(start).size]).toEqual([bounds.lower[0], 3]);
  });
});

test("included files and loops serve readMod, through the caller's function alone", () => {
  const files = {
    "study/parts/chain.mod": "param n; var x {1..n}; include cost.mod\n data;",
    "study/parts/cost.mod": "minimize f: sum {i in 1..n} (x[i]^2 - 1)^2;",
    "study/3.dat": "param n := 3;",
    "loop.mod": "include loop.mod",
  };
  const readFile = (path) => files[path];
  const text =
    "model parts/chain.mod; data (3 & '.dat'); for {i in 1..n} if i mod 2 = 1 then let x[i] := 2; else let x[i] := -2;";
  expect(Array.from(solve(readMod(text, { file: "study/main.run", readFile })).x, Math.round)).toEqual([1, -1, 1]);
  expect(() => readMod("include loop.mod", { readFile })).toThrow("more than 50 deep");
  expect(() => readMod("model lost.mod;", { readFile })).toThrow("model.mod:1:1: There is no file lost.mod");
});

test("a loop that sets 20,000 values is no quadratic work", () => {
  const model =
    "set S := {i in 1..20000: i > 0}; param p {S} default 0; var x {S}; for {i in S} { let p[i] := i; let x[i] := p[i]; }";
  expect(readMod(model).start.at(-1)).toBe(20000);
});
