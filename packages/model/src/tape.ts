import { floats } from "@karush/linalg";
import type { Program } from "./compile.js";
import { apply, Op, slope } from "./operation.js";

/** The values and partial derivatives of a program at one point, which are kept until the point changes. */
export class Tape {
  readonly values: Float64Array;
  /** All zero between sweeps, but for what `sweepAll` leaves. */
  readonly adjoints: Float64Array;
  private parameters: Float64Array | undefined;
  private differentiated = false;

  constructor(readonly program: Program) {
    this.values = floats(program.size);
    this.adjoints = floats(program.size);
  }

  /** Brings the values up to date. Parameter vectors are never changed in place, so their identity is their state. */
  evaluate(x: Float64Array, parameters: Float64Array): void {
    const { values } = this;
    let current = parameters === this.parameters;
    for (let j = 0; j < x.length; j++) {
      if (values[j] !== x[j]) current = false;
      values[j] = x[j];
    }
    if (current) return;
    this.parameters = parameters;
    this.differentiated = false;
    this.forward(parameters);
  }

  /** Brings the values and the partial derivatives up to date. */
  differentiate(x: Float64Array, parameters: Float64Array): void {
    this.evaluate(x, parameters);
    if (this.differentiated) return;
    this.differentiated = true;
    this.writePartials();
  }

  /** Reverse mode over the whole program, from the adjoints that the caller has set at the roots. */
  sweepAll(): void {
    const { variableCount, size, edgeStarts, operands, partials } = this.program;
    const { adjoints } = this;
    for (let v = size - 1; v >= variableCount; v--) {
      const adjoint = adjoints[v];
      if (adjoint === 0) continue;
      // Skipping zeros keeps the NaN of a branch that is not taken out of the result.
      for (let e = edgeStarts[v], end = edgeStarts[v + 1]; e < end; e++) {
        if (partials[e] !== 0) adjoints[operands[e]] += adjoint * partials[e];
      }
    }
  }

  private forward(parameters: Float64Array): void {
    const { variableCount, size, ops, numbers, edgeStarts, operands, partials } = this.program;
    const { values } = this;
    for (let v = variableCount; v < size; v++) {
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
        values[v] = parameters[numbers[v]];
      } else if (op === Op.Choice) {
        const condition = values[operands[e]];
        values[v] = Number.isNaN(condition) ? condition : values[operands[condition !== 0 ? e + 1 : e + 2]];
      } else {
        values[v] = apply(op, values[operands[e]], end - e === 1 ? numbers[v] : values[operands[e + 1]]);
      }
    }
  }

  private writePartials(): void {
    const { variableCount, size, ops, numbers, edgeStarts, operands, partials } = this.program;
    const { values } = this;
    for (let v = variableCount; v < size; v++) {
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
        partials[e] = b === 0 ? 0 : b * a ** (b - 1);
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
}
