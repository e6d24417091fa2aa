import {
  addScaled,
  columnDot,
  dot,
  floats,
  KktSystem,
  maxNorm,
  multiplySymmetric,
  type SymmetricMatrix,
} from "@karush/linalg";
import { readFinite } from "../callbacks/callback-results.js";
import { defineProblem } from "../callbacks/define.js";
import type { Definition } from "../callbacks/definition.js";
import { Evaluator, internal } from "../evaluator.js";
import { createPoint, lagrangianGradient } from "../point.js";
import type { Buildable, Parameters, Point, Problem } from "../problem.js";
import { type Active, findActive } from "./active-set.js";
import { hessianAt } from "./hessian.js";
import { describeUndefined } from "./undefined-value.js";

/** A limit this near counts as active, and one that costs this share of the gradient to leave, as binding. */
const NEAR = 1e-5;
const LEAST_COST = 1e-7;

/** The relative step of a central difference in a parameter, by the accuracy of the gradients that it differences. */
const STEPS = { exact: 1e-5, central: 1e-4, forward: 1e-4 };

/** Dependent constraints get this shift. A residual above the second share of the right side means that there is no answer. */
const DUAL_SHIFT = 1e-12;
const INCONSISTENT = 1e-6;

/** The part of a `Result` that sensitivities need. */
export interface Solution {
  readonly x: ArrayLike<number>;
  readonly multipliers: { readonly constraints: ArrayLike<number> };
}

/** How a solution changes for each unit of some quantity, as long as the same limits bind. */
export interface Rates {
  /** The rate of the optimal objective. */
  readonly objective: number;
  /** The rate of each variable. */
  readonly x: Float64Array;
  /** The rate of each constraint's multiplier. */
  readonly multipliers: Float64Array;
}

/** The derivatives of one solution. They share one factorisation. */
export interface Sensitivity {
  /** The rates for a parameter, or for one entry of an array of them. */
  toParameter(name: string, index?: number): Rates;
  /** The rates for the limit that a constraint, given by name or index, rests on. All are zero if it does not bind. */
  toConstraint(constraint: string | number): Rates;
  /** The rates for the bound that a variable, given by name or index, rests on. All are zero if it does not bind. */
  toBound(variable: string | number): Rates;
}

function evaluateAt(problem: Problem, { x, multipliers }: Solution): { evaluator: Evaluator; point: Point } {
  const evaluator = new Evaluator(problem);
  const point = createPoint(problem);
  point.x.set(readFinite("The solution's x", x, point.x.length));
  point.multipliers.set(readFinite("The solution's multipliers", multipliers?.constraints, point.multipliers.length));
  evaluator.refineDifferences();
  if (!evaluator.values(point) || !evaluator.derivatives(point))
    throw new RangeError(describeUndefined(problem, point));
  internal(evaluator).sizes.revise(point);
  return { evaluator, point };
}

function indexOf(wanted: string | number, count: number, nameOf: (k: number) => string, what: string): number {
  for (let k = 0; k < count; k++) if (wanted === k || wanted === nameOf(k)) return k;
  throw new RangeError(`There is no ${what} ${JSON.stringify(wanted)}`);
}

/** The implicit function theorem on the KKT conditions: [H N; Nᵀ 0] [x′; y′] = −[∇L′; c′]. */
class Linearisation implements Sensitivity {
  private readonly evaluator: Evaluator;
  private readonly point: Point;
  private readonly hessian: SymmetricMatrix;
  private readonly binding: Active[];
  private readonly system: KktSystem;

  constructor(
    private readonly problem: Problem,
    private readonly solution: Solution,
  ) {
    const { evaluator, point } = evaluateAt(problem, solution);
    const n = point.x.length;
    const hessian = hessianAt(evaluator, point, !!problem.hessian);
    if (!hessian) throw new RangeError(describeUndefined(problem, point));
    [this.evaluator, this.point, this.hessian] = [evaluator, point, hessian];
    const leastCost = LEAST_COST * maxNorm(point.gradient);
    this.binding = findActive(evaluator, point, NEAR, leastCost).filter((limit) => limit.binding);
    this.system = new KktSystem(this.hessian, point.normals);
    this.system.diagonal.fill(Infinity, n);
    for (const { index } of this.binding) this.system.diagonal[index] = index < n ? Infinity : 0;
    if (this.system.factor(this.hessian, point.normals, 0, DUAL_SHIFT)?.positive !== n) {
      throw new RangeError("sensitivity: the point is not a strict optimum, so it does not move in one definite way");
    }
  }

