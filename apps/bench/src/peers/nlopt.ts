import { createRequire } from "node:module";
import type { Answer } from "../answer.js";
import type { Callback, Callbacks } from "../callbacks.js";

type Scalar = (x: ArrayLike<number>, gradient: Float64Array | null) => number;

interface Optimizer {
  setMinObjective(f: Scalar, tolerance: number): void;
  addEqualityConstraint(f: Scalar, tolerance: number): void;
  addInequalityConstraint(f: Scalar, tolerance: number): void;
  setLowerBounds(bounds: number[]): void;
  setUpperBounds(bounds: number[]): void;
  setMaxeval(most: number): void;
  optimize(start: number[]): { success: boolean; x: number[] };
}

interface Nlopt {
  readonly ready: Promise<void>;
  readonly Optimize: new (algorithm: unknown, n: number) => Optimizer;
  readonly Algorithm: { readonly LD_SLSQP: unknown };
  readonly GC: { flush(): void };
}

/** NLopt stops on the relative change of x. These settings let it reach the accuracy that the benchmark checks. */
const STEP_TOLERANCE = 1e-8;
const CONSTRAINT_TOLERANCE = 1e-8;
const MOST_EVALUATIONS = 10_000;

/** sign · (value − limit), in NLopt's form. */
function scalar({ value, gradient }: Callback, sign: number, limit: number): Scalar {
  return (x, out) => {
    if (out) {
      const slopes = gradient(x);
      for (let j = 0; j < slopes.length; j++) out[j] = sign * slopes[j];
    }
    return sign * (value(x) - limit);
  };
}

/** Loads a fresh copy of NLopt's SLSQP in WebAssembly. Each solve leaks, and a copy fails once its heap has had to grow. */
export async function loadNlopt(): Promise<(problem: Callbacks) => Answer> {
  const require = createRequire(import.meta.url);
  delete require.cache[require.resolve("nlopt-js")];
  const nlopt: Nlopt = require("nlopt-js");
  await nlopt.ready;
  process.removeAllListeners("uncaughtException").removeAllListeners("unhandledRejection");
  return ({ start, bounds, objective, constraints }) => {
    const optimizer = new nlopt.Optimize(nlopt.Algorithm.LD_SLSQP, start.length);
    const minimand = scalar(objective, 1, 0);
    let evaluations = 0;
    optimizer.setMinObjective((x, out) => {
      evaluations++;
      return minimand(x, out);
    }, STEP_TOLERANCE);
    if (bounds.lower.some(Number.isFinite)) optimizer.setLowerBounds(bounds.lower);
    if (bounds.upper.some(Number.isFinite)) optimizer.setUpperBounds(bounds.upper);
    for (const row of constraints) {
      if (row.lower === row.upper) optimizer.addEqualityConstraint(scalar(row, 1, row.lower), CONSTRAINT_TOLERANCE);
      else {
        if (row.lower > -Infinity) optimizer.addInequalityConstraint(scalar(row, -1, row.lower), CONSTRAINT_TOLERANCE);
        if (row.upper < Infinity) optimizer.addInequalityConstraint(scalar(row, 1, row.upper), CONSTRAINT_TOLERANCE);
      }
    }
    optimizer.setMaxeval(MOST_EVALUATIONS);
    try {
      const { success, x } = optimizer.optimize(start);
      return { status: success && evaluations < MOST_EVALUATIONS ? "optimal" : "stalled", x, evaluations };
    } finally {
      nlopt.GC.flush();
    }
  };
}
