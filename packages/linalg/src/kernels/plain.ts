import type { Kernels } from "./kernels.js";

/** The kernels in JavaScript. Their results equal the SIMD ones to the last bit. */
export function plainKernels(): Kernels {
  let heap = new Float64Array(0);
  return {
    reserve(length) {
      if (length > heap.length) heap = new Float64Array(Math.ceil(1.25 * length));
      return heap;
    },
    update(c, a, b, stride, rows, columns, depth, sums) {
      const h = heap;
      for (let j = 0; j < columns; j++) {
        h.fill(0, sums + j, sums + rows);
        for (let k = 0; k < depth; k++) {
          const factor = h[b + k * stride + j];
          const column = a + k * stride;
          for (let i = j; i < rows; i++) h[sums + i] += h[column + i] * factor;
        }
        for (let i = j; i < rows; i++) h[c + j * stride + i] -= h[sums + i];
      }
    },
    subtractMultiple(y, x, length, factor) {
      const h = heap;
      for (let i = 0; i < length; i++) h[y + i] -= h[x + i] * factor;
    },
  };
}
