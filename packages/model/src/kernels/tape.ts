import type { Int } from "@karush/linalg/internal";
import { apply, Op, raise, slope } from "../operation.js";

/** A program with its values at one point. The first values are the variables. `Program` describes the other arrays. */
export interface Tape {
  readonly ops: Int32Array;
  readonly numbers: Float64Array;
  readonly edgeStarts: Int32Array;
  readonly operands: Int32Array;
  readonly partials: Float64Array;
  readonly roots: Int32Array;
  readonly x: Float64Array;
  readonly parameters: Float64Array;
  readonly values: Float64Array;
  /** All zero, except during a sweep. */
  readonly adjoints: Float64Array;
  /** The values of the roots, and the weights with which a sweep starts from them. */
  readonly outputs: Float64Array;
  readonly seeds: Float64Array;
  readonly gradient: Float64Array;
}

/** Copies x into the values, and returns 1 if that changes one. */
export function moveTo(tape: Tape): number {
  const { x, values } = tape;
  let changed = 0;
  for (let j = 0, n = x.length; j < n; j++) {
    if (values[j] !== x[j]) changed = 1;
    values[j] = x[j];
  }
  return changed;
}

export function forward(tape: Tape): void {
  const { ops, numbers, edgeStarts, operands, partials, roots, values, outputs } = tape;
  for (let v = tape.x.length, size = values.length; v < size; v++) {
    const e = edgeStarts[v];
    const end = edgeStarts[v + 1];
    const op: Op = ops[v];
    if (op === Op.Linear || op === Op.Constant) {
      let sum = numbers[v];
      for (let k = e; k < end; k++) sum += partials[k] * values[operands[k]];
      values[v] = sum;
    } else if (op === Op.Product) {
      values[v] = values[operands[e]] * values[operands[e + 1]];
    } else if (op === Op.Square) {
      values[v] = values[operands[e]] * values[operands[e]];
    } else if (op === Op.Parameter) {
      values[v] = tape.parameters[numbers[v] as Int];
    } else if (op === Op.Choice) {
      const condition = values[operands[e]];
      values[v] = Number.isNaN(condition) ? condition : values[operands[condition !== 0 ? e + 1 : e + 2]];
    } else {
      values[v] = apply(op, values[operands[e]], end - e === 1 ? numbers[v] : values[operands[e + 1]]);
    }
  }
  for (let r = 0, count = roots.length; r < count; r++) outputs[r] = values[roots[r]];
}

/** Writes the partial derivatives of the nodes that are not linear. */
export function differentiate(tape: Tape): void {
  const { ops, numbers, edgeStarts, operands, partials, values } = tape;
  for (let v = tape.x.length, size = values.length; v < size; v++) {
    const op: Op = ops[v];
    if (op <= Op.Linear || op >= Op.Floor) continue;
    const e = edgeStarts[v];
    const a = values[operands[e]];
    if (edgeStarts[v + 1] === e + 1) {
      partials[e] = op === Op.Square ? 2 * a : slope(op, a, values[v], numbers[v]);
      continue;
    }
    const b = values[operands[e + 1]];
    if (op === Op.Product) {
      partials[e] = b;
      partials[e + 1] = a;
    } else if (op === Op.Quotient) {
      partials[e] = 1 / b;
      partials[e + 1] = -values[v] / b;
    } else if (op === Op.Power) {
      partials[e] = b === 0 ? 0 : b * raise(a, b - 1);
      partials[e + 1] = values[v] === 0 ? 0 : values[v] * Math.log(a);
    } else if (op === Op.Atan2) {
      partials[e] = b / (a * a + b * b);
      partials[e + 1] = -a / (a * a + b * b);
    } else if (op === Op.Choice) {
      partials[e + 1] = a !== 0 ? 1 : 0;
      partials[e + 2] = a !== 0 ? 0 : 1;
    } else {
      partials[e] = values[v] === a ? 1 : 0;
      partials[e + 1] = 1 - partials[e];
    }
  }
}

/** Reverse mode over the whole program, from the seeds. It leaves the adjoints for the caller to clear. */
export function sweep(tape: Tape): void {
  const { edgeStarts, operands, partials, roots, adjoints, seeds } = tape;
  for (let r = 0, count = roots.length; r < count; r++) adjoints[roots[r]] += seeds[r];
  for (let v = adjoints.length - 1, n = tape.x.length; v >= n; v--) {
    const adjoint = adjoints[v];
    if (adjoint === 0) continue;
    // Skipping zeros keeps the NaN of a branch that is not taken out of the result.
    for (let e = edgeStarts[v], end = edgeStarts[v + 1]; e < end; e++) {
      if (partials[e] !== 0) adjoints[operands[e]] += adjoint * partials[e];
    }
  }
}

/** Writes the gradient of the last root. */
export function findGradient(tape: Tape): void {
  const { adjoints, seeds, gradient } = tape;
  seeds.fill(0);
  seeds[seeds.length - 1] = 1;
  sweep(tape);
  for (let j = 0, n = gradient.length; j < n; j++) gradient[j] = adjoints[j];
  adjoints.fill(0);
}
