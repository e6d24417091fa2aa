import { addScaledAt, clear, dotAt, floats, hypotenuse, integers, rotate } from "@karush/linalg";
import type { Limits } from "../limits.js";

/**
 * The limits that are held as equalities, and the factors Jᵀ N = [R; 0] of their signed normals N. J starts as the
 * identity or as L⁻ᵀ, with H = L Lᵀ, and changes by orthogonal maps. Its columns from `size` on span N's null space.
 */
export class WorkingSet {
  size = 0;
  /** For each position, the limit, the side of it that is held, and the multiplier of the signed normal. */
  readonly members: Int32Array;
  readonly sides: Int32Array;
  readonly u: Float64Array;
  /** For each limit, 1 if it is a member. */
  readonly holds: Int32Array;
  readonly j: Float64Array;
  /** Jᵀ a for the normal a last projected, and the null-space part of that mapped back. */
  readonly d: Float64Array;
  readonly z: Float64Array;
  /** The last `add` changed the null-space columns by I − reflection · d dᵀ. */
  reflection = 0;
  private readonly n: number;
  private readonly r: Float64Array;
  private nullSquare = 0;

  constructor(private readonly limits: Limits) {
    const { n } = limits;
    this.n = n;
    this.members = integers(n);
    this.sides = integers(n);
    this.u = floats(n);
    this.holds = integers(limits.count);
    this.j = floats(n * n);
    this.r = floats(n * Math.min(n, limits.count));
    this.d = floats(n);
    this.z = floats(n);
  }

  /** Empties the set, with J = L⁻ᵀ for the given Cholesky factor, or else the identity. */
  reset(l?: Float64Array): void {
    const { n, j } = this;
    this.size = 0;
    this.holds.fill(0);
    clear(j);
    for (let c = 0; c < n; c++) {
      j[c * n + c] = 1;
      if (!l) continue;
      for (let k = 0; k < c; k++) if (l[k * n + c] !== 0) addScaledAt(j, c * n, -l[k * n + c], j, k * n, k + 1);
      for (let i = 0; i <= c; i++) j[c * n + i] /= l[c * n + c];
    }
  }

  /** Computes d and z for a limit's signed normal. Returns the squared length of d's null-space part, or 0 if dependent. */
  project(k: number, side: number, dependence: number): number {
    const { n, j, d, z, size } = this;
    if (k < n) for (let c = 0; c < n; c++) d[c] = side * j[c * n + k];
    else this.#projectConstraint(k - n, side);
    this.nullSquare = dotAt(d, size, d, size, n - size);
    if (!(this.nullSquare > dependence * dependence * dotAt(d, 0, d, 0, size))) return 0;
    clear(z);
    for (let c = size; c < n; c++) if (d[c] !== 0) addScaledAt(z, 0, d[c], j, c * n, n);
    return this.nullSquare;
  }

  /** Adds the limit last projected, by a Householder reflection of the null-space columns. */
  add(k: number, side: number, multiplier: number): void {
    const { n, j, r, d, z, size: q } = this;
    const diagonal = (d[q] > 0 ? -1 : 1) * Math.sqrt(this.nullSquare);
    this.reflection = 1 / (this.nullSquare - diagonal * d[q]);
    for (let i = 0; i < q; i++) r[q * n + i] = d[i];
    r[q * n + q] = diagonal;
    d[q] -= diagonal;
    addScaledAt(z, 0, -diagonal, j, q * n, n);
    for (let c = q; c < n; c++) if (d[c] !== 0) addScaledAt(j, c * n, -this.reflection * d[c], z, 0, n);
    this.members[q] = k;
    this.sides[q] = side;
    this.u[q] = multiplier;
    this.holds[k] = 1;
    this.size++;
  }

  /** Removes the member at a position, and restores the triangle by Givens rotations. */
  drop(position: number): void {
    const { n, r, members, sides, u } = this;
    const last = --this.size;
    this.holds[members[position]] = 0;
    for (let c = position; c < last; c++) {
      members[c] = members[c + 1];
      sides[c] = sides[c + 1];
      u[c] = u[c + 1];
      for (let i = 0; i <= c + 1; i++) r[c * n + i] = r[(c + 1) * n + i];
    }
    for (let c = position; c < last; c++) {
      const top = c * n + c;
      const length = hypotenuse(r[top], r[top + 1]);
      const cosine = r[top] / length;
      const sine = r[top + 1] / length;
      rotate(r, top, top + 1, last - c, n, cosine, sine);
      rotate(this.j, c * n, (c + 1) * n, n, 1, cosine, sine);
    }
  }

  /** Overwrites the first `size` entries of b with R⁻¹ b. */
  solveTriangle(b: Float64Array): void {
    const { n, r } = this;
    for (let c = this.size - 1; c >= 0; c--) {
      b[c] /= r[c * n + c];
      addScaledAt(b, 0, -b[c], r, c * n, c);
    }
  }

  /** Writes into the first `size` entries of `out` the coordinates, in J, of the move from x onto every member. */
  findReturn(x: Float64Array, out: Float64Array): void {
    const { n, r, members, sides, limits } = this;
    for (let c = 0; c < this.size; c++) {
      const shortfall = sides[c] * (limits.target(members[c], sides[c]) - limits.value(members[c], x));
      out[c] = (shortfall - dotAt(r, c * n, out, 0, c)) / r[c * n + c];
    }
  }

  /** x += J b, over J's first `count` columns. */
  move(x: Float64Array, b: Float64Array, count: number): void {
    for (let c = 0; c < count; c++) if (b[c] !== 0) addScaledAt(x, 0, b[c], this.j, c * this.n, this.n);
  }

  /** The position of the inequality whose multiplier, times its normal's length, is lowest below −allowance; or −1. */
  mostWrong(allowance: number): number {
    const { members, u, limits } = this;
    let position = -1;
    let lowest = -allowance;
    for (let c = 0; c < this.size; c++) {
      const force = u[c] * limits.lengths[members[c]];
      if (force < lowest && !limits.isEquality(members[c])) {
        lowest = force;
        position = c;
      }
    }
    return position;
  }

  #projectConstraint(i: number, side: number): void {
    const { n, j, d, z } = this;
    const { columnStarts, rowIndices, values } = this.limits.qp.normals;
    const first = columnStarts[i];
    const end = columnStarts[i + 1];
    if (2 * (end - first) > n) {
      clear(z);
      for (let k = first; k < end; k++) z[rowIndices[k]] = side * values[k];
      for (let c = 0; c < n; c++) d[c] = dotAt(j, c * n, z, 0, n);
      return;
    }
    for (let c = 0; c < n; c++) {
      let sum = 0;
      for (let k = first; k < end; k++) sum += values[k] * j[c * n + rowIndices[k]];
      d[c] = side * sum;
    }
  }
}
