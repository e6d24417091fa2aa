// What modules of kernels may import from this package.

/** A whole number that WebAssembly holds in 32 bits. */
export type Int = number;

/** How far `value` is above `upper` (positive) or below `lower` (negative); zero between them. NaN stays NaN. */
export function excess(value: number, lower: number, upper: number): number {
  if (value > upper) return value - upper;
  return value >= lower ? 0 : value - lower;
}
