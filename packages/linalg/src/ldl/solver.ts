import { matrixOn, type SparseMatrix } from "../sparse.js";
import { analyseDense, analyseSparse } from "./analysis.js";
import { FixedLdl } from "./fixed.js";
import { pairEqualities } from "./matching.js";
import { Multifrontal } from "./multifrontal.js";
import type { SymmetricFactors, SymmetricSolver } from "./symmetric-solver.js";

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

/** A full diagonal often belongs to a quasi-definite matrix, whose pivots serve in any order. In a dense factor, delays are dear. */
const FULL_THRESHOLD = 1e-13;

/** With more multiplications than this for each entry of the factor, the blocked kernels are the quicker. */
const NEARLY_DENSE = 40;

function hasFullDiagonal({ columns, columnStarts, rowIndices, values }: SparseMatrix): boolean {
  for (let j = 0; j < columns; j++) {
    const head = columnStarts[j];
    if (!(head < columnStarts[j + 1] && rowIndices[head] === j && values[head] !== 0)) return false;
  }
  return true;
}

/** Orders the pattern of the first matrix, whose values show which rows are to be paired. */
function planFor(first: SparseMatrix): SymmetricFactors {
  const partners = pairEqualities(first);
  const plan = analyseSparse(first, partners);
  const isFull = hasFullDiagonal(first);
  const search = (threshold = SPARSE.threshold): Multifrontal =>
    new Multifrontal(first, plan, threshold, SPARSE.negligible);
  if (plan.operations > NEARLY_DENSE * (plan.factorSize + first.columns))
    return search(isFull ? FULL_THRESHOLD : undefined);
  const paired = plan.order.map((j) => Number(!!partners && partners[j] > j));
  const isPromising = partners || isFull;
  return new FixedLdl(first, isPromising ? { order: plan.order, paired } : undefined, search);
}

/**
 * Supernodal LDLᵀ with a fixed structure, for many matrices on one pattern. It repeats the pivots that `sparseLdl()` finds,
 * for as long as they are stable. Nearly dense matrices are left to `sparseLdl()` altogether.
 */
export function fixedLdl(): SymmetricSolver {
  return {
    name: "fixed-ldl",
    create(pattern) {
      let factors: SymmetricFactors | undefined;
      return {
        factor(values, interrupted) {
          factors ??= planFor(matrixOn(pattern, values));
          return factors.factor(values, interrupted);
        },
        solve: (b) => factors?.solve(b),
        tighten: () => !!factors?.tighten?.(),
      };
    },
  };
}
