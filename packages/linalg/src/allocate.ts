/** A buffer of its own costs more than a small solve's arithmetic on it, so short arrays are cut from a shared slab. */
const SLAB_BYTES = 1 << 16;
const LARGEST_POOLED_BYTES = SLAB_BYTES / 4;

/** The most that one matrix or factor may take. WebAssembly's heap and several browsers stop near this size. */
const MEMORY_LIMIT_BYTES = 2 ** 31;

const NO_FLOATS = new Float64Array(0);

let slab: ArrayBuffer;
let used = SLAB_BYTES;

function claim(bytes: number): number {
  if (used + bytes > SLAB_BYTES) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  const offset = used;
  used += (bytes + 15) & ~7;
  return offset;
}

let scratch: Float64Array | undefined;

/** Runs work whose short work vectors all die with it, on one slab that is used again and so stays in the cache. */
export function withScratch<T>(work: () => T): T {
  const own = scratch ?? new Float64Array(SLAB_BYTES / 8);
  const outerSlab = slab;
  const outerUsed = used;
  scratch = undefined;
  slab = own.buffer as ArrayBuffer;
  used = 0;
  try {
    return work();
  } finally {
    scratch = own.fill(0, 0, slab === own.buffer ? used / 8 : own.length);
    slab = outerSlab;
    used = outerUsed;
  }
}

/** A zeroed work vector. It may share its buffer with others: hand users a `slice()` of it. */
export function floats(length: number): Float64Array {
  if (length === 0) return NO_FLOATS;
  if (8 * length > LARGEST_POOLED_BYTES) return new Float64Array(length);
  const offset = claim(8 * length);
  return new Float64Array(slab, offset, length);
}

/** A zeroed work vector of indices. It may share its buffer with others. */
export function integers(length: number): Int32Array {
  if (4 * length > LARGEST_POOLED_BYTES) return new Int32Array(length);
  const offset = claim(4 * length);
  return new Int32Array(slab, offset, length);
}

/** A work vector that holds a copy of `source`. */
export function floatsFrom(source: ArrayLike<number>): Float64Array {
  const copy = floats(source.length);
  copy.set(source);
  return copy;
}

/** Throws a `RangeError` that gives the size and the advice if `bytes` is too much to allocate. */
export function requireMemory(bytes: number, what: string, advice: string): void {
  if (bytes <= MEMORY_LIMIT_BYTES) return;
  const size = (bytes / 2 ** 30).toFixed(1);
  throw new RangeError(
    `${what} needs at least ${size} GiB; the limit is ${MEMORY_LIMIT_BYTES / 2 ** 30} GiB. ${advice}`,
  );
}

/** The array, or a larger copy of it if it is shorter than `length`. */
export function withRoom<T extends Float64Array | Int32Array>(
  array: T,
  length: number,
  make: (length: number) => T,
): T {
  if (length <= array.length) return array;
  requireMemory(8 * length, "The pivoted factor", "Rescale the problem, or remove dependent constraints.");
  const larger = make(Math.ceil(1.5 * length));
  larger.set(array);
  return larger;
}
