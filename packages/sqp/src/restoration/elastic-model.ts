import type { MethodContext } from "@karush/core";
import type { SparseMatrix, SparsePattern } from "@karush/linalg";
import { addSymmetricProduct, bandPattern, columnDot, dot, floats, matrixOn, maxNorm } from "@karush/linalg";
import type { Point } from "@karush/problem";
import { activeSet, interiorPoint, type QpRun, type QuadraticProgram } from "@karush/qp-solver";
import type { Violation } from "./violation.js";

/** The dense solver takes programs up to this order. Only it can follow curvature, which may be negative. */
const LARGEST_DENSE = 200;

/** A move of one variable to the edge of the region costs this share of the squared violation, as Marquardt's damping does. */
const DAMPING = 0.1;

const ACCURACY = { absoluteTolerance: 1e-7, relativeTolerance: 1e-7 };

/** A step of the model, with its largest entry relative to the variables' sizes. */
export interface Move {
  readonly direction: Float64Array;
  readonly length: number;
  /** The share of the squared violation that it should remove, or NaN if the model could not be solved. */
  readonly predicted: number;
}

/** The normals with more entries in each column: one for each of the row's elastic variables, with these signs. */
function withElastics({ rows: n, columns: m, columnStarts, rowIndices }: SparsePattern, signs: number[]): SparseMatrix {
  const each = signs.length;
  const starts = columnStarts.map((start, i) => start + each * i);
  const normals = matrixOn({
    rows: n + each * m,
    columns: m,
    columnStarts: starts,
    rowIndices: new Int32Array(starts[m]),
  });
  for (let i = 0; i < m; i++) {
    const elastics = signs.map((_, e) => n + each * i + e);
    normals.rowIndices.set([...rowIndices.subarray(columnStarts[i], columnStarts[i + 1]), ...elastics], starts[i]);
    normals.values.set(signs, starts[i + 1] - each);
  }
  return normals;
}

/**
 * The model of the violation: minimise ½ ‖r‖² and a damping of d, where c + A d − r meets the constraints and d stays in a
 * box. For a sum, r = p − q with p, q ≥ 0, which costs Σ (p + q). Its units make the box and the present violation 1.
 */
export class ElasticModel {
  readonly takesCurvature: boolean;
  private readonly program: QuadraticProgram;
  private readonly run: QpRun;

  constructor(
    private readonly context: MethodContext,
    private readonly violation: Violation,
  ) {
    const { rows: n, columns: m } = context.problem.normalsPattern;
    const squared = violation.norm === "euclidean";
    const normals = withElastics(context.problem.normalsPattern, squared ? [-1] : [-1, 1]);
    const order = normals.rows;
    this.takesCurvature = squared && order <= LARGEST_DENSE;
    const end = (j: number): number => (this.takesCurvature && j < n ? n : j + 1);
    this.program = {
      hessian: { lower: matrixOn(bandPattern(order, order, (j) => j, end)), terms: [] },
      linear: floats(order).fill(squared ? 0 : 1, n),
      normals,
      constraintBounds: { lower: floats(m), upper: floats(m) },
      bounds: { lower: floats(order).fill(squared ? -Infinity : 0), upper: floats(order).fill(Infinity) },
    };
    this.run = (order <= LARGEST_DENSE ? activeSet() : interiorPoint()).create(this.program);
  }

  /** `before` is the violation that the step should lower, and `curvature` what the constraints' own adds to ½ ‖r‖². */
  solve(point: Point, radius: number, before: number, curvature?: SparseMatrix): Move {
    const { problem, evaluator, interrupted } = this.context;
    const { normals, bounds, constraintBounds } = this.program;
    const { columnStarts, rowIndices, values } = point.normals;
    const units = point.x.map((x, j) => radius * (evaluator.sizeOf(j, x) || 1));
    for (const [j, unit] of units.entries()) {
      bounds.lower[j] = Math.max(-1, (problem.bounds.lower[j] - point.x[j]) / unit);
      bounds.upper[j] = Math.min(1, (problem.bounds.upper[j] - point.x[j]) / unit);
    }
    for (const [i, value] of point.constraints.entries()) {
      const [scale, offset] = [this.violation.weights[i] / before, normals.columnStarts[i] - columnStarts[i]];
      for (let k = columnStarts[i]; k < columnStarts[i + 1]; k++)
        normals.values[k + offset] = scale * values[k] * units[rowIndices[k]];
      constraintBounds.lower[i] = scale * (problem.constraintBounds.lower[i] - value);
      constraintBounds.upper[i] = scale * (problem.constraintBounds.upper[i] - value);
    }
    this.#loadHessian(units, before, curvature);
    const { x, status } = this.run.solve({ ...ACCURACY, interrupted });
    const direction = units.map((unit, j) => unit * x[j]);
    const constraints = point.constraints.map((value, i) => value + columnDot(point.normals, i, direction));
    const image = floats(units.length);
    if (curvature) addSymmetricProduct(curvature, direction, image);
    const left = (this.violation.at({ ...point, constraints }) ** 2 + dot(direction, image)) / before ** 2;
    const predicted = status === "optimal" || status === "stalled" ? 1 - left : Number.NaN;
    return { direction, length: radius * maxNorm(x.subarray(0, units.length)), predicted };
  }

  #loadHessian(units: Float64Array, before: number, curvature?: SparseMatrix): void {
    const { columns, columnStarts, values } = this.program.hessian.lower;
    const isSquared = this.violation.norm === "euclidean";
    values.fill(0);
    for (let j = 0; j < columns; j++) values[columnStarts[j]] = j < units.length ? DAMPING : Number(isSquared);
    for (let j = 0; curvature && j < units.length; j++) {
      for (let k = curvature.columnStarts[j]; k < curvature.columnStarts[j + 1]; k++) {
        const i = curvature.rowIndices[k];
        values[columnStarts[j] + i - j] += (curvature.values[k] * units[i] * units[j]) / before ** 2;
      }
    }
  }
}
