export { type ArmijoOptions, armijo } from "./armijo.js";
export { fixedStep } from "./fixed.js";
export { type OptimalStepOptions, optimalStep } from "./optimal.js";
export type { Line, LineSearcher, StepResult, StepRule } from "./step-rule.js";
export { type WolfeOptions, wolfe } from "./wolfe.js";
