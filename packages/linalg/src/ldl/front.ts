import { floats, integers } from "../allocate.js";
import type { Kernels } from "../kernels/kernels.js";
import { plainKernels } from "../kernels/plain.js";
import { exchangeSymmetric } from "../partial-cholesky.js";

/** The pivots that are gathered for one blocked update: wide enough for the tiles, narrow enough for the cache. */
const PANEL = 32;

/** Up to this order a front is updated column by column, and a column without a call into the kernels. */
const SMALL = 16;

const NO_KERNELS: Kernels = /* @__PURE__ */ plainKernels();

/** The numbers of positive, negative and zero eigenvalues of a symmetric matrix. */
export interface Inertia {
  positive: number;
  negative: number;
  zero: number;
}

/**
 * Partial LDLᵀ of dense symmetric blocks with 1 × 1 and 2 × 2 pivots, by Duff and Reid's threshold test: a pivot is
 * taken if it puts no entry above 1 / threshold into L. The blocks of one factorisation append to one D⁻¹.
 */
export class Front {
  /** The lower triangle, column-major with stride `size`, at the start of the kernels' heap. */
  a: Float64Array = floats(0);
  size = 0;
  /** The matrix index of each row, permuted along with the rows. */
  readonly indices: Int32Array;
  /** The diagonal and subdiagonal of D⁻¹, in the order of elimination. */
  readonly diagonal: Float64Array;
  readonly subdiagonal: Float64Array;
  inertia: Inertia = { positive: 0, negative: 0, zero: 0 };
  private kernels = NO_KERNELS;
  private eliminated = 0;
  /** The largest entry outside the pivot in the column last scanned, and the candidate row with the largest entry. */
  private largest = 0;
  private partner = -1;
  /** The search for a pivot goes round the candidates from here, so that one which has failed waits its turn. */
  private cursor = 0;

  /** A column with no entry above `negligible` gives a zero pivot. */
  constructor(
    order: number,
    private readonly negligible: number,
  ) {
    this.indices = integers(order);
    this.diagonal = floats(order);
    this.subdiagonal = floats(order);
  }

  /** Begins a factorisation on these kernels. */
  begin(kernels: Kernels): void {
    this.kernels = kernels;
    this.inertia = { positive: 0, negative: 0, zero: 0 };
    this.eliminated = 0;
    this.subdiagonal.fill(0);
  }

  /** Lets go of the kernels and their heap. */
  end(): void {
    this.kernels = NO_KERNELS;
    this.a = floats(0);
  }

  /** Makes this a zero block of order `size`. */
  clear(): void {
    const { size } = this;
    this.a = this.kernels.reserve((size + 5) * (size + 4 * PANEL));
    const { a } = this;
    if (size > SMALL) a.fill(0, 0, size * size);
    else for (let k = 0; k < size * size; k++) a[k] = 0;
  }

  /** Eliminates as many of the first `candidates` rows as is stable, and returns how many; −1 if interrupted. */
  eliminate(candidates: number, threshold: number, interrupted: () => boolean): number {
    const { size } = this;
    const unscaled = size * (size + 5);
    let k = 0;
    this.cursor = 0;
    for (let end = 0, untried = candidates; ; ) {
      const first = k;
      end = Math.min(candidates, (end < untried ? k : end) + PANEL);
      const updated = size <= SMALL ? size : end;
      while (k < end && k - first < PANEL) {
        const order = this.#findPivot(k, end, threshold);
        if (order === 0) break;
        if (updated < size) this.a.copyWithin(unscaled + (k - first) * size, k * size, (k + order) * size);
        if (order === 1) this.#eliminateOne(k, updated);
        else this.#eliminateTwo(k, updated);
        k += order;
      }
      if (updated < size && k > first) {
        const rest = size - end;
        const scratch = unscaled + (PANEL + 1) * size;
        this.kernels.update(end * size + end, first * size + end, unscaled + end, size, rest, rest, k - first, scratch);
      }
      if (size - k > 8 * PANEL && interrupted()) return -1;
      if (end === candidates && (k === end || k - first < PANEL)) return k;
      // Each pivot updates the whole panel column by column, so rows that have failed wait behind the untried ones.
      for (let i = k; i < end && untried > end && k - first < PANEL; i++) this.#exchange(i, --untried);
    }
  }

