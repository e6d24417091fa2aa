import { floats, integers } from "@karush/linalg";
import type { Program } from "../compile.js";
import { Op } from "../operation.js";
import { FIXED, type Substitution } from "./substitution.js";

/**
 * The program for these variables and constraints alone. Each other variable becomes a node that computes it from its leader,
 * in the place that it has left free, so that all further nodes keep their numbers.
 */
export function reduceProgram(
  program: Program,
  { leaders, factors }: Substitution,
  variables: readonly number[],
  constraints: readonly number[],
): Program {
  const { variableCount: n, size } = program;
  const [ops, numbers, edgeStarts] = [program.ops.slice(), program.numbers.slice(), integers(size + 1)];
  const room = n - variables.length;
  const [operands, partials] = [integers(room + program.operands.length), floats(room + program.operands.length)];
  const places = integers(n);
  for (let a = 0; a < variables.length; a++) places[variables[a]] = a;
  let edge = 0;
  for (let j = 0, node = variables.length; j < n; j++) {
    if (leaders[j] === j) continue;
    ops[node] = leaders[j] === FIXED ? Op.Constant : Op.Linear;
    if (leaders[j] === FIXED) numbers[node] = factors[j];
    else {
      operands[edge] = places[leaders[j]];
      partials[edge++] = factors[j];
    }
    places[j] = leaders[j] !== FIXED && factors[j] === 1 ? places[leaders[j]] : node;
    edgeStarts[++node] = edge;
  }
  const placeOf = (v: number): number => (v < n ? places[v] : v);
  for (let v = n; v < size; v++) edgeStarts[v + 1] = edge + program.edgeStarts[v + 1];
  for (let e = 0; e < program.operands.length; e++) operands[edge + e] = placeOf(program.operands[e]);
  partials.set(program.partials, edge);
  const roots = integers(constraints.length + 1);
  for (let r = 0; r < roots.length; r++) roots[r] = placeOf(program.roots[constraints[r] ?? program.roots.length - 1]);
  return { variableCount: variables.length, size, ops, numbers, edgeStarts, operands, partials, roots };
}
