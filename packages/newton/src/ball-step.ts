import { addScaled, dot, floats, maxNorm, norm, scaleInto } from "@karush/linalg";
import type { NewtonSystem } from "./newton-system.js";

/** A step counts as reaching the boundary within this share of the radius. */
const BOUNDARY = 0.1;

/** A bracket on the shift that has closed to this share with the step still short is the hard case. */
const CLOSED = 0.01;
const INVERSE_ITERATIONS = 4;

/** When Newton's update leaves the bracket, the next shift is at least this share of the way up it. */
const LEAST_ADVANCE = 0.01;
const MOST_SHIFTS = 100;

/** Minimises gᵀd + ½ dᵀH d over ‖d‖ ≤ radius, by Moré and Sorensen's search for the shift λ in (H + λ I) d = −g. */
export class BallStep {
  readonly d: Float64Array;
  private readonly w: Float64Array;

  constructor(
    private readonly system: NewtonSystem,
    n: number,
  ) {
    this.d = floats(n);
    this.w = floats(n);
  }

  /** False if the Hessian could not be factored. */
  find(gradient: Float64Array, radius: number): boolean {
    const { system, d, w } = this;
    let low = 0;
    let high = Infinity;
    let shift = 0;
    for (let round = 0; round < MOST_SHIFTS; round++) {
      const inertia = system.factor(shift);
      if (!inertia) return false;
      let next = Number.NaN;
      if (inertia.positive < d.length) low = shift;
      else {
        system.solve(-1, gradient, d);
        const length = norm(d);
        if (length <= (1 + BOUNDARY) * radius && (shift === 0 || length >= (1 - BOUNDARY) * radius)) return true;
        if (length > radius) low = shift;
        else if (shift - low <= CLOSED * shift) return this.#extend(radius);
        else high = shift;
        system.solve(1, d, w);
        next = shift + ((length * length) / dot(d, w)) * (length / radius - 1);
      }
      const grown = 2 * low + norm(gradient) / radius + LEAST_ADVANCE * maxNorm(system.estimate.matrix.lower.values);
      const middle = Math.max(Math.sqrt(low * high), low + LEAST_ADVANCE * (high - low));
      shift = next > low && next < high ? next : high === Infinity ? grown : middle;
    }
    return high < Infinity;
  }

  /** The hard case: goes on to the boundary along the eigenvector of least curvature. */
  #extend(radius: number): boolean {
    const { system, d, w } = this;
    for (let j = 0; j < w.length; j++) w[j] = Math.sin(1 + j * j);
    for (let round = 0; round < INVERSE_ITERATIONS; round++) {
      system.solve(1, w, w);
      scaleInto(w, 1 / norm(w), w);
    }
    const along = dot(d, w);
    addScaled(d, (along < 0 ? -1 : 1) * Math.sqrt(along * along + radius * radius - dot(d, d)) - along, w);
    return true;
  }
}
