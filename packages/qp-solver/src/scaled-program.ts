import {
  copyInto,
  floats,
  matrixOn,
  type Range,
  type SparseMatrix,
  type SymmetricMatrix,
  scaleEntries,
} from "@karush/linalg";
import type { QuadraticProgram } from "./qp.js";

/** A program in other units: x = variableScales · x̃, with each constraint and the objective multiplied by its scale. */
export class ScaledProgram implements QuadraticProgram {
  readonly hessian: { lower: SparseMatrix; terms: { weight: number; vector: Float64Array }[] };
  readonly linear: Float64Array;
  readonly normals: SparseMatrix;
  readonly constraintBounds: Range;
  readonly bounds: Range;
  readonly variableScales: Float64Array;
  readonly constraintScales: Float64Array;
  objectiveScale = 1;

  /** Makes room for programs with these patterns. */
  constructor(hessian: SymmetricMatrix, normals: SparseMatrix) {
    const { rows: n, columns: m } = normals;
    this.hessian = {
      lower: matrixOn(hessian.lower),
      terms: hessian.terms.map(() => ({ weight: 0, vector: floats(n) })),
    };
    this.linear = floats(n);
    this.normals = matrixOn(normals);
    this.constraintBounds = { lower: floats(m), upper: floats(m) };
    this.bounds = { lower: floats(n), upper: floats(n) };
    this.variableScales = floats(n).fill(1);
    this.constraintScales = floats(m).fill(1);
  }

  /** Sets H, c and N from their unscaled values, under the current scales. */
  load(hessian: SymmetricMatrix, linear: Float64Array, normals: SparseMatrix): void {
    const { variableScales, objectiveScale } = this;
    copyInto(hessian.lower.values, this.hessian.lower.values);
    scaleEntries(this.hessian.lower, objectiveScale, variableScales, variableScales);
    for (let t = 0; t < hessian.terms.length; t++) {
      const term = this.hessian.terms[t];
      term.weight = objectiveScale * hessian.terms[t].weight;
      for (let j = 0; j < linear.length; j++) term.vector[j] = variableScales[j] * hessian.terms[t].vector[j];
    }
    for (let j = 0; j < linear.length; j++) this.linear[j] = objectiveScale * variableScales[j] * linear[j];
    copyInto(normals.values, this.normals.values);
    scaleEntries(this.normals, 1, variableScales, this.constraintScales);
  }
}
