import { spread } from "../differences/spread.js";
import type { Problem } from "../problem.js";

/**
 * Writes a point within `distance` of x, relative to the variables' sizes, and strictly inside the bounds where it can be.
 * Attempt 0 raises every variable, attempt 1 lowers every one, and later attempts mix the two. Nothing is random.
 */
export function scatter(
  evaluator: { readonly problem: Problem; sizeOf(j: number, x: number): number },
  x: Float64Array,
  distance: number,
  attempt: number,
  out: Float64Array,
): void {
  const { lower, upper } = evaluator.problem.bounds;
  for (let j = 0; j < x.length; j++) {
    const share = spread((j + 1) * (j + attempt + 1) * (attempt + 1) - 1);
    const wanted = attempt === 0 || (attempt > 1 && (16 * share) % 1 < 0.5) ? 1 : -1;
    const side = x[j] === (wanted > 0 ? upper[j] : lower[j]) ? -wanted : wanted;
    const room = side > 0 ? upper[j] - x[j] : x[j] - lower[j];
    out[j] = x[j] + (side * Math.min(distance * evaluator.sizeOf(j, x[j]), room) * (1 + share)) / 2;
  }
}
