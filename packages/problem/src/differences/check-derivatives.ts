import { addProduct, expandSymmetric, floats, matrixOn, requireMemory } from "@karush/linalg";
import { checkAtLeast, checkKeys } from "@karush/options";
import { describeUndefined } from "../analysis/undefined-value.js";
import { readFinite } from "../callbacks/callback-results.js";
import { defineProblem } from "../callbacks/define.js";
import type { Definition } from "../callbacks/definition.js";
import { Evaluator } from "../evaluator.js";
import { createPoint } from "../point.js";
import type { Buildable, Parameters, Point, Problem } from "../problem.js";
import { Stencil } from "./stencil.js";

/** Relative steps. An entry is wrong only if it disagrees at each, so neither truncation nor rounding raises an alarm. */
const STEPS = [6e-6, 1e-7, 1e-3];

/** A value is trusted to this many roundings. */
const ROUNDINGS = 10;

/** A derivative that disagrees with finite differences. */
export interface WrongDerivative {
  /** Which derivative it is part of. */
  readonly derivative: "gradient" | "jacobian" | "hessian";
  /** The constraint's row; nothing for the objective. */
  readonly constraint?: number;
  /** The variable, or for a Hessian the two. */
  readonly variables: readonly number[];
  readonly given: number;
  readonly estimated: number;
  /** All of the above, by name, in a sentence. */
  readonly message: string;
}

/** Options of `checkDerivatives`. */
export interface CheckDerivativesOptions {
  /** The point to check at. @default the start */
  readonly at?: ArrayLike<number>;
  /** An entry is wrong if |given − estimated| > tolerance · max(|given|, |estimated|) beyond rounding. @default 1e-5 */
  readonly tolerance?: number;
}

/** Entry i of a vector function, whose derivative in variable j is not as given. */
type Mismatch = { readonly i: number; readonly j: number; readonly given: number; readonly estimated: number };

/** Compares the column-major Jacobian `given` of a function of the point against differences. */
function compare(
  evaluator: Evaluator,
  x: Float64Array,
  evaluate: (point: Point) => Float64Array,
  given: Float64Array,
  tolerance: number,
): Mismatch[] {
  const [stencil, moved] = [new Stencil(evaluator.problem.bounds), createPoint(evaluator.problem)];
  const sample = (j: number, offset: number): Float64Array => {
    moved.x.set(x);
    moved.x[j] += offset;
    return evaluate(moved);
  };
  const centre = sample(0, 0);
  return Array.from(x.keys()).flatMap((j) => {
    let suspects = Array.from(
      centre,
      (_, i): Mismatch => ({ i, j, given: given[j * centre.length + i], estimated: 0 }),
    );
    for (const step of STEPS) {
      stencil.place(j, x[j], step * evaluator.sizeOf(j, x[j]), true);
      if (stencil.first[j] === 0 || suspects.length === 0) return [];
      const [first, second] = [sample(j, stencil.first[j]), sample(j, stencil.second[j])];
      suspects = suspects.flatMap(({ i, given: claimed, estimated: earlier }) => {
        const estimate = stencil.slope(j, first[i] - centre[i], second[i] - centre[i]);
        const rounding = (ROUNDINGS * Number.EPSILON * Math.abs(centre[i])) / Math.abs(stencil.first[j]);
        // Where the slope is zero, the estimate is all truncation, which shrinks faster than the step does.
        const truncation = tolerance * Math.abs(stencil.first[j]);
        const allowed = tolerance * Math.max(Math.abs(claimed), Math.abs(estimate)) + rounding + truncation;
        const estimated = step === STEPS[0] ? estimate : earlier;
        return Math.abs(claimed - estimate) <= allowed ? [] : [{ i, j, given: claimed, estimated }];
      });
    }
    return suspects;
  });
}

