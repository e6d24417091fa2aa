import { closeSync, openSync, writeSync } from "node:fs";
import type { Observer, Progress } from "karush";
import { variableNames } from "../input/point.js";
import { jsonLine } from "../text.js";

const COLUMNS = [
  "iteration",
  "objective",
  "stationarity",
  "feasibility",
  "complementarity",
  "error",
  "stepLength",
  "stepSize",
  "note",
];

/** Text as a cell. A spreadsheet would run one that begins like a formula, so that gets an apostrophe. */
function cell(text: string): string {
  const inert = /^[=+\-@\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function csvLine({ iteration, objective, kkt, error, stepLength, stepSize, note, x }: Progress): string {
  return `${[iteration, objective, kkt.stationarity, kkt.feasibility, kkt.complementarity, error, stepLength, stepSize, cell(note), ...x].join()}\n`;
}

/** Writes each iterate as it comes: as CSV if the path ends in .csv, and else as JSON Lines. */
export function trace(path: string): Observer {
  const csv = /\.csv$/i.test(path);
  return {
    name: "trace",
    create(problem) {
      const file = openSync(path, "w");
      if (csv) writeSync(file, `${[...COLUMNS, ...variableNames(problem)].map(cell).join()}\n`);
      return {
        observe: (progress) => writeSync(file, csv ? csvLine(progress) : jsonLine(progress)),
        finish: () => closeSync(file),
      };
    },
  };
}
