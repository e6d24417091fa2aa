import type { Program } from "../compile.js";
import { Op } from "../operation.js";

/** A solution is on a kink or a limit within this share of the values that meet there, or of 1. */
export const TIED = 1e-6;

/** A node times a factor. */
export interface Multiple {
  readonly node: number;
  readonly factor: number;
}

/** The node that v is the square of, if it is one. */
export function squaredNode({ ops, edgeStarts, operands }: Program, v: number): number | undefined {
  const a = operands[edgeStarts[v]];
  return ops[v] === Op.Square || (ops[v] === Op.Product && a === operands[edgeStarts[v] + 1]) ? a : undefined;
}

/** The entries of the vector whose Euclidean norm node v is, if it is the root of a sum of squares. */
export function normEntries(program: Program, v: number): Multiple[] | undefined {
  const { ops, numbers, edgeStarts, operands, partials } = program;
  if (ops[v] !== Op.Sqrt && !(ops[v] === Op.ConstantPower && numbers[v] === 0.5)) return undefined;
  const sum = operands[edgeStarts[v]];
  const single = squaredNode(program, sum);
  if (single !== undefined) return [{ node: single, factor: 1 }];
  if (ops[sum] !== Op.Linear || numbers[sum] !== 0) return undefined;
  const entries: Multiple[] = [];
  for (let e = edgeStarts[sum]; e < edgeStarts[sum + 1]; e++) {
    const node = squaredNode(program, operands[e]);
    if (node === undefined || !(partials[e] > 0)) return undefined;
    entries.push({ node, factor: Math.sqrt(partials[e]) });
  }
  return entries;
}

/** Whether the operation is the largest or the least of some branches. */
export function hasBranches(op: Op): boolean {
  return op === Op.Abs || op === Op.Min || op === Op.Max;
}

/** The nodes that have a kink somewhere: `abs`, `min`, `max` and the Euclidean norms. */
export function findKinks(program: Program): number[] {
  const kinks: number[] = [];
  for (let v = program.variableCount; v < program.size; v++)
    if (hasBranches(program.ops[v]) || normEntries(program, v)) kinks.push(v);
  return kinks;
}

/** Whether node v is at its kink. */
export function isTied({ ops, edgeStarts, operands }: Program, values: Float64Array, v: number): boolean {
  if (ops[v] !== Op.Min && ops[v] !== Op.Max) return values[v] <= TIED;
  const gap = values[operands[edgeStarts[v]]] - values[operands[edgeStarts[v] + 1]];
  return Math.abs(gap) <= TIED * Math.max(1, Math.abs(values[v]));
}
