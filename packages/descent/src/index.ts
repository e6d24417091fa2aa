export { conjugateGradient } from "./conjugate-gradient.js";
export { type DescentOptions, descent } from "./descent.js";
export type { Direction, DirectionFinder } from "./direction.js";
export { steepest } from "./steepest.js";
