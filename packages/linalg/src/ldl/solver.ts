import { analyseDense, analyseSparse } from "./analysis.js";
import { FixedLdl } from "./fixed.js";
import { Multifrontal } from "./multifrontal.js";
import type { SymmetricSolver } from "./symmetric-solver.js";

/** Dense fronts pay nothing for pivoting, so they pivot strictly, and report rounding-level pivots as zero. */
const DENSE = { threshold: 0.3, negligible: 1e-14 };

/** Each delayed pivot adds fill, so sparse fronts begin leniently. Barrier systems have true pivots far below ε. */
const SPARSE = { threshold: 1e-8, negligible: 1e-30 };

/** Blocked dense LDLᵀ with 1 × 1 and 2 × 2 pivots. */
export function denseLdl(): SymmetricSolver {
  return {
    name: "dense-ldl",
    create: (pattern) => new Multifrontal(pattern, analyseDense(pattern), DENSE.threshold, DENSE.negligible),
  };
}

/** Supernodal multifrontal LDLᵀ in approximate minimum degree order, with 1 × 1, 2 × 2 and delayed pivots. */
export function sparseLdl(): SymmetricSolver {
  return {
    name: "sparse-ldl",
    create: (pattern) => new Multifrontal(pattern, analyseSparse(pattern), SPARSE.threshold, SPARSE.negligible),
  };
}

/** Pivots that are to serve later matrices too are chosen strictly, so that they stay stable while the values drift. */
const LASTING_THRESHOLD = 1e-3;

/** With more multiplications than this for each entry of the factor, the blocked kernels are the quicker. */
const NEARLY_DENSE = 40;

/**
 * Supernodal LDLᵀ with a fixed structure, for many matrices on one pattern. It repeats the pivots that `sparseLdl()` finds,
 * for as long as they are stable. Nearly dense matrices are left to `sparseLdl()` altogether.
 */
export function fixedLdl(): SymmetricSolver {
  return {
    name: "fixed-ldl",
    create(pattern) {
      const plan = analyseSparse(pattern);
      const search = (threshold: number): Multifrontal => new Multifrontal(pattern, plan, threshold, SPARSE.negligible);
      if (plan.operations > NEARLY_DENSE * (plan.factorSize + pattern.columns)) return search(SPARSE.threshold);
      return new FixedLdl(pattern, plan.order, () => search(LASTING_THRESHOLD));
    },
  };
}
