export type { Accuracy } from "./accuracy.js";
export {
  type ActiveLimit,
  type DiagnoseOptions,
  type Diagnosis,
  diagnose,
  kindOf,
  type PointKind,
} from "./analysis/diagnose.js";
export { gapFor, KktMeasure, type KktResiduals } from "./analysis/residuals.js";
export { scatter } from "./analysis/scatter.js";
export { type Bend, examineSecondOrder, type SecondOrder } from "./analysis/second-order.js";
export { type Rates, type Sensitivity, type Solution, sensitivity } from "./analysis/sensitivity.js";
export { examineSparse } from "./analysis/sparse-second-order.js";
export { describeUndefined } from "./analysis/undefined-value.js";
export { readFinite } from "./callbacks/callback-results.js";
export { defineProblem } from "./callbacks/define.js";
export type { AsyncDefinition, ConstraintDefinition, Definition, Start, Variables } from "./callbacks/definition.js";
export { changeParameters } from "./callbacks/parameters.js";
export { typed } from "./callbacks/typed.js";
export type { Evaluations } from "./calls.js";
export {
  type CheckDerivativesOptions,
  checkDerivatives,
  type WrongDerivative,
} from "./differences/check-derivatives.js";
export { HessianDifferences } from "./differences/hessian-differences.js";
export { Evaluator } from "./evaluator.js";
export { copyPoint, createPoint, lagrangianGradient } from "./point.js";
export type { Buildable, Noise, Parameters, Point, Problem } from "./problem.js";
export { reachOf } from "./sizes/reach.js";
export type { Scale, Sizes } from "./sizes/sizes.js";
