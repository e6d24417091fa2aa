import { addProduct, copyInto, dot, floats, matrixOn, maxNorm, type SparseMatrix, stepFrom } from "@karush/linalg";
import type { Evaluator, Point } from "@karush/problem";

/** Powell's damping keeps at least this share of the curvature that the estimate had along a step. */
const LEAST_CURVATURE_SHARE = 0.2;

/** Over a step below this share of the variables' sizes, the change of a gradient is mostly its error. */
const SHORTEST_STEP = { exact: 1e-15, central: 1e-10, forward: 1e-7 };
const MOST_CREEPING = 4;

/** The last step s, and the change y that it made to the Lagrangian's gradient: quasi-Newton updates seek B s = y. */
export class Secant {
  readonly s: Float64Array;
  readonly y: Float64Array;
  private readonly x: Float64Array;
  private readonly gradient: Float64Array;
  private readonly normals: SparseMatrix;
  private creeping = 0;
  private source: Evaluator["derivativeSource"] | undefined;

  constructor(private readonly evaluator: Evaluator) {
    const n = evaluator.problem.start.length;
    this.s = floats(n);
    this.y = floats(n);
    this.x = floats(n);
    this.gradient = floats(n);
    this.normals = matrixOn(evaluator.problem.normalsPattern);
  }

  /** Moves on to the point. False if the move teaches nothing. */
  advance(point: Point, weight: number, multipliers: Float64Array): boolean {
    const { s, y, x, gradient, evaluator } = this;
    const { values } = this.normals;
    const source = evaluator.derivativeSource;
    const shortest = SHORTEST_STEP[source];
    let moved = false;
    for (let j = 0; j < s.length; j++) {
      s[j] = point.x[j] - x[j];
      y[j] = weight * (point.gradient[j] - gradient[j]);
      x[j] = point.x[j];
      gradient[j] = point.gradient[j];
      moved ||= Math.abs(s[j]) > shortest * Math.abs(x[j]);
    }
    if (values.length > 0) {
      stepFrom(point.normals.values, -1, values, values);
      addProduct(this.normals, multipliers, y);
      copyInto(point.normals.values, values);
    }
    if (moved) this.creeping = 0;
    else if (maxNorm(s) > 0) this.creeping++;
    const comparable = this.source === source;
    this.source = source;
    return moved && comparable;
  }

  /** Whether steps keep being too short to teach anything, so that an estimate that causes them would never mend. */
  isStuck(): boolean {
    if (this.creeping < MOST_CREEPING) return false;
    this.creeping = 0;
    return true;
  }

  /** Moves y towards B s until sᵀy is safely positive, and returns sᵀy. */
  damp(image: Float64Array, curvature: number): number {
    const { s, y } = this;
    const found = dot(s, y);
    if (found >= LEAST_CURVATURE_SHARE * curvature) return found;
    const share = ((1 - LEAST_CURVATURE_SHARE) * curvature) / (curvature - found);
    for (let j = 0; j < y.length; j++) y[j] = share * y[j] + (1 - share) * image[j];
    return LEAST_CURVATURE_SHARE * curvature;
  }

  /** The curvature under which a first step along the gradient changes the variables by about their own size. */
  guessCurvature({ x, gradient }: Point): number {
    let slope = 0;
    let size = 0;
    for (let j = 0; j < x.length; j++) {
      slope = Math.max(slope, Math.abs(gradient[j]));
      size = Math.max(size, this.evaluator.sizeOf(j, x[j]));
    }
    return slope > 0 && size > 0 ? slope / size : 1;
  }
}
