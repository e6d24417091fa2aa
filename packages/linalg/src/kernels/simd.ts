import { requireMemory } from "../allocate.js";
import { BINARY } from "./binary.generated.js";
import { compileBinary } from "./binary.js";
import type { Kernels } from "./kernels.js";

const NUMBERS_PER_PAGE = 8192;

/** The first heap, of 1 MiB, serves blocks up to order 300. Each later one has this much to spare. */
const FIRST_PAGES = 16;
const HEADROOM = 1.5;

let compiled: WebAssembly.Module | undefined;

function instantiate(pages: number): Omit<Kernels, "reserve"> & { heap: Float64Array } {
  compiled ??= compileBinary(BINARY);
  const memory = new WebAssembly.Memory({ initial: pages });
  const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
  return {
    heap: new Float64Array(memory.buffer),
    update: exports.update as Kernels["update"],
    subtractMultiple: exports.subtractMultiple as Kernels["subtractMultiple"],
  };
}

/**
 * The kernels in WebAssembly. Throws where WebAssembly or its SIMD instructions are missing or forbidden.
 * A heap is replaced and never grown: growing detaches a buffer, after which V8 slows every typed array in the process.
 */
export function simdKernels(): Kernels {
  const kernels = {
    ...instantiate(FIRST_PAGES),
    reserve(length: number): Float64Array {
      if (length <= kernels.heap.length) return kernels.heap;
      requireMemory(8 * length, "The dense block of a factorisation", "Give sparse derivatives, or use lbfgs().");
      Object.assign(kernels, instantiate(Math.ceil((HEADROOM * length) / NUMBERS_PER_PAGE)));
      return kernels.heap;
    },
  };
  return kernels;
}
