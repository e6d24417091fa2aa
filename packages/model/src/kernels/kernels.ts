// The loops that evaluate a program. The build also compiles them to WebAssembly.

export { findHessian, gatherSlopes } from "./hessian.js";
export { findNormals } from "./jacobian.js";
export { differentiate, findGradient, forward, moveTo } from "./tape.js";
