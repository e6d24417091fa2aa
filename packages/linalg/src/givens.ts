/** √(a² + b²). `Math.hypot` is several times slower, so it serves only where the squares leave the normal range. */
export function hypotenuse(a: number, b: number): number {
  const square = a * a + b * b;
  return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(a, b);
}

/** The Givens rotation (u, v) ← (c u + s v, c v − s u) of `count` pairs, from a[first] and a[second], `stride` apart. */
export function rotate(
  a: Float64Array,
  first: number,
  second: number,
  count: number,
  stride: number,
  c: number,
  s: number,
): void {
  for (let k = 0, i = first, j = second; k < count; k++, i += stride, j += stride) {
    const u = a[i];
    const v = a[j];
    a[i] = c * u + s * v;
    a[j] = c * v - s * u;
  }
}
