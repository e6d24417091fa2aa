import { type TestProblem, testProblems } from "@karush/testkit";
import { type Definition, solve } from "karush";
import { type Callbacks, callbacksOf } from "../callbacks.js";
import { judge } from "../corpus/verdict.js";
import { FMIN_ACCURACY, loadFmin } from "../peers/fmin.js";
import { loadNlopt } from "../peers/nlopt.js";
import { type Comparison, geometricMean, insist, race } from "./timing.js";

const isConstrained = ({ problem }: TestProblem): boolean => problem.normalsPattern.columns > 0;

function definitionOf({ start, bounds, objective, constraints }: Callbacks): Definition {
  return { minimize: objective.value, gradient: objective.gradient, start, bounds, constraints };
}

/** Races each pair twice over, since the first pass is still waiting for the compiler. */
function compare(work: string, beside: string, pairs: readonly (() => unknown)[][]): Comparison {
  for (const pair of pairs) race(...pair);
  const times = pairs.map((pair) => race(...pair));
  const mean = (column: number): number => geometricMean(times.map((row) => row[column]));
  return { work: `${times.length} ${work}`, beside, own: mean(0), other: mean(1), unit: "ms" };
}

/** The test kit's constrained problems through callbacks with gradients, where both solvers reach the optimum. */
export async function constrained(): Promise<Comparison[]> {
  const pairs: (() => unknown)[][] = [];
  for (const { name, problem, objective } of testProblems().filter(isConstrained)) {
    const nlopt = await loadNlopt();
    const callbacks = callbacksOf(problem);
    const definition = definitionOf(callbacks);
    const { status, x } = solve(definition);
    insist(judge(problem, { status, x }, { objective }).verdict === "best", name);
    if (judge(problem, nlopt(callbacks), { objective }).verdict === "best")
      pairs.push([() => solve(definition), () => nlopt(callbacks)]);
  }
  return [compare("constrained problems, callbacks", "nlopt-js", pairs)];
}

/** The test kit's unconstrained problems, until the gradient is as short as fmin leaves it. */
export async function unconstrained(): Promise<Comparison[]> {
  const fmin = await loadFmin();
  const pairs = testProblems()
    .filter((test) => !isConstrained(test))
    .flatMap(({ name, problem }) => {
      const callbacks = callbacksOf(problem);
      const definition = definitionOf(callbacks);
      const options = { tolerance: FMIN_ACCURACY / Math.sqrt(problem.start.length) };
      insist(Math.hypot(...callbacks.objective.gradient(solve(definition, options).x)) <= FMIN_ACCURACY, name);
      return fmin(callbacks).status === "optimal" ? [[() => solve(definition, options), () => fmin(callbacks)]] : [];
    });
  return [compare("unconstrained problems, callbacks", "fmin", pairs)];
}
