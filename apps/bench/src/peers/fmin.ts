import type { Answer } from "../answer.js";
import type { Callbacks } from "../callbacks.js";

interface Fmin {
  conjugateGradient(
    f: (x: number[], gradient: number[]) => number,
    start: number[],
    options: { maxIterations: number },
  ): { x: number[]; fxprime: number[] };
}

/** fmin stops when the gradient is this short. */
export const FMIN_ACCURACY = 1e-5;
const MOST_ITERATIONS = 10_000;

/** Loads fmin's conjugate gradient method. Its package declares a module but holds a script, which sets a global. */
export async function loadFmin(): Promise<(problem: Callbacks) => Answer> {
  await import("fmin" as string);
  const { fmin } = globalThis as unknown as { fmin: Fmin };
  return ({ start, objective }) => {
    let evaluations = 0;
    const both = (x: number[], out: number[]): number => {
      const slopes = objective.gradient(x);
      for (let j = 0; j < slopes.length; j++) out[j] = slopes[j];
      evaluations++;
      return objective.value(x);
    };
    const { x, fxprime } = fmin.conjugateGradient(both, start, { maxIterations: MOST_ITERATIONS });
    return { status: Math.hypot(...fxprime) <= FMIN_ACCURACY ? "optimal" : "limit", x, evaluations };
  };
}
