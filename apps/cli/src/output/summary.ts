import type { Problem, Result } from "karush";
import { colours, figure, formatTable, printable } from "../text.js";

/** A value this near to a limit, relative to max(1, |limit|), is on it. */
const NEAR = 1e-6;

/** Longer lists are cut, unless all is asked for. */
const MOST_ROWS = 50;

function sideOf(value: number, lower: number, upper: number): string {
  const beyond = (limit: number, sign: number): number =>
    Number.isFinite(limit) ? (sign * (value - limit)) / Math.max(1, Math.abs(limit)) : -Infinity;
  const [below, above] = [beyond(lower, -1), beyond(upper, 1)];
  if (Math.max(below, above) > NEAR) return "violated";
  if (lower === upper) return "equal";
  return Math.max(below, above) < -NEAR ? "" : below > above ? "lower" : "upper";
}

/** The variables, under a row of headings. */
export function variableRows(problem: Problem, { x, multipliers }: Result): string[][] {
  const rows = Array.from(x, (value, j) => {
    const side = sideOf(value, problem.bounds.lower[j], problem.bounds.upper[j]);
    return [problem.variableName(j), figure(value), side, side && figure(multipliers.bounds[j])];
  });
  return [
    rows.some((row) => row[2]) ? ["variable", "value", "bound", "multiplier"] : ["variable", "value", "", ""],
    ...rows,
  ];
}

/** The active and the violated constraints, under a row of headings. */
export function constraintRows(problem: Problem, { constraints, multipliers }: Result): string[][] {
  const { lower, upper } = problem.constraintBounds;
  const rows = Array.from(constraints, (value, i) => [
    problem.constraintName(i),
    figure(value),
    sideOf(value, lower[i], upper[i]),
    figure(multipliers.constraints[i]),
  ]);
  return [["active constraint", "value", "limit", "multiplier"], ...rows.filter((row) => row[2])];
}

/** A table with headings, or nothing if it has no rows. */
export function section(rows: readonly string[][], all = false): string {
  const hidden = all ? 0 : Math.max(0, rows.length - 1 - MOST_ROWS);
  if (rows.length === 1) return "";
  return `\n${formatTable(rows.slice(0, rows.length - hidden))}${hidden > 0 ? `and ${hidden} more\n` : ""}`;
}

/** The status, the variables and the active constraints, for people. */
export function summary(problem: Problem, result: Result, all = false): string {
  const { status, message, objective, iterations, evaluations, seconds, secondOrder, bestFeasible } = result;
  const { green, yellow, bold } = colours(process.stdout);
  const kind = secondOrder === "unchecked" ? "not checked" : secondOrder;
  const parts = [
    `${bold((status === "optimal" ? green : yellow)(status))}: ${printable(message)}\n`,
    `objective     ${figure(objective, 10)}\n`,
    `second order  ${kind}\n`,
    `effort        ${iterations} iterations, ${evaluations.objective} evaluations, ${figure(seconds, 2)} s\n`,
    section(variableRows(problem, result), all),
    section(constraintRows(problem, result), all),
  ];
  if (bestFeasible?.x.some((value, j) => value !== result.x[j])) {
    const rows = Array.from(bestFeasible.x, (value, j) => [problem.variableName(j), figure(value)]);
    parts.push(
      `\nThe best feasible point so far has the objective ${figure(bestFeasible.objective, 10)}\n`,
      section([["variable", "value"], ...rows], all),
    );
  }
  return parts.join("");
}
