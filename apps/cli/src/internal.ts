// What the benchmark in this repository shares with the command. None of it is a promise to other programs.
export { loadProblem } from "./input/load.js";
export { lineChart } from "./report/chart.js";
export { Catalogue } from "./strategies/catalogue.js";
export { formatTable } from "./text.js";
