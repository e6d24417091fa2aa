export * from "@karush/ampl";
export * from "@karush/descent";
export * from "@karush/hessian-approx";
export * from "@karush/linesearch";
export * from "@karush/newton";
export * from "@karush/qp-solver";
export * from "@karush/sqp";
export { type AsyncOptions, iterate, prepare, type SolveOptions, solve, solveAsync } from "./solve.js";
