import { excess, maxNorm, singularValues, symmetricEigen } from "@karush/linalg";
import { checkAtLeast, checkKeys } from "@karush/options";
import { readFinite } from "../callbacks/callback-results.js";
import { defineProblem } from "../callbacks/define.js";
import type { Definition } from "../callbacks/definition.js";
import type { Buildable, Parameters, Point, Problem } from "../problem.js";
import { type Active, findActive, unitNormals, variableSizes } from "./active-set.js";
import { evaluateAt } from "./evaluate-at.js";
import { fitMultipliers } from "./fit-multipliers.js";
import { KktMeasure, type KktResiduals } from "./residuals.js";
import { examineSecondOrder, type SecondOrder } from "./second-order.js";

/** Unit normals whose least singular value is below this are dependent to the accuracy of a computed solution. */
const DEPENDENT = 1e-7;

/** What second derivatives say about a stationary point, in terms of the user's objective. */
export type PointKind = "minimum" | "maximum" | "saddle" | "undecided";

/** A bound or a constraint that a point lies on, or beyond. */
export interface ActiveLimit {
  /** Whether `index` is that of a variable or of a constraint. */
  readonly type: "bound" | "constraint";
  readonly index: number;
  readonly name: string;
  readonly side: "lower" | "upper" | "equality";
  /** How far the point is beyond the limit; zero if it is not. */
  readonly violation: number;
}

/** How a point stands to the KKT conditions. */
export interface Diagnosis {
  /** The objective at the point. */
  readonly objective: number;
  /** The residuals with the multipliers below. */
  readonly kkt: KktResiduals;
  /** Whether every constraint and bound holds to the tolerance. */
  readonly feasible: boolean;
  /** The limits that the point lies on or beyond. */
  readonly active: readonly ActiveLimit[];
  /** The multipliers that were given, or else those of the right signs that fit best. */
  readonly multipliers: { readonly constraints: Float64Array; readonly bounds: Float64Array };
  /** Whether the gradients of the active limits are linearly independent. */
  readonly qualified: boolean;
  /** What kind of point it is. */
  readonly kind: PointKind | "infeasible" | "not-stationary";
  /** At a KKT point, the eigenvalues of the Lagrangian's Hessian on the binding limits' tangents, in relative variables. */
  readonly curvatures: readonly number[];
}

/** Options of `diagnose`. */
export interface DiagnoseOptions {
  /** The constraints' multipliers. @default those that fit best */
  readonly multipliers?: ArrayLike<number>;
  /** Bounds violations, distances to active limits, and residuals relative to max(1, ‖∇f‖∞). @default 1e-6 */
  readonly tolerance?: number;
}

/** The kind of a KKT point for the user's objective, given the curvature of the one that is minimised. */
export function kindOf({ definite, concave, negative }: SecondOrder, sense: Problem["sense"]): PointKind {
  if (!definite && !(negative && concave)) return negative ? "saddle" : "undecided";
  return definite === (sense === "minimize") ? "minimum" : "maximum";
}

function describeLimit(problem: Problem, x: Float64Array, point: Point, { index, side }: Active): ActiveLimit {
  const isBound = index < x.length;
  const k = isBound ? index : index - x.length;
  const { lower, upper } = isBound ? problem.bounds : problem.constraintBounds;
  return {
    type: isBound ? "bound" : "constraint",
    index: k,
    name: isBound ? problem.variableName(k) : problem.constraintName(k),
    side: side === 0 ? "equality" : side > 0 ? "upper" : "lower",
    violation: Math.abs(excess(isBound ? x[k] : point.constraints[k], lower[k], upper[k])),
  };
}

/**
 * The KKT diagnosis of any point, with dense algebra. A point outside the bounds is infeasible, and its functions are
 * evaluated at the nearest point inside. Throws if a function is undefined there.
 */
export function diagnose<P extends Parameters>(
  source: Definition<P> | Problem | Buildable,
  at: ArrayLike<number>,
  options: DiagnoseOptions = {},
): Diagnosis {
  checkKeys("diagnose", options, ["multipliers", "tolerance"]);
  checkAtLeast("tolerance", options.tolerance, Number.MIN_VALUE);
  const { tolerance = 1e-6 } = options;
  const problem = defineProblem(source);
  const x = readFinite("The point", at, problem.start.length);
  const { evaluator, point } = evaluateAt(problem, x);
  const limits = findActive(evaluator, point, tolerance);
  if (options.multipliers)
    point.multipliers.set(readFinite("multipliers", options.multipliers, point.multipliers.length));
  else fitMultipliers(evaluator, point, limits);
  const active = limits.map((limit) => describeLimit(problem, x, point, limit));
  const measure = new KktMeasure(problem);
  const feasibility = active.reduce((worst, limit) => Math.max(worst, limit.violation), 0);
  const kkt = { ...measure.measure(point), feasibility };
  const allowed = tolerance * Math.max(1, maxNorm(point.gradient));
  const feasible = kkt.feasibility <= tolerance;
  const stationary = feasible && Math.max(kkt.stationarity, kkt.complementarity) <= allowed;
  const second = stationary
    ? examineSecondOrder(evaluator, point, { exact: !!problem.hessian, near: tolerance, leastCost: allowed })
    : undefined;
  const indices = limits.map((limit) => limit.index);
  const normals = unitNormals(point, Array.from(x.keys()), variableSizes(evaluator, point), indices);
  const singular = singularValues(normals, x.length, limits.length);
  const kind = second ? kindOf(second, problem.sense) : "undecided";
  return {
    objective: evaluator.sign * point.objective,
    kkt,
    feasible,
    active,
    multipliers: { constraints: point.multipliers.slice(), bounds: measure.boundMultipliers.slice() },
    qualified: singular.filter((value) => value > DEPENDENT).length === limits.length,
    kind: stationary ? kind : feasible ? "not-stationary" : "infeasible",
    curvatures: second?.reduced ? symmetricEigen(second.reduced, Math.sqrt(second.reduced.length)).values : [],
  };
}
