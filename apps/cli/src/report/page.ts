import type { Problem, Progress } from "karush";
import { comparisonRows } from "../output/comparison.js";
import { constraintRows, variableRows } from "../output/summary.js";
import type { Recording } from "../run.js";
import { lineChart } from "./chart.js";
import { contourMap } from "./contours.js";
import { escapeMarkup } from "./svg.js";

/** Longer tables are cut, so that a browser can still show the page. */
const MOST_ROWS = 2000;

/** On a logarithmic axis, smaller values are drawn at this one. */
const FLOOR = 1e-16;

const STYLE = `
body { font: 15px/1.5 system-ui, sans-serif; color: #1c2330; background: #fff; max-width: 1160px; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.5rem; overflow-wrap: anywhere; }
h2 { font-size: 1.1rem; margin-top: 2rem; }
.plots { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(420px, 100%), 1fr)); gap: 1rem; margin-top: 1.5rem; }
svg { width: 100%; height: auto; max-width: 640px; }
.table { overflow-x: auto; margin: 1rem 0; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 0.2rem 0.8rem; text-align: right; border-bottom: 1px solid #dde1e8; }
th:first-child, td:first-child { text-align: left; padding-left: 0; }`;

function table([headings, ...rows]: readonly string[][]): string {
  const line = (tag: string, cells: readonly string[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${escapeMarkup(cell)}</${tag}>`).join("")}</tr>`;
  const rest = rows.length > MOST_ROWS ? `<p>and ${rows.length - MOST_ROWS} more</p>` : "";
  if (rows.length === 0) return "";
  return `<div class="table"><table>${line("th", headings)}${rows
    .slice(0, MOST_ROWS)
    .map((row) => line("td", row))
    .join("\n")}</table></div>${rest}`;
}

function convergence(
  title: string,
  recordings: readonly Recording[],
  measure: (progress: Progress) => number,
  logarithmic: boolean,
): string {
  const series = recordings.map(({ label, path }) => ({
    label,
    points: path.map((progress): [number, number] => [
      progress.iteration,
      logarithmic ? Math.max(measure(progress), FLOOR) : measure(progress),
    ]),
  }));
  const long = recordings.length > 1 && recordings.some(({ path }) => path.length > 100);
  return lineChart({
    title,
    x: { label: "iteration", scale: long ? "symlog" : "linear" },
    y: { label: title, scale: logarithmic ? "log" : "linear" },
    series,
  });
}

/** One page that needs no other file and runs no script. */
export function page(title: string, problem: Problem, recordings: readonly Recording[]): string {
  const { label, result } = recordings.find((recording) => recording.result.status === "optimal") ?? recordings[0];
  const plots = [
    problem.start.length === 2 ? contourMap(problem, recordings) : "",
    convergence("KKT error", recordings, (progress) => progress.error, true),
    convergence("Objective", recordings, (progress) => progress.objective, false),
    result.constraints.length > 0
      ? convergence("Violation", recordings, (progress) => progress.kkt.feasibility, true)
      : "",
  ];
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeMarkup(title)}</title>
<style>${STYLE}</style>
<h1>${escapeMarkup(title)}</h1>
${table(comparisonRows(recordings))}
<div class="plots">${plots.join("\n")}</div>
<h2>Where ${escapeMarkup(label)} ended</h2>
<p><b>${result.status}</b>: ${escapeMarkup(result.message)}.</p>
${table(variableRows(problem, result))}
${table(constraintRows(problem, result))}
</html>
`;
}
