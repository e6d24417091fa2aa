import { floats, integers, type Range } from "@karush/linalg";
import type { Program } from "../compile.js";
import { apply, Op } from "../operation.js";
import { normEntries, squaredNode } from "./kinks.js";

/** Limits on each node's value, and 1 for each node that depends on a variable. */
export interface NodeRanges extends Range {
  readonly varies: Int32Array;
}

/**
 * Interval arithmetic, as far as it shows signs. The limits still hold when a variable that lies above a maximum, or below a
 * minimum, takes its place. `values` are those at any point, and serve for the nodes that depend on no variable.
 */
export function findRanges(program: Program, bounds: Range, values: Float64Array): NodeRanges {
  const { variableCount: n, size, edgeStarts, operands } = program;
  const ranges = { lower: floats(size), upper: floats(size), varies: integers(size).fill(1, 0, n) };
  ranges.lower.set(bounds.lower);
  ranges.upper.set(bounds.upper);
  for (let v = n; v < size; v++) {
    for (let e = edgeStarts[v]; e < edgeStarts[v + 1]; e++) ranges.varies[v] |= ranges.varies[operands[e]];
    const [least, most] = ranges.varies[v] ? rangeOf(program, ranges, v) : [values[v], values[v]];
    ranges.lower[v] = Number.isNaN(least) ? -Infinity : least;
    ranges.upper[v] = Number.isNaN(most) ? Infinity : most;
  }
  return ranges;
}

function rangeOf(program: Program, { lower, upper }: Range, v: number): [least: number, most: number] {
  const { ops, numbers, edgeStarts, operands, partials } = program;
  const a = operands[edgeStarts[v]];
  const b = operands[edgeStarts[v] + 1];
  if (ops[v] === Op.Abs || normEntries(program, v)) return [0, Infinity];
  if (squaredNode(program, v) !== undefined) return [Math.max(0, lower[a], -upper[a]) ** 2, Infinity];
  switch (ops[v]) {
    case Op.Linear: {
      let [least, most] = [numbers[v], numbers[v]];
      for (let e = edgeStarts[v]; e < edgeStarts[v + 1]; e++) {
        least += partials[e] * (partials[e] > 0 ? lower : upper)[operands[e]];
        most += partials[e] * (partials[e] > 0 ? upper : lower)[operands[e]];
      }
      return [least, most];
    }
    case Op.Product:
    case Op.Quotient: {
      if (ops[v] === Op.Quotient && lower[b] <= 0 && upper[b] >= 0) break;
      // Zero times Infinity counts as zero, since an infinite limit is never reached.
      const corners = [lower[a], upper[a]].flatMap((x) => [lower[b], upper[b]].map((y) => apply(ops[v], x, y) || 0));
      return [Math.min(...corners), Math.max(...corners)];
    }
    case Op.Max:
      return [Math.max(lower[a], lower[b]), Infinity];
    case Op.Min:
      return [-Infinity, Math.min(upper[a], upper[b])];
    case Op.Exp:
      return [Math.max(Number.MIN_VALUE, Math.exp(lower[a])), Infinity];
    case Op.Sqrt:
      return [Math.sqrt(Math.max(0, lower[a])), Infinity];
    case Op.ConstantPower:
      if (lower[a] >= 0 || numbers[v] % 2 === 0) return [0, Infinity];
  }
  return [-Infinity, Infinity];
}
