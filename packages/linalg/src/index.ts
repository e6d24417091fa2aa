// These have their home in @karush/options. Programs may still import them from here.
export { checkAtLeast, checkKeys, checkPlugin } from "@karush/options";
export { floats, floatsFrom, integers, requireMemory, withScratch } from "./allocate.js";
export { cholesky, choleskySolve, choleskyUpdate } from "./cholesky.js";
export { hypotenuse, rotate } from "./givens.js";
export { KktSystem } from "./kkt-system.js";
export type { Inertia } from "./ldl/front.js";
export { denseLdl, fixedLdl, sparseLdl } from "./ldl/solver.js";
export type { SymmetricFactors, SymmetricSolver } from "./ldl/symmetric-solver.js";
export { type MatrixLike, readTransposed, rowCount, visitMatrix } from "./matrix-input.js";
export { PartialCholesky } from "./partial-cholesky.js";
export { PivotedQr } from "./qr.js";
export { clampInto, excess, type Limit, type Range, readRange } from "./range.js";
export { sortStretch } from "./sort.js";
export {
  addProduct,
  addSymmetricProduct,
  assemblePattern,
  bandPattern,
  columnDot,
  columnMax,
  matrixOn,
  raiseMaxima,
  type SparseMatrix,
  type SparsePattern,
  scaleEntries,
  transpose,
  transposePattern,
  trianglePattern,
} from "./sparse.js";
export { singularValues, symmetricEigen, toColumnMajor, toMlMatrix } from "./spectrum.js";
export { expandSymmetric, multiplySymmetric, type RankOne, type SymmetricMatrix } from "./symmetric.js";
export {
  addScaled,
  addScaledAt,
  allFinite,
  clear,
  copyInto,
  dot,
  dotAt,
  maxNorm,
  norm,
  scaleInto,
  stepFrom,
} from "./vector.js";
