import {
  type Ending,
  iterate,
  type Method,
  type Progress,
  type Result,
  type SolveOptions,
  type Step,
  solve,
} from "@karush/core";
import { createPoint, type Definition, Evaluator, type Point, type Problem } from "@karush/problem";
import { demand, demandClose, demandIndependent, STATELESS } from "../conformance.js";
import { type TestProblem, testProblem } from "../problems.js";

/** A step that asks for more values than this is taken never to end. */
const MOST_TRIALS = 100_000;

/** A method that fails this often in a row has no other way to go on. */
const MOST_FAILURES = 20;

const ENDINGS = ["stalled", "infeasible", "unbounded", "evaluation-error"];

/** Some iterate of a solve that succeeds has a KKT error within this. */
const NEARLY_SOLVED = 1e-3;

/** Problems whose starts are far from their solutions. */
export const FROM_AFAR: readonly string[] = ["hs7", "hs35", "hs43", "hs65", "hs71"];

/** All that a point holds, but for its multipliers. */
export function numbers({ x, objective, gradient, constraints, normals }: Point): number[] {
  return [...x, objective, ...gradient, ...constraints, ...normals.values];
}

function limitsOf({ start, bounds, constraintBounds }: Problem): string {
  return [start, bounds.lower, bounds.upper, constraintBounds.lower, constraintBounds.upper].join(";");
}

function demandWellFormed(outcome: Step | Ending, { normalsPattern }: Problem): void {
  const isRow = (i: number): boolean => Number.isInteger(i) && i >= 0 && i < normalsPattern.columns;
  const isValid = outcome.status
    ? ENDINGS.includes(outcome.status) && typeof outcome.message === "string" && (outcome.conflict ?? []).every(isRow)
    : typeof (outcome.note ?? "") === "string" && Number.isFinite(outcome.size ?? 0);
  demand(isValid, `${JSON.stringify(outcome)} is neither a step nor an ending`);
}

/** The method, with each step checked against a fresh evaluation of the point that it leaves. */
function audited(method: Method): Method {
  return {
    name: method.name,
    create(context) {
      const values = context.evaluator.values.bind(context.evaluator);
      let trials = 0;
      context.evaluator.values = (point) => {
        demand(++trials <= MOST_TRIALS, `one step made more than ${MOST_TRIALS} trials`);
        return values(point);
      };
      const before = limitsOf(context.problem);
      let failures = 0;
      const run = method.create(context);
      const evaluator = new Evaluator(context.problem);
      const fresh = createPoint(context.problem);
      const step = run.step.bind(run);
      run.step = () => {
        trials = 0;
        const outcome = step();
        demand(typeof outcome === "object", `a step returned ${outcome}, and no object`);
        demand((outcome.status as string) !== "optimal", "it claimed optimal, which only the core may");
        demandWellFormed(outcome, context.problem);
        demand(before === limitsOf(context.problem), "it changed the problem's start or limits");
        failures = outcome.status ? failures + 1 : 0;
        demand(failures <= MOST_FAILURES, "it kept saying that it could recover, and took no step");
        fresh.x.set(context.point.x);
        if (evaluator.values(fresh) && evaluator.derivatives(fresh))
          demandClose(
            "after a step, the point with its values and derivatives",
            numbers(context.point),
            numbers(fresh),
            1e-12,
          );
        return outcome;
      };
      return run;
    },
  };
}

export function solveAudited(
  method: Method,
  problem: Definition | Problem,
  options: Omit<SolveOptions, "method"> = {},
): Result {
  return solve(problem, { method: audited(method), tolerance: 1e-6, ...options });
}

/** A problem with its solution. */
export interface Case extends Pick<TestProblem, "name" | "x"> {
  readonly problem: Definition | Problem;
}

export function demandSolved(method: Method, { name, problem, x }: Case): void {
  const errors: number[] = [];
  const observe = ({ error }: Progress): void => void errors.push(error);
  const result = solveAudited(method, problem, { observers: [{ name: "error", create: () => ({ observe }) }] });
  demand(result.status === "optimal", `on ${name} it ended as ${result.status}: ${result.message}`);
  demandClose(`on ${name}, x`, result.x, x, 1e-3);
  const leastError = Math.min(...errors);
  // The core fits multipliers where a method's will not do, which would hide that it has none.
  demand(leastError <= NEARLY_SOLVED, `on ${name}, its own multipliers left a KKT error of ${leastError}`);
}

function refuses(method: Method, { problem }: Case): boolean {
  try {
    solve(problem, { method, maxIterations: 0 });
    return false;
  } catch (error) {
    return error instanceof TypeError;
  }
}

const DOME: Case = {
  name: "the maximum of 2x − x²",
  problem: { maximize: ([x]) => 2 * x - x * x, gradient: ([x]) => [2 - 2 * x], hessian: () => [[-2]], start: [3] },
  x: [1],
};

/** What any whole method must do. Of the named problems it may refuse some. */
export function methodPromises(method: Method, names: readonly string[]): Record<string, () => void> {
  const bowl = testProblem("bowl");
  return {
    "It solves a convex quadratic, and leaves each iterate evaluated": () => demandSolved(method, bowl),
    "It takes its values from the evaluator, which turns a maximum into a minimum": () => demandSolved(method, DOME),
    "It solves problems with constraints, or refuses them before the first iteration": () => {
      for (const test of names.map(testProblem)) if (!refuses(method, test)) demandSolved(method, test);
    },
    "It reports a failed evaluation as a status": () => {
      const minimize = (x: number[]): number => (x[0] === 1 ? 1 : Number.NaN);
      const problem = { minimize, gradient: () => [2], hessian: () => [[2]], start: [1] };
      demand(solveAudited(method, problem, { maxIterations: 50 }).status !== "optimal", "it ended as optimal");
    },
    "It gives up when the evaluations run out": () => solveAudited(method, bowl.problem, { maxEvaluations: 2 }),
    "What it saves for a warm start is named arrays of numbers": () => {
      const { memory } = solveAudited(method, bowl.problem, { maxIterations: 3 });
      demand(
        Object.values(memory).every((entry) => entry instanceof Float64Array),
        "an entry is no Float64Array",
      );
    },
    [STATELESS]: () => {
      const [own, another] = [
        names.map(testProblem).findLast((test) => !refuses(method, test)) ?? bowl,
        testProblem("rosenbrock"),
      ];
      demandIndependent(function* (other) {
        for (const { x } of iterate((other ? another : own).problem, { method, maxIterations: 8 })) yield x;
      });
    },
  };
}
