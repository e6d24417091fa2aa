// What Karush's other packages share with this one. None of it is a promise to other programs.

export { type Int, type Layout, type Placed, place } from "./kernels/place.js";
export { ROUNDING, ROUNDING_OF_SUM } from "./rounding.js";
export { densePattern, diagonalPattern, emptyPattern } from "./sparse.js";
