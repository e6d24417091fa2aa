import type { Range } from "@karush/linalg";
import { type Problem, readFinite } from "@karush/problem";
import type { Reformulation } from "@karush/problem/internal";
import type { Outline } from "../outline.js";
import { CURVED, type Demands } from "./demands.js";
import type { AddedVariable, LiftedGraph } from "./lifted-graph.js";

function join(own: Float64Array, added: ArrayLike<number>): Float64Array {
  const whole = new Float64Array(own.length + added.length);
  whole.set(own);
  whole.set(added, own.length);
  return whole;
}

/** What makes a problem of a lifted graph. */
export interface LiftedModel {
  readonly graph: LiftedGraph;
  readonly ranges: Range;
  readonly demands: Demands;
  /** The value of each node as posed. */
  valuesAt(x: Float64Array): Float64Array;
  bind(outline: Outline, posed: Problem): Problem;
}

/** The variables of the lifted problem, with those of each kink at its value. */
function liftPoint({ graph, valuesAt }: LiftedModel, x: Float64Array): Float64Array {
  const values = valuesAt(x);
  const added = graph.variables.map(({ valueAt }) => valueAt(values));
  return join(
    x,
    added.map((value) => (Number.isFinite(value) ? value : 0)),
  );
}

/** The posed start, limits and names, followed by those of the lifted graph. What is added takes the name of its function. */
function liftOutline(model: LiftedModel, posed: Problem): Outline {
  const { rows: n, columns: m } = posed.normalsPattern;
  const { variables, constraints } = model.graph;
  const { flags, owners } = model.demands;
  const ownerOf = (kink: number): string => (owners[kink] < m ? posed.constraintName(owners[kink]) : "the objective");
  // A function that bends may be monotone, or defined, only over the kink's own range.
  const boundOf = ({ kink, bounds }: AddedVariable, side: keyof Range, none: number): number =>
    bounds ? (flags[kink] & CURVED ? model.ranges[side][kink] : bounds[side]) : none;
  const zeros = constraints.map(() => 0);
  return {
    sense: posed.sense,
    start: liftPoint(model, posed.start),
    startMultipliers: posed.startMultipliers && join(posed.startMultipliers, zeros),
    bounds: {
      lower: join(
        posed.bounds.lower,
        variables.map((added) => boundOf(added, "lower", -Infinity)),
      ),
      upper: join(
        posed.bounds.upper,
        variables.map((added) => boundOf(added, "upper", Infinity)),
      ),
    },
    constraintBounds: {
      lower: join(
        posed.constraintBounds.lower,
        constraints.map(({ isEquality }) => (isEquality ? 0 : -Infinity)),
      ),
      upper: join(posed.constraintBounds.upper, zeros),
    },
    variableName: (j) => (j < n ? posed.variableName(j) : `a term of ${ownerOf(variables[j - n].kink)}`),
    constraintName: (i) => (i < m ? posed.constraintName(i) : ownerOf(constraints[i - m].kink)),
  };
}

function liftProblem(model: LiftedModel, posed: Problem): Problem {
  const withParameters: Problem["withParameters"] = (changes) =>
    liftProblem(model, posed.withParameters?.(changes) ?? posed);
  return Object.assign(model.bind(liftOutline(model, posed), posed), { withParameters });
}

/** The lifted problem, and the ways to it and back. A result keeps the added constraints' multipliers in its memory. */
export function createLifting(model: LiftedModel, posed: Problem): Reformulation {
  const { rows: n, columns: m } = posed.normalsPattern;
  return {
    problem: liftProblem(model, posed),
    expand: (x) => x.slice(0, n),
    lift({ x, multipliers, memory }) {
      const own = multipliers && readFinite("warmStart.multipliers.constraints", multipliers.constraints, m);
      const added = memory?.kinks?.length === model.graph.constraints.length ? memory.kinks : undefined;
      const lifted = liftPoint(model, readFinite("warmStart.x", x, n));
      return { x: lifted, multipliers: own && added && { constraints: join(own, added) }, memory };
    },
    restore(result, point) {
      const { constraints, bounds } = result.multipliers;
      const multipliers = { constraints: constraints.slice(0, m), bounds: bounds.slice(0, n) };
      point.multipliers.set(multipliers.constraints);
      Object.assign(result, { multipliers, memory: { ...result.memory, kinks: constraints.slice(m) } });
    },
  };
}
