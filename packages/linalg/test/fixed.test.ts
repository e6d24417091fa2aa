import fc from "fast-check";
import { EigenvalueDecomposition, Matrix, solve } from "ml-matrix";
import { afterEach, expect, test, vi } from "vitest";
import { generator } from "../../../tests/support/random.js";
import { withoutWasm } from "../../../tests/support/without-wasm.js";
import {
  addSymmetricProduct,
  assemblePattern,
  fixedLdl,
  matrixOn,
  readTransposed,
  trianglePattern,
} from "../src/index.js";
import { fixStructure } from "../src/ldl/fixed-structure.js";
import { pairEqualities } from "../src/ldl/matching.js";
import { Multifrontal } from "../src/ldl/multifrontal.js";

afterEach(() => vi.restoreAllMocks());

/** A sparse KKT matrix with n variables and n / 2 equalities. Each entry moves by up to `drift` of itself. */
function kktMatrix(n, density, seed, drift) {
  const [random, noise] = [generator(seed), generator(seed + 1)];
  const a = new Matrix(n + (n >> 1), n + (n >> 1));
  const put = (i, j, value) => a.set(i, j, value * (1 + drift * noise())).set(j, i, a.get(i, j));
  for (let i = 0; i < a.rows; i++) {
    if (i < n) put(i, i, i < n >> 1 ? 1e-5 : 3 + random());
    for (let j = 0; j < Math.min(i, n); j++) if (Math.abs(random()) < density) put(i, j, random() || 1);
    if (i >= n) put(i, i - n, 3 + random());
  }
  const upper = a.to2DArray().map((row, i) => row.map((value, j) => (j >= i ? value : 0)));
  return { a, lower: readTransposed("matrix", upper, a.rows, a.rows) };
}

/** Factors one matrix and then a nearby one, and solves with the second. */
function refactor(n, density, seed) {
  const [first, second] = [kktMatrix(n, density, seed, 0), kktMatrix(n, density, seed, 0.01)];
  const factors = fixedLdl().create(first.lower);
  factors.factor(first.lower.values);
  const inertia = factors.factor(second.lower.values);
  const x = new Float64Array(second.a.rows).fill(1);
  factors.solve(x);
  return { a: second.a, inertia, x: [...x] };
}