  /** Scans row and column j of the block that begins at k, leaving out the diagonal and row `skip`. */
  #scan(j: number, k: number, end: number, skip: number): void {
    const { a, size } = this;
    let largest = 0;
    let partner = -1;
    for (let i = k; i < end; i++) {
      const entry = Math.abs(i < j ? a[i * size + j] : a[j * size + i]);
      if (entry > largest && i !== j && i !== skip) {
        largest = entry;
        partner = i;
      }
    }
    for (let i = j * size + end, stop = j * size + size; i < stop; i++) {
      if (Math.abs(a[i]) > largest) largest = Math.abs(a[i]);
    }
    this.largest = largest;
    this.partner = partner;
  }

  /** Brings a stable pivot from rows k..end − 1 to row k, and returns its order; 0 if there is none. */
  #findPivot(k: number, end: number, threshold: number): number {
    const { a, size } = this;
    for (let tried = k; tried < end; tried++) {
      const j = this.cursor >= k && this.cursor < end ? this.cursor : k;
      this.cursor = j + 1;
      this.#scan(j, k, end, -1);
      const ajj = a[j * size + j];
      if (Math.abs(ajj) >= threshold * this.largest || this.largest <= this.negligible) {
        if (this.largest <= this.negligible && Math.abs(ajj) <= this.negligible) a[j * size + j] = 0;
        this.#exchange(k, j);
        return 1;
      }
      const r = this.partner;
      if (r < 0) continue;
      const arr = a[r * size + r];
      const ajr = Math.abs(a[Math.min(j, r) * size + Math.max(j, r)]);
      this.#scan(j, k, end, r);
      const besideJ = this.largest;
      this.#scan(r, k, end, j);
      const growth = Math.max(
        Math.abs(arr) * besideJ + ajr * this.largest,
        ajr * besideJ + Math.abs(ajj) * this.largest,
      );
      const determinant = Math.abs(ajj * arr - ajr * ajr);
      if (determinant < threshold * growth || determinant < 0.5 * ajr * ajr || determinant === 0) continue;
      this.#exchange(k, Math.min(j, r));
      this.#exchange(k + 1, Math.max(j, r));
      return 2;
    }
    return 0;
  }

  #exchange(i: number, j: number): void {
    if (i === j) return;
    exchangeSymmetric(this.a, this.size, i, j);
    const index = this.indices[i];
    this.indices[i] = this.indices[j];
    this.indices[j] = index;
  }

  /** Column j −= factor · column k, from row j down. */
  #subtractColumn(j: number, k: number, factor: number): void {
    if (factor === 0) return;
    const { a, size } = this;
    if (size - j > SMALL) this.kernels.subtractMultiple(j * size + j, k * size + j, size - j, factor);
    else for (let i = j; i < size; i++) a[j * size + i] -= a[k * size + i] * factor;
  }

  #eliminateOne(k: number, updated: number): void {
    const { a, size } = this;
    const pivot = a[k * size + k];
    const inverse = pivot === 0 ? 0 : 1 / pivot;
    if (pivot > 0) this.inertia.positive++;
    else if (pivot < 0) this.inertia.negative++;
    else this.inertia.zero++;
    this.diagonal[this.eliminated++] = inverse;
    for (let j = k + 1; j < updated; j++) this.#subtractColumn(j, k, a[k * size + j] * inverse);
    for (let i = k * size + k + 1, stop = k * size + size; i < stop; i++) a[i] *= inverse;
  }

  #eliminateTwo(k: number, updated: number): void {
    const { a, size, inertia } = this;
    const left = k * size;
    const right = left + size;
    const determinant = a[left + k] * a[right + k + 1] - a[left + k + 1] ** 2;
    const negatives = determinant < 0 ? 1 : a[left + k] < 0 ? 2 : 0;
    inertia.negative += negatives;
    inertia.positive += 2 - negatives;
    // The inverse of the pivot is [p q; q r].
    const p = a[right + k + 1] / determinant;
    const q = -a[left + k + 1] / determinant;
    const r = a[left + k] / determinant;
    this.subdiagonal[this.eliminated] = q;
    this.diagonal[this.eliminated++] = p;
    this.diagonal[this.eliminated++] = r;
    a[left + k + 1] = 0;
    for (let j = k + 2; j < size; j++) {
      const first = p * a[left + j] + q * a[right + j];
      const second = q * a[left + j] + r * a[right + j];
      if (j < updated) {
        this.#subtractColumn(j, k, first);
        this.#subtractColumn(j, k + 1, second);
      }
      a[left + j] = first;
      a[right + j] = second;
    }
  }
}
