import { addScaled, columnDot, dot, floats, KktSystem, maxNorm, multiplySymmetric } from "@karush/linalg";
import { readFinite } from "../callbacks/callback-results.js";
import { defineProblem } from "../callbacks/define.js";
import type { Definition } from "../callbacks/definition.js";
import type { Evaluator } from "../evaluator.js";
import { lagrangianGradient } from "../point.js";
import type { Buildable, Parameters, Point, Problem } from "../problem.js";
import { structureOf } from "../structure.js";
import { type Active, findActive } from "./active-set.js";
import { evaluateAt } from "./evaluate-at.js";
import { fitMultipliers } from "./fit-multipliers.js";
import { hessianAt } from "./hessian.js";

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

function indexOf(wanted: string | number, count: number, nameOf: (k: number) => string, what: string): number {
  for (let k = 0; k < count; k++) if (wanted === k || wanted === nameOf(k)) return k;
  throw new RangeError(`There is no ${what} ${JSON.stringify(wanted)}`);
}

/** The rates of ∇L and then of c, and that of the objective, at a fixed x. `shifts` are those of the limits that bind. */
interface Change {
  readonly shifts: Float64Array;
  readonly forces?: Float64Array;
  readonly objective?: number;
}

/** The implicit function theorem on the KKT conditions: [H N; Nᵀ 0] [x′; y′] = −[∇L′; c′]. */
function linearise(evaluator: Evaluator, point: Point, binding: readonly Active[]): (change: Change) => Rates {
  const { gradient, normals } = point;
  const n = gradient.length;
  const hessian = hessianAt(evaluator, point, evaluator.problem.hessian ? "exact" : "pattern");
  const system = hessian && new KktSystem(hessian, normals);
  system?.diagonal.fill(Infinity, n);
  if (system) for (const { index } of binding) system.diagonal[index] = index < n ? Infinity : 0;
  if (!hessian || system?.factor(hessian, normals, 0, DUAL_SHIFT)?.positive !== n)
    throw new RangeError("sensitivity: the point is not a strict optimum, so it does not move in one definite way");
  return ({ shifts, forces, objective = 0 }) => {
    const [moves, right, rates] = [shifts.subarray(0, n), floats(shifts.length), floats(shifts.length)];
    multiplySymmetric(hessian, moves, right.subarray(0, n));
    for (let i = 0; i < normals.columns; i++) right[n + i] = columnDot(normals, i, moves) - shifts[n + i];
    if (forces) addScaled(right, 1, forces);
    if (!(system.solve(right, rates) <= INCONSISTENT))
      throw new RangeError("sensitivity: the binding constraints are dependent, and cannot follow this change");
    const x = moves.map((move, j) => move - rates[j]);
    const multipliers = rates.subarray(n).map((rate) => 0 - rate);
    return { objective: evaluator.sign * (objective + dot(gradient, x)) + 0, x, multipliers };
  };
}

/** How the problem changes with a parameter, by a central difference. */
function varyParameter(evaluator: Evaluator, point: Point, binding: Active[], name: string, entry?: number): Change {
  const { problem } = evaluator;
  const { parameters = {} } = problem;
  const current = Object.hasOwn(parameters, name) ? parameters[name] : undefined;
  const value = typeof current === "number" ? current : current?.[entry ?? -1];
  if (current === undefined || !problem.withParameters) throw new RangeError(`There is no parameter "${name}"`);
  if (value === undefined) throw new RangeError(`The parameter "${name}" needs the index of one of its entries`);
  const n = point.x.length;
  const step = STEPS[evaluator.derivativeSource] * (Math.abs(value) || 1);
  const [shifts, forces] = [floats(n + point.constraints.length), floats(n + point.constraints.length)];
  let objective = 0;
  for (const sign of [-1, 1]) {
    const [moved, weight] = [value + sign * step, sign / (2 * step)];
    const changed = typeof current === "number" ? moved : current.map((other, k) => (k === entry ? moved : other));
    const varied = problem.withParameters({ [name]: changed });
    for (const { index, side } of binding) {
      const [k, limits] = index < n ? [index, varied.bounds] : [index - n, varied.constraintBounds];
      shifts[index] += weight * limits[side > 0 ? "upper" : "lower"][k];
    }
    // With the bounds that the parameter has moved, the evaluator would move x too.
    const there = evaluateAt({ ...varied, bounds: problem.bounds }, point.x).point;
    lagrangianGradient(there, point.multipliers, there.gradient);
    addScaled(forces, weight, Float64Array.from([...there.gradient, ...there.constraints]));
    objective += weight * there.objective;
  }
  return { shifts, forces, objective };
}

/** How the optimum and x move with a parameter or a limit. Throws if the solution is not a strict local optimum. */
export function sensitivity<P extends Parameters>(
  problem: Definition<P> | Problem | Buildable,
  solution: Solution,
): Sensitivity {
  const defined = defineProblem(problem);
  const { rows: n, columns: m } = defined.normalsPattern;
  const x = readFinite("The solution's x", solution.x, n);
  const lifting = structureOf(defined)?.lifter(defined)?.at(x);
  const { evaluator, point } = evaluateAt(
    lifting?.problem ?? defined,
    Float64Array.from(lifting?.lift?.({ x }).x ?? x),
  );
  point.multipliers.set(readFinite("The solution's multipliers", solution.multipliers?.constraints, m));
  if (lifting) fitMultipliers(evaluator, point, findActive(evaluator, point, NEAR));
  const active = findActive(evaluator, point, NEAR, LEAST_COST * maxNorm(point.gradient));
  const binding = active.filter((limit) => limit.binding);
  const respond = linearise(evaluator, point, binding);
  const follow = (change: Change): Rates => {
    const rates = respond(change);
    return { objective: rates.objective, x: rates.x.slice(0, n), multipliers: rates.multipliers.slice(0, m) };
  };
  const [first, count] = [point.x.length, point.x.length + point.constraints.length];
  const toLimit = (index: number): Rates =>
    follow({ shifts: floats(count).fill(Number(binding.some((limit) => limit.index === index)), index, index + 1) });
  return {
    toParameter: (name, index) => follow(varyParameter(evaluator, point, binding, name, index)),
    toConstraint: (constraint) =>
      toLimit(first + indexOf(constraint, m, (i) => defined.constraintName(i), "constraint")),
    toBound: (variable) => toLimit(indexOf(variable, n, (j) => defined.variableName(j), "variable")),
  };
}
