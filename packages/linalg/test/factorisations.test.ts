import fc from "fast-check";
import { CholeskyDecomposition, EigenvalueDecomposition, Matrix, solve } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { generator } from "../../../tests/support/random.js";
import { blockedCholesky } from "../src/cholesky.js";
import * as linalg from "../src/index.js";
import { plainKernels } from "../src/kernels/plain.js";
import { simdKernels } from "../src/kernels/simd.js";
import { analyseSparse } from "../src/ldl/analysis.js";
import { Multifrontal } from "../src/ldl/multifrontal.js";

const randomMatrix = (rows, columns, random) => Matrix.rand(rows, columns, { random });
const flat = (matrix) => linalg.toColumnMajor(matrix, matrix.rows, matrix.columns);
const distance = (a, b) => Math.max(0, ...Array.from(a, (value, k) => Math.abs(value - b[k])));

function definite(n, random) {
  const b = randomMatrix(n, n, random);
  return b.mmul(b.transpose()).add(Matrix.eye(n));
}

function lowerOf(matrix) {
  const rows = matrix.to2DArray().map((row, i) => row.map((value, j) => (j >= i ? value : 0)));
  return linalg.readTransposed("matrix", rows, matrix.rows, matrix.rows);
}

/** A symmetric matrix with mostly zero diagonal, which forces 2 × 2 and delayed pivots. */
function indefinite(n, density, random) {
  const a = new Matrix(n, n);
  for (let i = 0; i < n; i++) {
    if (random() > 0.4 || i === 0) a.set(i, i, 2 * random());
    for (let j = 0; j < i; j++) {
      const value = j === i - 1 ? 2 + random() : Math.abs(random()) < density ? random() : 0;
      a.set(i, j, value).set(j, i, value);
    }
  }
  return a;
}

describe("Cholesky", () => {
  test.each([1, 5, 31, 32, 67, 130])("matches ml-matrix at n = %i", (n) => {
    const matrix = definite(n, generator(n));
    const a = flat(matrix);
    expect(linalg.cholesky(a, n)).toBe(true);
    const b = Float64Array.from({ length: n }, (_, i) => i + 1);
    const expected = new CholeskyDecomposition(matrix).solve(Matrix.columnVector([...b])).to1DArray();
    linalg.choleskySolve(a, n, b);
    expect(distance(b, expected)).toBeLessThan(1e-9);
  });

  test.each([3, 50])("refuses an indefinite matrix at n = %i", (n) => {
    expect(linalg.cholesky(flat(Matrix.eye(n).set(n - 1, n - 1, -1)), n)).toBe(false);
  });

  test("an update and a downdate give the factor of the changed matrix", () => {
    const matrix = definite(6, generator(1));
    const v = [1, -2, 0.5, 0, 3, 1];
    const lower = (a) => a.filter((_, k) => k % 6 >= Math.floor(k / 6));
    const l = flat(matrix);
    linalg.cholesky(l, 6);
    const before = lower(l);
    linalg.choleskyUpdate(l, 6, Float64Array.from(v), 1);
    const changed = matrix.clone().add(Matrix.columnVector(v).mmul(Matrix.rowVector(v)));
    expect(distance(lower(l), lower(flat(new CholeskyDecomposition(changed).lowerTriangularMatrix)))).toBeLessThan(
      1e-12,
    );
    expect(linalg.choleskyUpdate(l, 6, Float64Array.from(v), -1)).toBe(true);
    expect(distance(lower(l), before)).toBeLessThan(1e-12);
    expect(linalg.choleskyUpdate(l, 6, new Float64Array(6).fill(100), -1)).toBe(false);
  });
});

test("the plain kernels give the bits of the SIMD kernels", () => {
  const n = 101;
  const sparse = lowerOf(indefinite(n, 0.3, generator(2)));
  const [plain, simd] = [plainKernels(), simdKernels()].map((kernels) => {
    const a = flat(definite(n, generator(3)));
    blockedCholesky(kernels, a, n);
    const factors = new Multifrontal(sparse, analyseSparse(sparse), 0.01, 0, kernels);
    const b = new Float64Array(n).fill(1);
    factors.factor(sparse.values);
    factors.solve(b);
    return { a, b };
  });
  expect(plain).toEqual(simd);
});

