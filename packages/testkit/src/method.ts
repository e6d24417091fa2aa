import { type Method, type Result, solve } from "@karush/core";
import { type Direction, descent } from "@karush/descent";
import { allFinite, dot } from "@karush/linalg";
import { createPoint, Evaluator, type Point } from "@karush/problem";
import { type Acceptance, type Globalization, sqp, trustRegion } from "@karush/sqp";
import { demand, demandClose, demandRepeatable, STATELESS, verify } from "./conformance.js";
import { type TestProblem, testProblem } from "./problems.js";

const numbers = ({ x, objective, gradient, constraints, normals }: Point): number[] => [
  ...x,
  objective,
  ...gradient,
  ...constraints,
  ...normals.values,
];

/** The method, with each step checked against a fresh evaluation of the point that it leaves. */
function audited(method: Method): Method {
  return {
    name: method.name,
    create(context) {
      const run = method.create(context);
      const evaluator = new Evaluator(context.problem);
      const fresh = createPoint(context.problem);
      const step = run.step.bind(run);
      run.step = () => {
        const outcome = step();
        demand(
          !outcome.status || (outcome.status as string) !== "optimal",
          "it claimed optimal, which only the core may",
        );
        fresh.x.set(context.point.x);
        evaluator.values(fresh);
        evaluator.derivatives(fresh);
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

function demandSolved(method: Method, { name, problem, x }: TestProblem): Result {
  const result = solve(problem, { method: audited(method), tolerance: 1e-6 });
  demand(result.status === "optimal", `on ${name} it ended as ${result.status}: ${result.message}`);
  demandClose(`on ${name}, x`, result.x, x, 1e-3);
  return result;
}

function refuses(method: Method, { problem }: TestProblem): boolean {
  try {
    solve(problem, { method, maxIterations: 0 });
    return false;
  } catch (error) {
    return error instanceof TypeError;
  }
}

function methodPromises(method: Method, names: readonly string[]): Record<string, () => void> {
  const bowl = testProblem("bowl");
  return {
    "It solves a convex quadratic, and leaves each iterate evaluated": () => demandSolved(method, bowl),
    "It solves problems with constraints, or refuses them before the first iteration": () => {
      for (const test of names.map(testProblem)) if (!refuses(method, test)) demandSolved(method, test);
    },
    "It reports a failed evaluation as a status": () => {
      const minimize = (x: number[]): number => (x[0] === 1 ? 1 : Number.NaN);
      const { status } = solve(
        { minimize, gradient: () => [2], hessian: () => [[2]], start: [1] },
        { method, maxIterations: 50 },
      );
      demand(status !== "optimal", "it ended as optimal");
    },
    [STATELESS]: () => demandRepeatable(() => solve(bowl.problem, { method, maxIterations: 3 }).x),
  };
}

const FROM_AFAR = ["hs7", "hs35", "hs43", "hs65", "hs71"];

/** Throws a `ConformanceError` unless the method keeps the promises of `Method`. */
export function checkMethod(method: Method): void {
  verify(method, methodPromises(method, ["hs21", "hs35"]));
}

/** Throws a `ConformanceError` unless the globalisation keeps the promises of `Globalization`. */
export function checkGlobalization(globalization: Globalization): void {
  const method = sqp({ globalization });
  verify(globalization, {
    ...methodPromises(method, FROM_AFAR),
    "It converges where full steps diverge": () => {
      const { status, message } = solve(
        {
          minimize: ([x]) => Math.hypot(1, x),
          gradient: ([x]) => [x / Math.hypot(1, x)],
          hessian: ([x]) => [[Math.hypot(1, x) ** -3]],
          start: [3],
        },
        { method },
      );
      demand(status === "optimal", `on √(1 + x²) it ended as ${status}: ${message}`);
    },
  });
}

/** Throws a `ConformanceError` unless the strategy keeps the promises of `Acceptance`. */
export function checkAcceptance(acceptance: Acceptance): void {
  const fall = (violation: number, objective: number, trialViolation: number): number => {
    const merit = acceptance
      .create()
      .merit({ objective: 1, violation, slope: -1, curvature: 1, relief: violation, largestMultiplier: 1 });
    demand(merit.decrease > 0, `it expects a decrease of ${merit.decrease} from a step that helps both aims`);
    return merit.value - merit.at({ objective, violation: trialViolation });
  };
  verify(acceptance, {
    "It accepts a trial that is better in both aims": () =>
      demand(fall(1, 0.5, 0) > 0 && fall(0, 0.5, 0) > 0, "its merit did not fall"),
    "It refuses a trial that is worse in both aims": () =>
      demand(!(fall(1, 2, 2) > 0 || fall(0, 2, 1) > 0), "its merit fell"),
    ...methodPromises(sqp({ globalization: trustRegion({ acceptance }) }), FROM_AFAR),
  });
}

/** Throws a `ConformanceError` unless the direction keeps the promises of `Direction`. */
export function checkDirection(direction: Direction): void {
  const watched: Direction = {
    ...direction,
    create(context) {
      const finder = direction.create(context);
      const find = finder.find.bind(finder);
      finder.find = (point, out) => {
        const before = numbers(point);
        const trouble = find(point, out.fill(Number.NaN));
        demandClose("after find, the point", numbers(point), before, 0);
        demand(
          trouble !== undefined || (allFinite(out) && dot(point.gradient, out) < 0),
          `[${out}] is no direction of descent`,
        );
        return trouble;
      };
      return finder;
    },
  };
  verify(direction, {
    "It points downhill on a convex quadratic, and leaves the point alone": () =>
      demandSolved(descent({ direction: watched }), testProblem("bowl")),
    ...methodPromises(descent({ direction }), []),
  });
}
