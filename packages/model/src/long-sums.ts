import { allFinite, copyInto, floats, floatsFrom, matrixOn, maxNorm, type SymmetricMatrix } from "@karush/linalg";
import type { SplitHessian } from "@karush/problem/internal";
import { isLong, MIXED, planHessian, visitProducts } from "./hessian.js";
import { type HessianPlan, WEIGHTS } from "./kernels/hessian.js";
import { Tape } from "./tape.js";

/** A gradient with more entries than this makes a dense block that costs more to factor than a row on the border does. */
export const LONGEST_SUM = 99;

/** Each term is a dense row of the matrix to be factored, so the longest sum must have this many entries for each. */
const ENTRIES_PER_TERM = 16;

/** The term weights[weight] · (∇a + sign · ∇b)(∇a + sign · ∇b)ᵀ, with ∇a and ∇b brought to one length. A sign of 0 leaves ∇b out. */
interface Term {
  readonly weight: number;
  readonly a: number;
  readonly b: number;
  readonly sign: number;
}

/** Adds to `vector` the gradient of node v, over its largest entry, which it returns. */
function addGradient(
  { slopeStarts, slopeVariables, slopes }: HessianPlan,
  v: number,
  sign: number,
  vector: Float64Array,
): number {
  const largest = maxNorm(slopes.subarray(slopeStarts[v], slopeStarts[v + 1]));
  for (let k = slopeStarts[v]; largest > 0 && k < slopeStarts[v + 1]; k++)
    vector[slopeVariables[k]] += (sign * slopes[k]) / largest;
  return largest;
}

/** The products of long gradients in a Hessian, kept as terms of rank one: a bᵀ + b aᵀ = ½ (a + b)(a + b)ᵀ − ½ (a − b)(a − b)ᵀ. */
export class LongSums {
  private readonly terms: Term[] = [];
  /** A tape for the rest of the Hessian, unless the terms are none or too many. */
  private readonly rest: Tape | undefined;

  constructor({ program, curvature }: Tape) {
    const { slopeStarts } = curvature;
    let longest = 0;
    visitProducts(program, curvature.curved, (weight, a, b) => {
      if (!isLong(curvature, a, b, LONGEST_SUM)) return;
      for (const sign of weight % WEIGHTS === MIXED ? [1, -1] : [0]) this.terms.push({ weight, a, b, sign });
      longest = Math.max(longest, slopeStarts[a + 1] - slopeStarts[a]);
    });
    if (longest === 0 || ENTRIES_PER_TERM * this.terms.length > longest) return;
    const own = { ...program, partials: floatsFrom(program.partials) };
    this.rest = new Tape(own, undefined, planHessian(program, curvature, LONGEST_SUM));
  }

  split(parameters: Float64Array): SplitHessian | undefined {
    const { rest, terms } = this;
    if (!rest) return undefined;
    const { pattern } = rest.planHessian();
    return {
      allocate: () => ({
        lower: matrixOn(pattern),
        terms: terms.map(() => ({ weight: 0, vector: floats(pattern.rows) })),
      }),
      write: (x, weight, multipliers, out) => this.#write(rest.findHessian(x, parameters, weight, multipliers), out),
    };
  }

  /** A term that is not finite is left out, and makes it return false. */
  #write(arrays: HessianPlan, out: SymmetricMatrix): boolean {
    copyInto(arrays.hessian, out.lower.values);
    let isDefined = allFinite(out.lower.values);
    for (const [t, { weight, a, b, sign }] of this.terms.entries()) {
      const term = out.terms[t] as { weight: number; vector: Float64Array };
      const first = addGradient(arrays, a, 1, term.vector.fill(0));
      const second = sign === 0 ? first : (sign * addGradient(arrays, b, sign, term.vector)) / 2;
      term.weight = arrays.weights[weight] && arrays.weights[weight] * first * second;
      isDefined &&= Number.isFinite(term.weight);
      if (Number.isFinite(term.weight) && term.weight !== 0) continue;
      term.weight = 0;
      term.vector.fill(0);
    }
    return isDefined;
  }
}
