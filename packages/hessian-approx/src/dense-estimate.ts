import {
  addScaledAt,
  allFinite,
  dot,
  floats,
  matrixOn,
  multiplySymmetric,
  requireMemory,
  type SymmetricMatrix,
  trianglePattern,
} from "@karush/linalg";
import type { Evaluator, Point } from "@karush/problem";
import type { HessianEstimate } from "./hessian-model.js";
import { Secant } from "./secant.js";

/** The triangle's values and indices, and the square copy that a method factors. */
const BYTES_PER_ENTRY = 14;

/** Changes the estimate B for the secant's step; `image` is B s, and may be overwritten. */
type Correction = (estimate: DenseEstimate, secant: Secant, image: Float64Array) => void;

/** A full matrix that starts as a multiple of the identity, and is corrected after each step. */
export class DenseEstimate implements HessianEstimate {
  readonly matrix: SymmetricMatrix;
  private readonly secant: Secant;
  private readonly image: Float64Array;
  private stage: "empty" | "guessed" | "learning" = "empty";

  constructor(
    evaluator: Evaluator,
    saved: Float64Array | undefined,
    private readonly correct: Correction,
  ) {
    const n = evaluator.problem.start.length;
    requireMemory(BYTES_PER_ENTRY * n * n, `A dense Hessian estimate for ${n} variables`, "Use lbfgs().");
    this.matrix = { lower: matrixOn(trianglePattern(n)), terms: [] };
    this.secant = new Secant(evaluator);
    this.image = floats(n);
    if (saved?.length !== this.matrix.lower.values.length) return;
    this.matrix.lower.values.set(saved);
    this.stage = "learning";
  }

  update(point: Point, weight: number, multipliers: Float64Array): boolean {
    const { secant, matrix, image } = this;
    if (secant.advance(point, weight, multipliers) && this.stage !== "empty") {
      const curvature = dot(secant.s, secant.y) / dot(secant.s, secant.s);
      if (this.stage === "guessed" && curvature > 0) this.setIdentity(curvature);
      this.stage = "learning";
      multiplySymmetric(matrix, secant.s, image);
      this.correct(this, secant, image);
    }
    if (this.stage === "empty" || secant.isStuck() || !allFinite(matrix.lower.values)) {
      this.setIdentity(secant.guessCurvature(point));
      this.stage = "guessed";
    }
    return true;
  }

  reset(): void {
    this.stage = "empty";
  }

  save(): Float64Array {
    return this.stage === "learning" ? this.matrix.lower.values.slice() : new Float64Array(0);
  }

  /** B += weight · v vᵀ. */
  addOuter(weight: number, v: Float64Array): void {
    const { columnStarts, values } = this.matrix.lower;
    for (let j = 0; j < v.length; j++) addScaledAt(values, columnStarts[j], weight * v[j], v, j, v.length - j);
  }

  private setIdentity(scale: number): void {
    const { columns, columnStarts, values } = this.matrix.lower;
    values.fill(0);
    for (let j = 0; j < columns; j++) values[columnStarts[j]] = scale;
  }
}
