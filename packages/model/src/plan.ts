import type { SparsePattern } from "@karush/linalg";
import type { Layout } from "@karush/linalg/internal";

/** The pattern of a matrix, and the arrays with which the kernels evaluate it. */
export interface Plan<Arrays> {
  readonly pattern: SparsePattern;
  readonly layout: Layout<Arrays>;
}
