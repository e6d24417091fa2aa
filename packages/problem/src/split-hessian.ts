import type { SymmetricMatrix } from "@karush/linalg";

/** The Hessian as a sparse matrix and a few terms of rank one, for functions of long sums, whose Hessian is dense. */
export interface SplitHessian {
  allocate(): SymmetricMatrix;
  /** Writes what `Problem.hessian` does. False if that is not finite. */
  write(x: Float64Array, weight: number, multipliers: Float64Array, out: SymmetricMatrix): boolean;
}

/** For a problem's `hessian` function, a way to find its split form, if it has one. */
export const SPLIT_HESSIANS: WeakMap<object, () => SplitHessian | undefined> = new WeakMap();
