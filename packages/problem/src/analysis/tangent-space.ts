import {
  addScaledAt,
  dotAt,
  floats,
  integers,
  maxNorm,
  PartialCholesky,
  PivotedQr,
  requireMemory,
  scaleInto,
} from "@karush/linalg";
import type { Point } from "../problem.js";

/** Unit normals that add less than this to the span of the others are dependent. */
const DEPENDENT = 1e-10;

/**
 * The Hessian on the directions that keep some constraints and bounds active. It works on the free variables, each
 * divided by its size. Constraints are numbered as bounds first: index n + i is constraint i.
 */
export class TangentSpace {
  /** The dimension of the space. */
  readonly dimension: number;
  /** The factors of the reduced Hessian, once `reduce` has run. */
  readonly factors: PartialCholesky;
  /** Zᵀ H Z, once `reduce` has run. */
  readonly reduced: Float64Array;
  /** The basis Z, by columns; nothing if it is the identity. It is orthonormal until `replace` is called. */
  private basis: Float64Array | undefined;
  private readonly work: Float64Array;

  constructor(
    point: Point,
    private readonly free: readonly number[],
    private readonly sizes: Float64Array,
    held: readonly number[],
    /** The relative error of the normals. */
    error: number,
  ) {
    const size = free.length;
    this.work = floats(size);
    this.dimension = size;
    if (held.length > 0) {
      const qr = new PivotedQr(unitNormals(point, free, sizes, held).columns, size, held.length, DEPENDENT + error);
      this.dimension = size - qr.rank;
      this.basis = floats(size * this.dimension);
      for (let k = 0; k < this.dimension; k++) {
        this.work.fill(0)[qr.rank + k] = 1;
        qr.multiplyQ(this.work);
        this.basis.set(this.work, k * size);
      }
    }
    this.factors = new PartialCholesky(this.dimension);
    this.reduced = floats(this.dimension ** 2);
  }

  /** Factors Zᵀ H Z for the dense H among the free variables, already scaled. `noise` is H's relative error, and `least` its absolute one. */
  reduce(h: Float64Array, noise: number, least: number): void {
    const { basis, dimension, work, reduced } = this;
    const size = work.length;
    const floors = floats(dimension);
    for (let j = 0; j < size; j++) {
      let magnitude = 0;
      for (let i = 0; i < size; i++) magnitude += Math.abs(h[j * size + i]);
      // Without a basis nothing has cancelled yet, so each pivot is measured against its own diagonal.
      if (!basis) floors[j] = noise * Math.max(Math.abs(h[j * size + j]), noise * magnitude);
      else for (let k = 0; k < dimension; k++) floors[k] += noise * magnitude * basis[k * size + j] ** 2;
    }
    for (let k = 0; k < dimension; k++) floors[k] += least;
    if (!basis) for (let k = 0; k < reduced.length; k++) reduced[k] = h[k];
    for (let k = 0; basis && k < dimension; k++) {
      for (let i = 0; i < size; i++) work[i] = dotAt(h, i * size, basis, k * size, size);
      for (let l = k; l < dimension; l++) {
        reduced[k * dimension + l] = reduced[l * dimension + k] = dotAt(basis, l * size, work, 0, size);
      }
    }
    this.factors.factor(reduced, dimension, dimension, floors);
  }

  /** Makes Z p, scaled to a largest entry of 1, the direction k of the basis, for each pair. */
  replace(pairs: readonly (readonly [k: number, p: Float64Array])[]): void {
    if (pairs.length === 0) return;
    const { free, sizes } = this;
    const directions = pairs.map(([, p]) => this.expand(p));
    this.basis ??= floats(free.length ** 2).map((_, e) => Number(e % (free.length + 1) === 0));
    for (const [c, [k]] of pairs.entries()) {
      const column = Float64Array.from(free, (j) => directions[c][j] / sizes[j]);
      scaleInto(column, 1 / maxNorm(column), column);
      this.basis.set(column, k * free.length);
    }
  }

  /** Z M Zᵀ for the reduced Hessian M: the Hessian among the free variables, as far as the space sees it. */
  widen(): Float64Array {
    const { basis, dimension, reduced } = this;
    const size = this.free.length;
    if (!basis) return reduced.slice();
    const half = floats(size * dimension);
    const whole = floats(size * size);
    for (let a = 0; a < dimension; a++)
      for (let b = 0; b < dimension; b++)
        addScaledAt(half, a * size, reduced[a * dimension + b], basis, b * size, size);
    for (let j = 0; j < size; j++)
      for (let a = 0; a < dimension; a++) addScaledAt(whole, j * size, basis[a * size + j], half, a * size, size);
    return whole;
  }

  /** Whether no direction has positive curvature, once `reduce` has run. */
  isConcave(): boolean {
    const { dimension, reduced } = this;
    if (this.factors.rank > 0) return false;
    const mirror = new PartialCholesky(dimension);
    mirror.factor(
      reduced.map((entry) => -entry),
      dimension,
      dimension,
      floats(dimension).fill(DEPENDENT * maxNorm(reduced)),
    );
    return !mirror.negativeDirection(floats(dimension));
  }

  /** Zᵀ g, for a gradient in the problem's variables. */
  project(gradient: Float64Array): Float64Array {
    const { basis, free, work } = this;
    const projected = floats(this.dimension);
    for (let a = 0; a < free.length; a++) work[a] = gradient[free[a]] * this.sizes[free[a]];
    for (let k = 0; k < projected.length; k++)
      projected[k] = basis ? dotAt(basis, k * free.length, work, 0, free.length) : work[k];
    return projected;
  }

  /** Z p, as a direction in the problem's variables. */
  expand(p: Float64Array): Float64Array {
    const { basis, free, work } = this;
    const direction = floats(this.sizes.length);
    work.fill(0);
    for (let k = 0; basis && k < p.length; k++) addScaledAt(work, 0, p[k], basis, k * free.length, free.length);
    for (let a = 0; a < free.length; a++) direction[free[a]] = (basis ? work[a] : p[a]) * this.sizes[free[a]];
    return direction;
  }
}

/** The normals of the listed bounds and constraints as dense, scaled columns, and what each was divided by. */
export function unitNormals(
  point: Point,
  free: readonly number[],
  sizes: Float64Array,
  indices: readonly number[],
): { columns: Float64Array; lengths: Float64Array } {
  const n = point.x.length;
  const { columnStarts, rowIndices, values } = point.normals;
  requireMemory(
    8 * free.length * indices.length,
    "The dense matrix of active constraints",
    "Diagnosis is for small problems.",
  );
  const columns = floats(free.length * indices.length);
  const lengths = floats(indices.length);
  const column = floats(free.length);
  const rowOf = integers(n).fill(-1);
  for (let a = 0; a < free.length; a++) rowOf[free[a]] = a;
  indices.forEach((index, c) => {
    column.fill(0);
    if (index < n) column[rowOf[index]] = sizes[index];
    for (let k = index < n ? 0 : columnStarts[index - n]; index >= n && k < columnStarts[index - n + 1]; k++) {
      if (rowOf[rowIndices[k]] >= 0) column[rowOf[rowIndices[k]]] = values[k] * sizes[rowIndices[k]];
    }
    lengths[c] = maxNorm(column) || 1;
    addScaledAt(columns, c * free.length, 1 / lengths[c], column, 0, free.length);
  });
  return { columns, lengths };
}
