export { type NlProblem, type ReadNlOptions, readNl } from "./nl/read-nl.js";
export type { Suffix } from "./nl/segments.js";
