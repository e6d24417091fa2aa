import { createRequire } from "node:module";
import { cholesky } from "@karush/linalg";
import { solveQp } from "karush";
import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { type Comparison, insist, race } from "./timing.js";

/** Minimises ½ xᵀD x − dᵀx subject to Aᵀx ≥ b. It counts from 1, and overwrites D and d. */
interface Quadprog {
  solveQP(D: number[][], d: number[], A: number[][], b: number[]): { solution: number[] };
}

/** Park and Miller's generator, from −1 to 1, so that every run has the same data. */
function generator(): () => number {
  let state = 20_261;
  return () => {
    state = (48_271 * state) % 2_147_483_647;
    return state / 2 ** 30 - 1;
  };
}

/** M Mᵀ / n + I for a random M. */
function positiveDefinite(n: number, random: () => number): Matrix {
  const m = Matrix.rand(n, n, { random });
  return m.mmul(m.transpose()).div(n).add(Matrix.eye(n));
}

/** Strictly convex programs with n dense inequalities, about a third of which are active at the solution. */
export function quadratic(): Comparison[] {
  const quadprog: Quadprog = createRequire(import.meta.url)("quadprog");
  return [10, 100, 500].map((n) => {
    const random = generator();
    const hessian = positiveDefinite(n, random).to2DArray();
    const matrix = Matrix.rand(n, n, { random }).to2DArray();
    const linear = Array.from({ length: n }, () => 2 * random());
    const lower = linear.map(() => -Math.abs(random()) * Math.sqrt(n) * 0.3);
    const padded = (rows: number[][]): number[][] => [[], ...rows.map((row) => [0, ...row])];
    const [D, d, A, b] = [
      padded(hessian),
      [0, ...linear.map((q) => -q)],
      padded(new Matrix(matrix).transpose().to2DArray()),
      [0, ...lower],
    ];
    const own = (): Float64Array => solveQp({ hessian, linear, constraints: { matrix, lower } }).x;
    const other = (): number[] =>
      quadprog.solveQP(
        D.map((row) => row.slice()),
        d.slice(),
        A,
        b,
      ).solution;
    const expected = other();
    insist(
      own().every((x, j) => Math.abs(x - expected[j + 1]) < 1e-8),
      `the program of order ${n}`,
    );
    const times = race(own, other);
    return { work: `dense QP, n = ${n}`, beside: "quadprog", own: times[0], other: times[1], unit: "ms" };
  });
}

export function factorisation(): Comparison[] {
  const n = 500;
  const matrix = positiveDefinite(n, generator());
  const entries = Float64Array.from(matrix.to1DArray());
  const factor = new Float64Array(n * n);
  const factorise = (): boolean => {
    factor.set(entries);
    return cholesky(factor, n);
  };
  const [own, other] = race(factorise, () => new CholeskyDecomposition(matrix));
  insist(
    Math.abs(factor[n * n - 1] - new CholeskyDecomposition(matrix).lowerTriangularMatrix.get(n - 1, n - 1)) < 1e-12,
    "the Cholesky factor",
  );
  return [{ work: `Cholesky, n = ${n}`, beside: "ml-matrix", own, other, unit: "ms" }];
}
