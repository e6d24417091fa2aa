import type { SymmetricMatrix } from "@karush/linalg";
import type { Point, Problem } from "./problem.js";

/** The Hessian as a sparse matrix and a few terms of rank one, for functions of long sums, whose Hessian is dense. */
export interface SplitHessian {
  allocate(): SymmetricMatrix;
  /** Writes what `Problem.hessian` does. False if that is not finite. */
  write(x: Float64Array, weight: number, multipliers: Float64Array, out: SymmetricMatrix): boolean;
}

/** A smaller problem with the same feasible points and the same objective on them. */
export interface Reduction {
  readonly problem: Problem;
  /** All the variables, from the smaller problem's. */
  expand(x: Float64Array): Float64Array;
  /** Writes all the constraints' multipliers, from the smaller problem's, into a point whose derivatives are known. */
  recoverMultipliers(reduced: Record<"constraints" | "bounds", Float64Array>, point: Point): void;
}

/** What the expressions of a large model allow beyond its functions. Each gives nothing where it would not pay. */
export interface Structure {
  splitHessian(): SplitHessian | undefined;
  presolve(problem: Problem): Reduction | undefined;
}

/** The key is a problem's `hessian` function, so that a copy with another start or other limits has the structure too. */
export const STRUCTURES: WeakMap<object, Structure> = new WeakMap();
