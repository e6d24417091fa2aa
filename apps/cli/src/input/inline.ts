import { ModelError, type Problem, readMod } from "karush";
import type { ProblemFlags } from "../flags.js";

/** A number, a name before a bracket, or a name on its own, which is captured. */
const WORD = /\.?\d[\d.]*(?:[eEdD][-+]?\d+)?|[\p{L}_][\p{L}\p{N}_]*\s*\(|([\p{L}_][\p{L}\p{N}_]*)/gu;
const KEYWORDS = new Set(["if", "then", "else", "and", "or", "not", "Infinity", "pi"]);

/** A problem typed in flags, in which every name is a variable. It is read as a model with each formula on its own line. */
export function readInline({ minimize, maximize, subjectTo = [] }: ProblemFlags): Problem {
  if (minimize !== undefined && maximize !== undefined) throw new Error("Give --minimize or --maximize, but not both");
  const sense = maximize === undefined ? "minimize" : "maximize";
  const rows = [
    { flag: `--${sense}`, opening: `${sense} _objective:`, text: minimize ?? maximize ?? "0" },
    ...subjectTo.map((text, i) => ({ flag: "--subject-to", opening: `; s.t. _row${i}:`, text })),
  ].map((row) => ({ ...row, text: row.text.replace(/[\r\n]/g, " ").replace(/;\s*$/, "") }));
  const words = rows.flatMap(({ text }) => Array.from(text.matchAll(WORD), (match) => match[1]));
  const variables = [...new Set(words)].filter((word) => word && !KEYWORDS.has(word));
  if (variables.length === 0) throw new Error("The formulas have no variables");
  const declarations = `param pi := ${Math.PI}; ${variables.map((name) => `var ${name};`).join(" ")} `;
  try {
    const problem = readMod(`${declarations}${rows.map(({ opening, text }) => `${opening}\n${text}\n`).join("")};`);
    return { ...problem, constraintName: (i) => subjectTo[i] };
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    const { line = 2, column } = error.place;
    const { flag, text } = rows[Math.max(0, Math.floor(line / 2) - 1)];
    const inside = line % 2 === 0;
    const reason = inside
      ? error.reason.replace('";"', "an operator")
      : error.reason.replace('found ";"', "the formula ends");
    const hint = error.hint
      ?.replace(/^End each statement with ; and w/, "W")
      .replace(/^Declare it.*/, "Write each product with *");
    throw new ModelError(reason, { file: flag, line: 1, column: inside ? column : text.length + 1, text }, hint);
  }
}
