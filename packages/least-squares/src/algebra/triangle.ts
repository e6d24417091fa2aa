import { addScaledAt, dotAt, floats, requireMemory } from "@karush/linalg";
import type { Jacobian } from "../residuals/jacobian.js";

/** Rows are absorbed this many at a time, which keeps them in the cache. */
const BLOCK = 128;

/** The factor R of A = Q R for a tall A with n columns, and Qᵀb for one more column b, built from blocks of their rows. */
export class Triangle {
  /** By columns of n entries: R, and then Qᵀb. */
  readonly r: Float64Array;
  private readonly block: Float64Array;

  constructor(readonly n: number) {
    requireMemory(
      8 * n * n,
      `A dense factor for ${n} variables`,
      "Give jacobianPattern, and do without the covariance.",
    );
    this.r = floats(n * (n + 1));
    this.block = floats(BLOCK * (n + 1));
  }

  /** Factors W J, with W b beside it, for the diagonal W of the weights. */
  factor(jacobian: Jacobian, weights?: Float64Array, b?: Float64Array): this {
    const { n, block } = this;
    const { values, rows } = jacobian;
    const next = Int32Array.from({ length: n }, (_, j) => jacobian.start(j));
    this.r.fill(0);
    for (let first = 0; first < rows; first += BLOCK) {
      const count = Math.min(BLOCK, rows - first);
      block.fill(0, 0, count * (n + 1));
      for (let j = 0; j < n; j++) {
        let k = next[j];
        for (const end = jacobian.start(j + 1); k < end && jacobian.row(k, j) < first + count; k++)
          block[j * count + jacobian.row(k, j) - first] = values[k];
        next[j] = k;
      }
      for (let i = 0; b && i < count; i++) block[n * count + i] = b[first + i];
      for (let j = 0; weights && j <= n; j++)
        for (let i = 0; i < count; i++) block[j * count + i] *= weights[first + i];
      this.#absorb(count);
    }
    return this;
  }

  /** Becomes the factor of `source`'s matrix with diag(d) below it. An infinite entry removes its column. */
  damp(source: Triangle, d: Float64Array): this {
    const { n, r, block } = this;
    r.set(source.r);
    for (let j = 0; j < n; j++) if (d[j] === Infinity) r.fill(0, j * n, (j + 1) * n);
    for (let first = 0; first < n; first += BLOCK) {
      const count = Math.min(BLOCK, n - first);
      block.fill(0, 0, count * (n + 1));
      for (let i = 0; i < count; i++) block[(first + i) * count + i] = d[first + i] === Infinity ? 1 : d[first + i];
      this.#absorb(count);
    }
    return this;
  }

  /** Overwrites v with R⁻¹ v. */
  solve(v: Float64Array): void {
    const { n, r } = this;
    for (let j = n - 1; j >= 0; j--) {
      v[j] /= r[j * n + j];
      addScaledAt(v, 0, -v[j], r, j * n, j);
    }
  }

  /** Overwrites v with R⁻ᵀ v. */
  solveTransposed(v: Float64Array): void {
    const { n, r } = this;
    for (let j = 0; j < n; j++) v[j] = (v[j] - dotAt(r, j * n, v, 0, j)) / r[j * n + j];
  }

  /** Householder's reflections on R with the block's rows below it. */
  #absorb(count: number): void {
    const { n, r, block } = this;
    for (let j = 0; j < n; j++) {
      const below = dotAt(block, j * count, block, j * count, count);
      if (below === 0) continue;
      const top = r[j * n + j];
      const diagonal = (top > 0 ? -1 : 1) * Math.sqrt(top * top + below);
      const head = top - diagonal;
      r[j * n + j] = diagonal;
      for (let c = j + 1; c <= n; c++) {
        const factor = (head * r[c * n + j] + dotAt(block, j * count, block, c * count, count)) / diagonal / head;
        r[c * n + j] += factor * head;
        addScaledAt(block, c * count, factor, block, j * count, count);
      }
    }
  }
}