  toParameter(name: string, index?: number): Rates {
    const { problem, point } = this;
    const { parameters = {} } = problem;
    const current = Object.hasOwn(parameters, name) ? parameters[name] : undefined;
    const value = typeof current === "number" ? current : current?.[index ?? -1];
    if (value === undefined || !problem.withParameters) {
      throw new RangeError(
        current ? `The parameter "${name}" needs the index of one of its entries` : `There is no parameter "${name}"`,
      );
    }
    const step = STEPS[this.evaluator.derivativeSource] * (Math.abs(value) || 1);
    const right = floats(this.system.diagonal.length);
    const gradient = floats(point.x.length);
    const shifts = floats(right.length);
    let objective = 0;
    for (const side of [-1, 1]) {
      const moved = value + side * step;
      const changed = typeof current === "object" ? current.map((entry, k) => (k === index ? moved : entry)) : moved;
      const other = problem.withParameters({ [name]: changed });
      // With the bounds that the parameter has moved, the evaluator would move x too.
      const there = evaluateAt({ ...other, bounds: problem.bounds }, this.solution).point;
      const weight = side / (2 * step);
      for (const limit of this.binding)
        shifts[limit.index] += weight * (this.limitOf(limit, other) - this.limitOf(limit, problem));
      lagrangianGradient(there, point.multipliers, gradient);
      addScaled(right.subarray(0, gradient.length), -weight, gradient);
      addScaled(right.subarray(gradient.length), -weight, there.constraints);
      objective += weight * there.objective;
    }
    return this.follow(shifts, right, objective);
  }

  toConstraint(constraint: string | number): Rates {
    const { problem, point } = this;
    const right = floats(this.system.diagonal.length);
    right[
      point.x.length + indexOf(constraint, point.constraints.length, (i) => problem.constraintName(i), "constraint")
    ] = 1;
    return this.respond(right, 0);
  }

  toBound(variable: string | number): Rates {
    const { problem, point } = this;
    const j = indexOf(variable, point.x.length, (k) => problem.variableName(k), "variable");
    const shifts = floats(this.system.diagonal.length);
    if (this.binding.some((limit) => limit.index === j)) shifts[j] = 1;
    return this.follow(shifts, floats(shifts.length), 0);
  }

  /** The value, in some problem, of the limit that binds in this one. */
  private limitOf({ index }: Active, other: Problem): number {
    const { problem, point } = this;
    const isBound = index < point.x.length;
    const [k, key] = isBound ? [index, "bounds" as const] : [index - point.x.length, "constraintBounds" as const];
    const value = isBound ? point.x[k] : point.constraints[k];
    return other[key][value - problem[key].lower[k] <= problem[key].upper[k] - value ? "lower" : "upper"][k];
  }

  /** The response when the binding bounds, and then the binding constraints' limits, also move by `shifts`. */
  private follow(shifts: Float64Array, right: Float64Array, direct: number): Rates {
    const { gradient, normals } = this.point;
    const n = gradient.length;
    const [moves, image] = [shifts.subarray(0, n), floats(n)];
    multiplySymmetric(this.hessian, moves, image);
    addScaled(right.subarray(0, n), -1, image);
    for (let i = 0; i < normals.columns; i++) right[n + i] += shifts[n + i] - columnDot(normals, i, moves);
    const rates = this.respond(right, direct + dot(gradient, moves));
    addScaled(rates.x, 1, moves);
    return rates;
  }

  /** `direct` is the rate of the objective if the free variables stayed where they are. */
  private respond(right: Float64Array, direct: number): Rates {
    const { gradient } = this.point;
    const change = floats(right.length);
    if (!(this.system.solve(right, change) <= INCONSISTENT)) {
      throw new RangeError("sensitivity: the binding constraints are dependent, and cannot follow this change");
    }
    const x = change.slice(0, gradient.length);
    return {
      objective: this.evaluator.sign * (direct + dot(gradient, x)) + 0,
      x,
      multipliers: change.slice(gradient.length),
    };
  }
}

/** How the optimum and x move with a parameter or a limit. Throws if the solution is not a strict local optimum. */
export function sensitivity<P extends Parameters>(
  problem: Definition<P> | Problem | Buildable,
  solution: Solution,
): Sensitivity {
  return new Linearisation(defineProblem(problem), solution);
}
