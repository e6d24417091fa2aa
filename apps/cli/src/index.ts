export { loadProblem } from "./input/load.js";
export { type Chart, lineChart, type Series } from "./report/chart.js";
export type { MethodParts, Strategies } from "./strategies/built-in.js";
export { Catalogue } from "./strategies/catalogue.js";
export { formatTable } from "./text.js";
