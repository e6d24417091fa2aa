/** Beyond this, erf differs from ±1 by less than rounding. */
const SATURATED = 6;

export function erfSlope(x: number): number {
  return (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x);
}

/** erf′(x) Σ 2ᵏ x²ᵏ⁺¹ / (1 · 3 ⋯ (2k + 1)), whose terms never cancel: Abramowitz and Stegun (1964), eq. 7.1.6. */
export function erf(x: number): number {
  if (!(Math.abs(x) < SATURATED)) return Math.max(-1, Math.min(1, x));
  let sum: number = 0;
  for (let k = 0, term = x; sum + term !== sum; term *= (2 * x * x) / (2 * ++k + 1)) sum += term;
  return Math.max(-1, Math.min(1, erfSlope(x) * sum));
}
