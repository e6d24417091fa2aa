import type { MethodContext } from "@karush/core";
import type { SparseMatrix, SparsePattern } from "@karush/linalg";
import {
  columnDot,
  dot,
  excess,
  floats,
  integers,
  matrixOn,
  maxNorm,
  multiplySymmetric,
  scaleEntries,
  trianglePattern,
} from "@karush/linalg";
import { emptyPattern } from "@karush/linalg/internal";
import type { Point } from "@karush/problem";
import { activeSet, interiorPoint, type QpRun, type QuadraticProgram } from "@karush/qp-solver";
import { PaddedHessian, shiftDiagonal } from "../subproblem/padded-hessian.js";
import type { Violation } from "./violation.js";

/** The dense solver takes programs up to this order, and ones with curvature, which only it can follow, up to that. */
const LARGEST_DENSE = 100;
const LARGEST_CURVED = 400;

/** A move of one variable to the edge of the region costs this share of the squared violation, as Marquardt's damping does. */
const DAMPING = 0.1;

const ACCURACY = { absoluteTolerance: 1e-7, relativeTolerance: 1e-7 };

/** The normals with more entries in each column: one for each of the row's elastic variables, with these signs. */
function withElastics(
  { rows: n, columns: m, columnStarts, rowIndices }: SparsePattern,
  signs: readonly number[],
): SparseMatrix {
  const each = signs.length;
  const normals = matrixOn({
    rows: n + each * m,
    columns: m,
    columnStarts: integers(m + 1),
    rowIndices: integers(rowIndices.length + each * m),
  });
  for (let i = 0; i < m; i++) {
    normals.rowIndices.set(rowIndices.subarray(columnStarts[i], columnStarts[i + 1]), columnStarts[i] + each * i);
    for (let e = 0; e < each; e++) {
      normals.rowIndices[columnStarts[i + 1] + each * i + e] = n + each * i + e;
      normals.values[columnStarts[i + 1] + each * i + e] = signs[e];
    }
    normals.columnStarts[i + 1] = columnStarts[i + 1] + each * (i + 1);
  }
  return normals;
}

/**
 * The model of the violation: minimise ½ ‖r‖² + ½ dᵀH d, where c + A d − r meets the constraints and d stays in a box.
 * For a sum, r = p − q with p, q ≥ 0, which costs Σ (p + q). Its units make the box and the present violation 1.
 */
export class ElasticModel {
  readonly direction: Float64Array;
  /** The largest entry of the direction, relative to the variables' sizes. */
  length = 0;
  /** Whether it takes the constraints' curvature. Only a small one does. */
  readonly curved: boolean;
  private readonly program: QuadraticProgram & { readonly hessian: PaddedHessian };
  private readonly units: Float64Array;
  private readonly work: Float64Array;
  private dense?: QpRun;
  private sparse?: QpRun;

  constructor(
    private readonly context: MethodContext,
    private readonly violation: Violation,
  ) {
    const { rows: n, columns: m } = context.problem.normalsPattern;
    const squared = violation.norm === "euclidean";
    const signs = squared ? [-1] : [-1, 1];
    const order = n + signs.length * m;
    this.curved = squared && order <= LARGEST_CURVED;
    const pattern = this.curved
      ? context.evaluator.derivativeSource === "exact"
        ? context.evaluator.hessianPattern
        : trianglePattern(n)
      : emptyPattern(n, n);
    this.program = {
      hessian: new PaddedHessian(pattern, [], order),
      linear: floats(order).fill(squared ? 0 : 1, n),
      normals: withElastics(context.problem.normalsPattern, signs),
      constraintBounds: { lower: floats(m), upper: floats(m) },
      bounds: { lower: floats(order).fill(squared ? -Infinity : 0), upper: floats(order).fill(Infinity) },
    };
    this.direction = floats(n);
    this.units = floats(order).fill(1);
    this.work = floats(order);
  }

  /** Finds the direction. Returns the share of the squared violation that it should remove, or NaN if that fails. */
  solve(point: Point, radius: number, violation: number, curvature: Float64Array | undefined): number {
    const { program, direction, units, work } = this;
    const n = direction.length;
    this.load(point, radius, violation, curvature);
    const { x, status } = this.solver(!!curvature).solve({ ...ACCURACY, interrupted: this.context.interrupted });
    if (status !== "optimal" && status !== "stalled") return Number.NaN;
    for (let j = 0; j < n; j++) direction[j] = x[j] * units[j];
    this.length = radius * maxNorm(x.subarray(0, n));
    x.fill(0, n);
    multiplySymmetric(program.hessian, x, work);
    let left = curvature ? dot(x, work) - DAMPING * dot(x, x) : 0;
    const { lower, upper } = program.constraintBounds;
    const squared = this.violation.norm === "euclidean";
    for (let i = 0; i < lower.length; i++) {
      const part = excess(columnDot(program.normals, i, x), lower[i], upper[i]);
      left += squared ? part * part : Math.abs(part);
    }
    return 1 - (squared ? left : left * left);
  }

  private solver(curved: boolean): QpRun {
    if (curved || this.units.length <= LARGEST_DENSE) {
      this.dense ??= activeSet().create(this.program);
      return this.dense;
    }
    this.sparse ??= interiorPoint().create(this.program);
    return this.sparse;
  }

  private load(point: Point, radius: number, violation: number, curvature: Float64Array | undefined): void {
    const { problem, evaluator } = this.context;
    const { hessian, normals, bounds, constraintBounds } = this.program;
    const { units } = this;
    const { weights, norm } = this.violation;
    const { rows: n, columns: m, columnStarts, rowIndices, values } = point.normals;
    for (let j = 0; j < n; j++) {
      units[j] = radius * (evaluator.sizeOf(j, point.x[j]) || 1);
      bounds.lower[j] = Math.max(-1, (problem.bounds.lower[j] - point.x[j]) / units[j]);
      bounds.upper[j] = Math.min(1, (problem.bounds.upper[j] - point.x[j]) / units[j]);
    }
    for (let i = 0; i < m; i++) {
      const scale = weights[i] / violation;
      const offset = normals.columnStarts[i] - columnStarts[i];
      for (let k = columnStarts[i]; k < columnStarts[i + 1]; k++)
        normals.values[k + offset] = scale * values[k] * units[rowIndices[k]];
      constraintBounds.lower[i] = scale * (problem.constraintBounds.lower[i] - point.constraints[i]);
      constraintBounds.upper[i] = scale * (problem.constraintBounds.upper[i] - point.constraints[i]);
    }
    if (curvature) {
      hessian.set(curvature);
      scaleEntries(hessian.lower, 1 / (violation * violation), units, units);
    } else hessian.lower.values.fill(0);
    shiftDiagonal(hessian.lower, 0, n, DAMPING);
    if (norm === "euclidean") shiftDiagonal(hessian.lower, n, n + m, 1);
  }
}
