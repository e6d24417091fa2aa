export type { Expression, Operand } from "./builder/expression.js";
export { type ConstraintLimits, Model, type VariableOptions } from "./builder/model.js";
export { closestName } from "./closest-name.js";
export { Graph, isUnaryFunction, type UnaryFunction } from "./graph.js";
export { compileProblem, type GraphDefinition } from "./graph-problem.js";
export { ModelError, type Place, placeIn } from "./model-error.js";
