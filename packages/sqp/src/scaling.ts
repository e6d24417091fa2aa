import { excess, floats, maxNorm } from "@karush/linalg";
import { type Evaluator, type Point, reachOf } from "@karush/problem";
import type { Standing } from "./acceptance/acceptance.js";
import type { Scales } from "./globalization.js";

/** A function that varies within this band keeps the modeller's units, which say more than one gradient does. */
const LEAST_VARIATION = 1e-2;
const MOST_VARIATION = 100;

/** A magnification that proves this many times too large is corrected. */
const MISJUDGED = 100;

/** The factor that brings a function into the band. It is called small only if it is so over the variables' sizes. */
function factorFor(slope: number, reach: number): number {
  if (slope > MOST_VARIATION) return MOST_VARIATION / slope;
  return reach > 0 && reach < LEAST_VARIATION ? LEAST_VARIATION / reach : 1;
}

/** Writes the variables' sizes at x. A variable that is fixed at zero gets size 1. */
export function measureSizes(evaluator: Evaluator, x: Float64Array, out: Float64Array): void {
  for (let j = 0; j < x.length; j++) out[j] = evaluator.sizeOf(j, x[j]) || 1;
}

/** Scales from the values and gradients at one point. */
export class Scaling implements Scales {
  objective = 1;
  readonly constraints: Float64Array;
  /** The variables' sizes, and the same but at most 1. */
  private readonly sizes: Float64Array;
  private readonly spans: Float64Array;
  private first = true;
  private magnifying = true;
  private changed = false;

  constructor(private readonly evaluator: Evaluator) {
    const { rows: n, columns: m } = evaluator.problem.normalsPattern;
    this.constraints = floats(m);
    this.sizes = floats(n);
    this.spans = floats(n);
  }

  /**
   * Sets the scales at the first point. A function that was magnified there may only have been near a flat spot, so its
   * scale is lowered when a later point shows that. True if any scale has changed.
   */
  adapt(point: Point): boolean {
    if (!this.magnifying) return false;
    this.changed = false;
    this.measure(point);
    this.first = false;
    this.magnifying = this.objective > 1 || maxNorm(this.constraints) > 1;
    return this.changed;
  }

  private revise(factor: number, proposed: number): number {
    if (this.first) return proposed;
    if (factor <= 1 || factor < MISJUDGED * proposed) return factor;
    this.changed = true;
    return Math.max(proposed, 1);
  }

  private measure({ x, objective, gradient, constraints, normals }: Point): void {
    const { lower, upper } = this.evaluator.problem.constraintBounds;
    const { sizes, spans } = this;
    measureSizes(this.evaluator, x, sizes);
    for (let j = 0; j < x.length; j++) spans[j] = Math.min(sizes[j], 1);
    let slope = 0;
    let reach = Math.abs(objective);
    for (let j = 0; j < x.length; j++) {
      slope = Math.max(slope, Math.abs(gradient[j]) * spans[j]);
      reach = Math.max(reach, Math.abs(gradient[j]) * sizes[j]);
    }
    this.objective = this.revise(this.objective, factorFor(slope, reach));
    for (let i = 0; i < constraints.length; i++) {
      const violation = Math.abs(excess(constraints[i], lower[i], upper[i]));
      const variation = Math.max(reachOf(normals, i, sizes), violation, Math.abs(constraints[i]));
      this.constraints[i] = this.revise(this.constraints[i], factorFor(reachOf(normals, i, spans), variation));
    }
  }

  standing({ objective, constraints }: Point): Standing {
    const { lower, upper } = this.evaluator.problem.constraintBounds;
    let violation = 0;
    for (let i = 0; i < constraints.length; i++) {
      violation += this.constraints[i] * Math.abs(excess(constraints[i], lower[i], upper[i]));
    }
    return { objective: this.objective * objective, violation };
  }
}
