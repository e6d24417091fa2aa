export { Graph, isUnaryFunction, type UnaryFunction } from "./graph.js";
export { compileProblem, type GraphDefinition } from "./graph-problem.js";
export { ModelError, type Place, placeIn } from "./model-error.js";
