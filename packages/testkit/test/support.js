// The kit's dependencies, under one name as `karush` has them.
export * from "@karush/core";
export * from "@karush/descent";
export * from "@karush/direct-search";
export * from "@karush/hessian-approx";
export * from "@karush/least-squares";
export { denseLdl, sparseLdl } from "@karush/linalg";
export * from "@karush/linesearch";
export { latinHypercube } from "@karush/multistart";
export * from "@karush/newton";
export { copyPoint, createPoint, diagnose } from "@karush/problem";
export * from "@karush/qp-solver";
export * from "@karush/sqp";
