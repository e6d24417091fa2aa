import { floats, type Range, type SparseMatrix, type SymmetricMatrix } from "@karush/linalg";

/** Minimise ½ xᵀH x + cᵀx subject to limits on x and on Nᵀx. Between solves the values may change, but not the patterns. */
export interface QuadraticProgram {
  /** H. */
  readonly hessian: SymmetricMatrix;
  /** c. */
  readonly linear: Float64Array;
  /** N, whose columns are the constraints. */
  readonly normals: SparseMatrix;
  /** The limits on Nᵀx. */
  readonly constraintBounds: Range;
  /** The limits on x. */
  readonly bounds: Range;
}

/** y and z in H x + c + N y + z = 0: positive at an upper limit, negative at a lower one. */
export interface QpMultipliers {
  readonly constraints: Float64Array;
  readonly bounds: Float64Array;
}

/** The terms of one solve. */
export interface QpSettings {
  /** A residual may be absoluteTolerance + relativeTolerance · (the size of its terms). */
  readonly absoluteTolerance: number;
  readonly relativeTolerance: number;
  /** A guess at the solution. The multipliers that are not zero mark its active set. */
  readonly start?: { readonly x?: Float64Array; readonly multipliers: QpMultipliers };
  /** Whether to give up now, with the status `limit`. */
  readonly interrupted?: () => boolean;
}

/** What a solver found. Its arrays may be overwritten by the next solve. */
export interface QpSolution {
  /** With an indefinite H, `optimal` is local. `saddle` is a stationary point from which the objective falls without end. */
  readonly status: "optimal" | "infeasible" | "unbounded" | "saddle" | "stalled" | "limit";
  readonly x: Float64Array;
  readonly multipliers: QpMultipliers;
  readonly iterations: number;
}

/** A QP solver's state for one program. */
export interface QpRun {
  /** Solves the program with its current values. */
  solve(settings: QpSettings): QpSolution;
}

/** A strategy for solving quadratic programs. */
export interface QpSolver {
  /** The name in messages and tables. */
  readonly name: string;
  /** Whether it finds local minima when H is indefinite. If not, callers make H convex first. @default false */
  readonly indefinite?: boolean;
  /** Whether every limit must be an equality. @default false */
  readonly equalitiesOnly?: boolean;
  /** Makes the state for a program. Throws if it cannot handle programs of that form. */
  create(qp: QuadraticProgram): QpRun;
}

/** A solution under construction. Bounds and constraints share one numbering: limit n + i is constraint i. */
export class Candidate implements QpSolution {
  status: QpSolution["status"] = "stalled";
  iterations = 0;
  readonly x: Float64Array;
  /** The multipliers of all limits, of which `multipliers` are views. */
  readonly duals: Float64Array;
  readonly multipliers: QpMultipliers;

  constructor({ normals: { rows: n, columns: m } }: QuadraticProgram) {
    this.x = floats(n);
    this.duals = floats(n + m);
    this.multipliers = { constraints: this.duals.subarray(n), bounds: this.duals.subarray(0, n) };
  }

  copy(source: Candidate): void {
    this.x.set(source.x);
    this.duals.set(source.duals);
  }

  end(status: QpSolution["status"]): this {
    this.status = status;
    return this;
  }
}
