/** Up to this length, a plain loop is quicker than `set`, `fill` or an unrolled one. */
const SHORT = 24;

/** out = x, over the length of x. */
export function copyInto(x: Float64Array, out: Float64Array): void {
  if (x.length > SHORT) out.set(x);
  else for (let k = 0; k < x.length; k++) out[k] = x[k];
}

/** Copies the first `length` numbers of x to out, from out[at] on. */
export function copyStretch(x: Float64Array, out: Float64Array, at: number, length: number): void {
  if (length > SHORT) out.set(length === x.length ? x : x.subarray(0, length), at);
  else for (let k = 0; k < length; k++) out[at + k] = x[k];
}

/** x = 0. */
export function clear(x: Float64Array): void {
  if (x.length > SHORT) x.fill(0);
  else for (let k = 0; k < x.length; k++) x[k] = 0;
}

/** xᵀy, over the length of x. */
export function dot(x: Float64Array, y: Float64Array): number {
  if (x.length > SHORT) return dotAt(x, 0, y, 0, x.length);
  let sum = 0;
  for (let k = 0; k < x.length; k++) sum += x[k] * y[k];
  return sum;
}

/** The dot product of two stretches of `length` numbers, which begin at x[i] and y[j]. */
export function dotAt(x: Float64Array, i: number, y: Float64Array, j: number, length: number): number {
  let even = 0;
  let odd = 0;
  let k = 0;
  for (; k + 1 < length; k += 2) {
    even += x[i + k] * y[j + k];
    odd += x[i + k + 1] * y[j + k + 1];
  }
  return k < length ? even + odd + x[i + k] * y[j + k] : even + odd;
}

/** y += factor · x, over the length of y. */
export function addScaled(y: Float64Array, factor: number, x: Float64Array): void {
  for (let k = 0; k < y.length; k++) y[k] += factor * x[k];
}

/** y += factor · x on two stretches of `length` numbers, which begin at y[i] and x[j]. */
export function addScaledAt(
  y: Float64Array,
  i: number,
  factor: number,
  x: Float64Array,
  j: number,
  length: number,
): void {
  for (let k = 0; k < length; k++) y[i + k] += factor * x[j + k];
}

/** out = x + factor · direction. */
export function stepFrom(x: Float64Array, factor: number, direction: Float64Array, out: Float64Array): void {
  for (let k = 0; k < out.length; k++) out[k] = x[k] + factor * direction[k];
}

/** out = factor · x. */
export function scaleInto(x: Float64Array, factor: number, out: Float64Array): void {
  for (let k = 0; k < out.length; k++) out[k] = factor * x[k];
}

/** The largest magnitude in x; NaN if x holds one. */
export function maxNorm(x: Float64Array): number {
  let largest = 0;
  for (let k = 0; k < x.length; k++) {
    const size = Math.abs(x[k]);
    if (size <= largest) continue;
    if (Number.isNaN(size)) return size;
    largest = size;
  }
  return largest;
}

/** The Euclidean length of x. */
export function norm(x: Float64Array): number {
  return Math.sqrt(dot(x, x));
}

/** Whether x is free of NaN and infinities. */
export function allFinite(x: Float64Array): boolean {
  let zero = 0;
  for (let k = 0; k < x.length; k++) zero += 0 * x[k];
  return zero === 0;
}
