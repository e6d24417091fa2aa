import type { SparsePattern } from "@karush/linalg";
import { ownPattern } from "../own.js";
import type { ConstraintBlock } from "./constraint-block.js";
import type { Definition, Derivatives, Entries } from "./definition.js";
import { addBlock, type DerivativeBlock, entriesOf, joinHessians } from "./derivative-block.js";

/** One function's part of the Lagrangian's Hessian. */
interface Term<P> {
  readonly what: string;
  readonly pattern: Entries | undefined;
  /** The matrix for the given multipliers, and the factor that it still needs. */
  readonly matrix: ((x: number[], multipliers: Float64Array, parameters: P) => Derivatives) | undefined;
  factor(weight: number, multipliers: Float64Array): number;
}

function constraintTerm<P>({ definition, name, firstRow, rows }: ConstraintBlock<P>): Term<P> {
  const { hessian, weightedHessian } = definition;
  const what = `the Hessian of constraint "${name}"`;
  const pattern = definition.hessianPattern;
  if (!weightedHessian)
    return { what, pattern, matrix: hessian && ((x, _, p) => hessian(x, p)), factor: (_, y) => y[firstRow] };
  const weights = (y: Float64Array): number[] => Array.from(y.subarray(firstRow, firstRow + rows));
  return { what, pattern, matrix: (x, y, p) => weightedHessian(x, weights(y), p), factor: () => 1 };
}

/** The Lagrangian's Hessian from a definition's callbacks. None of them is called until the pattern is asked for. */
export class CallbackHessian<P> {
  /** Whether every nonlinear function has its Hessian. */
  readonly complete: boolean;
  /** Whether every nonlinear function has its Hessian or its pattern. */
  readonly patterned: boolean;
  private readonly terms: Term<P>[];
  private joined?: { pattern: SparsePattern; blocks: DerivativeBlock[] };

  constructor(
    definition: Definition<P>,
    constraints: readonly ConstraintBlock<P>[],
    private readonly start: number[],
  ) {
    const { hessian, hessianPattern } = definition;
    this.terms = constraints.filter((block) => !block.definition.linear).map(constraintTerm);
    if (definition.minimize ?? definition.maximize) {
      const matrix: Term<P>["matrix"] = hessian && ((x, _, p) => hessian(x, p));
      this.terms.push({ what: "hessian", pattern: hessianPattern, matrix, factor: (weight) => weight });
    }
    this.complete = this.terms.every((term) => term.matrix);
    this.patterned = this.complete || this.terms.every((term) => term.pattern);
  }

  layout(constraintCount: number, parameters: P): { pattern: SparsePattern; blocks: DerivativeBlock[] } {
    if (this.joined) return this.joined;
    const n = this.start.length;
    const ones = new Float64Array(constraintCount).fill(1);
    const blocks = this.terms.map(({ what, pattern, matrix }) => {
      const entries = pattern ?? (matrix && entriesOf(what, matrix(this.start.slice(), ones, parameters), n, n));
      return { what, rows: n, firstRow: undefined, entries };
    });
    this.joined = { pattern: ownPattern(joinHessians(blocks, n)), blocks };
    return this.joined;
  }

  evaluate(x: number[], weight: number, multipliers: Float64Array, parameters: P, out: Float64Array): void {
    const { pattern, blocks } = this.layout(multipliers.length, parameters);
    out.fill(0);
    this.terms.forEach((term, t) => {
      const factor = term.factor(weight, multipliers);
      if (term.matrix && factor !== 0)
        addBlock(blocks[t], term.matrix(x.slice(), multipliers, parameters), factor, pattern, out);
    });
  }
}