test("a second matrix is factored without a search, to ml-matrix's inertia and solution", () => {
  const search = vi.spyOn(Multifrontal.prototype, "factor");
  const cases = [fc.integer({ min: 2, max: 60 }), fc.constantFrom(0, 0.03, 0.3), fc.nat(1e6)];
  const property = fc.property(...cases, (n, density, seed) => {
    search.mockClear();
    const { a, inertia, x } = refactor(n, density, seed);
    const eigenvalues = new EigenvalueDecomposition(a, { assumeSymmetric: true }).realEigenvalues;
    fc.pre(eigenvalues.every((value) => Math.abs(value) > 1e-3));
    const negative = eigenvalues.filter((value) => value < 0).length;
    expect([search.mock.calls.length, inertia]).toEqual([1, { positive: a.rows - negative, negative, zero: 0 }]);
    expect(solve(a, Matrix.ones(a.rows, 1)).sub(Matrix.columnVector(x)).abs().max()).toBeLessThan(1e-6);
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
});

test("WebAssembly and JavaScript give the same bits", () => {
  const instances = vi.spyOn(WebAssembly, "Instance");
  const compiled = refactor(150, 0.02, 1);
  expect(instances).toHaveBeenCalled();
  expect(withoutWasm(() => refactor(150, 0.02, 1))).toEqual(compiled);
});

test("a compiled kernel refuses a record that is not its own", () => {
  const order = Int32Array.from({ length: 100 }, (_, j) => j);
  const { arrays, kernels } = fixStructure(trianglePattern(100), { order, paired: new Int32Array(100) });
  expect(() => kernels.substitute({ ...arrays })).toThrow(/not in its record/);
});

test("a positive definite matrix needs no search at all", () => {
  const search = vi.spyOn(Multifrontal.prototype, "factor");
  const inertia = fixedLdl()
    .create(trianglePattern(2))
    .factor(Float64Array.of(2, 1, 2));
  expect([inertia.positive, search.mock.calls.length]).toEqual([2, 0]);
});

test.each([
  ["zero", [0, 1, 1, 0, 1, 0], [2, 2, 2]],
  ["lost in cancellation", [1e-18, 1, 1, 1e-18, 1, 1e-18], [2, 2, 2]],
])("a pivot that is %s is searched for again, and the new one is kept", (_, values, b) => {
  const factors = fixedLdl().create(trianglePattern(3));
  factors.factor(Float64Array.of(4, 1, 1, 4, 1, 4));
  const search = vi.spyOn(Multifrontal.prototype, "factor");
  for (const _ of [1, 2, 3]) {
    const x = Float64Array.from(b);
    expect(factors.factor(Float64Array.from(values))).toEqual({ positive: 1, negative: 2, zero: 0 });
    factors.solve(x);
    for (const entry of x) expect(entry).toBeCloseTo(1, 12);
  }
  expect(search).toHaveBeenCalledTimes(1);
});

test("after `tighten`, the pivots are searched for", () => {
  const factors = fixedLdl().create(trianglePattern(2));
  const values = Float64Array.of(2, 1, 2);
  factors.factor(values);
  const search = vi.spyOn(Multifrontal.prototype, "factor");
  expect(factors.tighten()).toBe(true);
  factors.factor(values);
  expect(search).toHaveBeenCalledTimes(1);
});

test("pivots that never serve twice are seldom fixed", () => {
  const factors = fixedLdl().create(trianglePattern(2));
  const learn = vi.spyOn(Multifrontal.prototype, "pivots");
  for (let round = 0; round < 60; round++) factors.factor(Float64Array.of(1, 1, 1 + 1e-14));
  expect(learn.mock.calls.length).toBeLessThan(6);
});

test.each([Number.NaN, Infinity])("an entry that is %d gives no inertia", (entry) => {
  const factors = fixedLdl().create(trianglePattern(2));
  factors.factor(Float64Array.of(2, 1, 2));
  for (const k of [0, 1, 2]) expect(factors.factor(Float64Array.of(2, 1, 2).with(k, entry))).toBeUndefined();
});

/** The KKT matrix of a square problem with no objective: the five-point Laplacian on a grid, with its rows shuffled. */
function laplacianKkt(side) {
  const n = side * side;
  const entries = Array.from({ length: n }, (_, j) => {
    const row = n + ((7 * j) % n);
    const neighbours = [
      j % side > 0 && j - 1,
      (j + 1) % side > 0 && j + 1,
      j >= side && j - side,
      j + side < n && j + side,
    ];
    return [[j, j, 0], [row, row, 0], [row, j, 4], ...neighbours.filter((i) => i !== false).map((i) => [row, i, -1])];
  }).flat();
  const [rows, columns] = [0, 1].map((k) => entries.map((entry) => entry[k]));
  const { pattern, places } = assemblePattern(2 * n, 2 * n, rows, columns);
  const matrix = matrixOn(pattern);
  for (const [k, place] of places.entries()) matrix.values[place] = entries[k][2];
  return matrix;
}

test("a square system's equalities are paired with their largest entries, so that it needs no search", () => {
  const matrix = laplacianKkt(20);
  expect([...pairEqualities(matrix).subarray(0, 400)]).toEqual(
    Array.from({ length: 400 }, (_, j) => 400 + ((7 * j) % 400)),
  );
  const search = vi.spyOn(Multifrontal.prototype, "factor");
  const factors = fixedLdl().create(matrix);
  expect(factors.factor(matrix.values)).toEqual({ positive: 400, negative: 400, zero: 0 });
  expect(search).not.toHaveBeenCalled();
  const x = new Float64Array(800);
  addSymmetricProduct(matrix, new Float64Array(800).fill(1), x);
  factors.solve(x);
  for (const entry of x) expect(entry).toBeCloseTo(1, 10);
});

test("an equality gives way to one that has no other variable", () => {
  const lower = readTransposed(
    "matrix",
    [
      [0, 0, 9, 1],
      [0, 0, 1, 0],
      [0, 0, 1e-12, 0],
      [0, 0, 0, 1e-12],
    ],
    4,
    4,
  );
  expect([...pairEqualities(lower)]).toEqual([3, 2, 1, 0]);
});

test("a system with many free directions is not paired", () => {
  expect(
    pairEqualities(
      readTransposed(
        "matrix",
        [
          [1, 0, 1],
          [0, 1, 1],
          [0, 0, 1e-12],
        ],
        3,
        3,
      ),
    ),
  ).toBeUndefined();
});
