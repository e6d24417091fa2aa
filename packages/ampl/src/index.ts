export type { ModValue } from "./mod/javascript-data.js";
export { type ModProblem, type ReadModOptions, readMod } from "./mod/read-mod.js";
export { type NlProblem, type ReadNlOptions, readNl } from "./nl/read-nl.js";
export type { Suffix } from "./nl/segments.js";
export { type SolResult, writeSol } from "./write-sol.js";