describe.each([linalg.denseLdl(), linalg.sparseLdl(), linalg.fixedLdl()])("$name", (solver) => {
  test("gives ml-matrix's inertia and solution", () => {
    const property = fc.property(
      fc.integer({ min: 1, max: 120 }),
      fc.constantFrom(0, 0.02, 0.5),
      fc.nat(),
      (n, density, seed) => {
        const matrix = indefinite(n, density, generator(seed));
        const eigenvalues = new EigenvalueDecomposition(matrix, { assumeSymmetric: true }).realEigenvalues;
        fc.pre(eigenvalues.every((value) => Math.abs(value) > 1e-4));
        const lower = lowerOf(matrix);
        const system = new linalg.KktSystem({ lower, terms: [] }, linalg.readTransposed("none", [], 0, n), solver);
        const negative = eigenvalues.filter((value) => value < 0).length;
        const inertia = system.factor({ lower, terms: [] }, linalg.readTransposed("none", [], 0, n), 0, 0);
        expect(inertia).toEqual({ positive: n - negative, negative, zero: 0 });
        const x = new Float64Array(n);
        system.solve(new Float64Array(n).fill(1), x);
        expect(distance(x, solve(matrix, Matrix.ones(n, 1)).to1DArray())).toBeLessThan(1e-6);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test("counts a zero pivot", () => {
    const lower = lowerOf(
      new Matrix([
        [1, 1, 0],
        [1, 1, 0],
        [0, 0, -2],
      ]),
    );
    expect(solver.create(lower).factor(lower.values)).toEqual({ positive: 1, negative: 1, zero: 1 });
  });
});

describe("ordering", () => {
  const fill = (n, edges) =>
    analyseSparse(
      linalg.assemblePattern(
        n,
        n,
        edges.map(([i]) => i),
        edges.map(([, j]) => j),
      ).pattern,
    ).factorSize;

  test("a dense row causes no fill", () => {
    const n = 20000;
    expect(
      fill(
        n,
        Array.from({ length: n }, (_, i) => [i, 0]),
      ),
    ).toBeLessThan(2 * n);
  });

  test("a grid fills far less than its band", () => {
    const side = 100;
    const edges = Array.from({ length: side * side }, (_, i) => [
      [i, i],
      [i, i % side ? i - 1 : i],
      [i, i >= side ? i - side : i],
    ]);
    expect(fill(side * side, edges.flat())).toBeLessThan(side ** 3 / 3);
  });
});

test("QR finds the rank, the null space and the least-squares fit", () => {
  const random = generator(4);
  const matrix = randomMatrix(7, 3, random).mmul(randomMatrix(3, 5, random));
  const qr = new linalg.PivotedQr(flat(matrix), 7, 5, 1e-10);
  expect(qr.rank).toBe(3);
  const v = Float64Array.of(0, 0, 0, 1, 2, 3, 4);
  qr.multiplyQ(v);
  expect(
    matrix
      .transpose()
      .mmul(Matrix.columnVector([...v]))
      .norm(),
  ).toBeLessThan(1e-12);
  const x = new Float64Array(5);
  qr.leastSquares(new Float64Array(7).fill(1), x);
  expect(
    matrix
      .transpose()
      .mmul(matrix.mmul(Matrix.columnVector([...x])).sub(1))
      .norm(),
  ).toBeLessThan(1e-12);
});

test("partial Cholesky finds negative curvature that no axis shows", () => {
  const matrix = new Matrix([
    [4, 0, 0],
    [0, 0, 1],
    [0, 1, 0],
  ]);
  const factors = new linalg.PartialCholesky(3);
  const p = new Float64Array(3);
  factors.factor(flat(matrix), 3, 3, new Float64Array(3));
  expect(factors.negativeDirection(p)).toBe(true);
  expect(
    Matrix.rowVector([...p])
      .mmul(matrix)
      .dot([...p]),
  ).toBeLessThan(0);
});

test("a matrix too large for memory is refused with its size", () => {
  expect(() => linalg.trianglePattern(100000)).toThrow(/100000 × 100000 matrix needs at least 55\.9 GiB.*lbfgs/);
});

describe("an arrow whose every spoke would be delayed to the hub", () => {
  const n = 20_001;
  function inertiaWith(diagonal) {
    const columnStarts = Int32Array.from({ length: n + 1 }, (_, j) => Math.min(2 * j, 2 * n - 1));
    const rowIndices = Int32Array.from({ length: 2 * n - 1 }, (_, k) => (k % 2 ? n - 1 : k / 2));
    const values = Float64Array.from(rowIndices, (row) => (row === n - 1 ? 1 : diagonal));
    return linalg.sparseLdl().create({ rows: n, columns: n, columnStarts, rowIndices }).factor(values);
  }

  test("takes its tiny pivots", () => {
    expect(inertiaWith(1e-13)).toEqual({ positive: n - 1, negative: 1, zero: 0 });
  });

  test("is reported as singular if they are zero", () => {
    expect(inertiaWith(0).zero).toBeGreaterThanOrEqual(n - 2);
  });
});

test("a KKT solve refines only as far as it is asked to", () => {
  const hessian = { lower: lowerOf(Matrix.eye(1)), terms: [] };
  const normals = linalg.readTransposed("normals", [], 0, 1);
  const system = new linalg.KktSystem(hessian, normals);
  system.factor(hessian, normals, 1e-3, 0);
  const [b, out] = [Float64Array.of(1), new Float64Array(1)];
  expect(system.solve(b, out, 1e-2)).toBeCloseTo(1e-3, 5);
  expect(system.solve(b, out)).toBeLessThan(1e-12);
});

test("a factorisation that overflows once it may delay nothing gives up", () => {
  // Pairs with denormal diagonals, then spokes with none, all joined to one hub.
  const [paired, hub] = [6000, 9000];
  const columns = Array.from({ length: hub + 1 }, (_, j) => [
    ...new Set([j, j < paired && j % 2 === 0 ? j + 1 : j, hub]),
  ]);
  const columnStarts = new Int32Array(hub + 2);
  for (const [j, rows] of columns.entries()) columnStarts[j + 1] = columnStarts[j] + rows.length;
  const values = Float64Array.from(
    columns.flatMap((rows, j) => rows.map((i) => (i !== j || j === hub ? 1 : j < paired ? 1e-320 : 0))),
  );
  const pattern = { rows: hub + 1, columns: hub + 1, columnStarts, rowIndices: Int32Array.from(columns.flat()) };
  expect(linalg.sparseLdl().create(pattern).factor(values)).toBeUndefined();
});