/** The fault of a first or second derivative of a constraint, or of the objective for row −1. */
function describe(problem: Problem, row: number, variables: number[], found: Mismatch): WrongDerivative {
  const { given, estimated } = found;
  const derivative = variables.length > 1 ? "hessian" : row < 0 ? "gradient" : "jacobian";
  const owner = row < 0 ? "the objective" : `constraint "${problem.constraintName(row)}"`;
  const names = variables.map((j) => problem.variableName(j)).join(" and ");
  const order = derivative === "hessian" ? "second derivative" : "derivative";
  const message = `The ${order} of ${owner} in ${names} is given as ${given}, but differences give ${Number(estimated.toPrecision(6))}`;
  return { derivative, constraint: row < 0 ? undefined : row, variables, given, estimated, message };
}

function checkFirst(evaluator: Evaluator, point: Point, tolerance: number): WrongDerivative[] {
  const { columnStarts, rowIndices, values, rows: n, columns: m } = point.normals;
  const given = floats(n * (m + 1));
  for (let j = 0; j < n; j++) given[j * (m + 1)] = evaluator.sign * point.gradient[j];
  for (let i = 0; i < m; i++)
    for (let k = columnStarts[i]; k < columnStarts[i + 1]; k++) given[rowIndices[k] * (m + 1) + 1 + i] = values[k];
  const evaluate = (at: Point): Float64Array => {
    evaluator.values(at);
    return Float64Array.from([evaluator.sign * at.objective, ...at.constraints]);
  };
  const mismatches = compare(evaluator, point.x, evaluate, given, tolerance);
  return mismatches.map((found) => describe(evaluator.problem, found.i - 1, [found.j], found));
}

/** Checks the Hessian of one constraint, or of the objective for row −1. */
function checkSecond(evaluator: Evaluator, point: Point, row: number, tolerance: number): WrongDerivative[] {
  const [weight, multipliers] = [row < 0 ? evaluator.sign : 0, point.multipliers.map((_, i) => Number(i === row))];
  const [lower, given] = [matrixOn(evaluator.hessianPattern), floats(point.x.length ** 2)];
  evaluator.hessian(point, weight, multipliers, lower.values);
  expandSymmetric({ lower, terms: [] }, given);
  const evaluate = (at: Point): Float64Array => {
    evaluator.derivativesAlone(at);
    const gradient = at.gradient.map((slope) => weight * slope);
    addProduct(at.normals, multipliers, gradient);
    return gradient;
  };
  const mismatches = compare(evaluator, point.x, evaluate, given, tolerance).filter(({ i, j }) => i >= j);
  return mismatches.map((found) => describe(evaluator.problem, row, [found.i, found.j], found));
}

/**
 * Compares each derivative that the problem gives, and each zero that its patterns imply, with finite differences.
 * Returns the entries that are wrong. Hessians are checked once the first derivatives are right.
 */
export function checkDerivatives<P extends Parameters>(
  source: Definition<P> | Problem | Buildable,
  options: CheckDerivativesOptions = {},
): WrongDerivative[] {
  checkKeys("checkDerivatives", options, ["at", "tolerance"]);
  checkAtLeast("tolerance", options.tolerance, Number.MIN_VALUE);
  const problem = defineProblem(source);
  const { rows: n, columns: m } = problem.normalsPattern;
  requireMemory(8 * n * Math.max(n, m + 1), "The derivative check", "Check a smaller instance of the problem.");
  const evaluator = new Evaluator(problem);
  const point = createPoint(problem);
  point.x.set(readFinite("at", options.at ?? problem.start, n));
  evaluator.refineDifferences();
  if (!evaluator.values(point)) throw new RangeError(describeUndefined(problem, point));
  evaluator.derivatives(point);
  const { tolerance = 1e-5 } = options;
  const faults = checkFirst(evaluator, point, tolerance);
  if (faults.length > 0 || !problem.hessian) return faults;
  return [-1, ...point.multipliers.keys()].flatMap((row) => checkSecond(evaluator, point, row, tolerance));
}
