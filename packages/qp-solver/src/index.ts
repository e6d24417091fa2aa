export { activeSet } from "./active-set/active-set.js";
export { interiorPoint } from "./interior/interior-point.js";
export { kktSolver } from "./kkt-solver.js";
export type { QpMultipliers, QpRun, QpSettings, QpSolution, QpSolver, QuadraticProgram } from "./qp.js";
export type { QpDefinition } from "./read-qp.js";
export { ScaledProgram } from "./scaled-program.js";
export { type QpOptions, type QpResult, solveQp } from "./solve-qp.js";
