export { reachOf } from "./active-set.js";
export { readFinite } from "./callback-results.js";
export { type CheckDerivativesOptions, checkDerivatives, type WrongDerivative } from "./check-derivatives.js";
export { defineProblem } from "./define.js";
export type { ConstraintDefinition, Definition } from "./definition.js";
export {
  type ActiveLimit,
  type DiagnoseOptions,
  type Diagnosis,
  diagnose,
  kindOf,
  type PointKind,
} from "./diagnose.js";
export { type Evaluations, Evaluator } from "./evaluator.js";
export { HessianDifferences } from "./hessian-differences.js";
export { changeParameters } from "./parameters.js";
export { copyPoint, createPoint, lagrangianGradient } from "./point.js";
export type { Parameters, Point, Problem } from "./problem.js";
export { gapFor, KktMeasure, type KktResiduals } from "./residuals.js";
export { scatter } from "./scatter.js";
export { type Bend, examineSecondOrder, type SecondOrder } from "./second-order.js";
export { type Rates, type Sensitivity, type Solution, sensitivity } from "./sensitivity.js";
export { examineSparse } from "./sparse-second-order.js";
export { describeUndefined } from "./undefined-value.js";
