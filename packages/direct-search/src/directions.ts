import { addScaledAt, floats, maxNorm, norm, scaleInto } from "@karush/linalg";

/** Park and Miller's generator. Its seed is fixed, so a solve can be repeated. */
const MULTIPLIER = 48271;
const MODULUS = 2147483647;

/** Each direction has this share of one that favours no way. So the directions stay dense, which the theory needs. */
const UNSHAPED = 1e-9;

/** Pseudo-random directions A z, where z has length 1. */
export interface Directions {
  /** The next direction. It holds until the one after. */
  draw(): Float64Array;
  /** Stretches later directions by this factor along the last one. */
  stretch(factor: number): void;
  /** Makes the largest entry of A equal to 1, and gives what it was. */
  normalise(): number;
}

/** A changes by rank one, as in Igel, Suttorp and Hansen (2006), so that it comes to follow the edge of a kink or a wall. */
export function createDirections(n: number): Directions {
  const [shape, z, direction] = [floats(n * n), floats(n), floats(n)];
  for (let j = 0; j < n; j++) shape[j * n + j] = 1;
  let state = 1;
  return {
    draw() {
      for (let j = 0; j < n; j++) {
        state = (state * MULTIPLIER) % MODULUS;
        z[j] = state / MODULUS - 0.5;
      }
      scaleInto(z, 1 / norm(z), z);
      scaleInto(z, UNSHAPED, direction);
      for (let j = 0; j < n; j++) addScaledAt(direction, 0, z[j], shape, j * n, n);
      return direction;
    },
    stretch(factor) {
      for (let j = 0; j < n; j++) addScaledAt(shape, j * n, (factor - 1) * z[j], direction, 0, n);
    },
    normalise() {
      const largest = maxNorm(shape);
      scaleInto(shape, 1 / largest, shape);
      return largest;
    },
  };
}
