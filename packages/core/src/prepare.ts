import { checkKeys } from "@karush/options";
import type { Buildable, Definition, Parameters, Problem, Start, Variables } from "@karush/problem";
import { defineProblem } from "@karush/problem";
import { checkOptions, type SolveOptions, type WarmStart } from "./options.js";
import type { Result } from "./result.js";
import { begin } from "./run/solving.js";

/** What may change from one solve of a prepared solver to the next. */
export interface ResolveOptions {
  /** New values for some of the parameters. They stay until they are changed again. */
  readonly parameters?: Parameters;
  /** Where to start; `null` is the problem's own start. @default the last `optimal` result */
  readonly warmStart?: WarmStart | null;
}

/** A solver that keeps its set-up, and its last solution, between solves. */
export interface PreparedSolver {
  /** The problem with the current parameters. */
  readonly problem: Problem;
  /** Solves again. */
  solve(options?: ResolveOptions): Result;
}

/** Prepares to solve one problem many times, as its parameters change. */
export function prepare<P extends Parameters, const S extends Start = Start>(
  source: Definition<P, Variables<S>, S> | Problem | Buildable,
  options: SolveOptions,
): PreparedSolver {
  checkOptions(options);
  let problem = defineProblem(source);
  let last = options.warmStart;
  let kept: Map<string, unknown> | undefined;
  return {
    get problem() {
      return problem;
    },
    solve(changes = {}) {
      checkKeys("solve", changes, ["parameters", "warmStart"]);
      if (changes.parameters) {
        if (!problem.withParameters) throw new TypeError("The problem has no parameters");
        problem = problem.withParameters(changes.parameters);
      }
      const warmStart = changes.warmStart === undefined ? last : (changes.warmStart ?? undefined);
      // The set-up is taken out while it is in use, so that a solve from inside a callback makes its own.
      const setUp = kept ?? new Map<string, unknown>();
      kept = undefined;
      const result = begin(problem, Object.assign({}, options, { warmStart }), undefined, setUp).complete();
      kept = setUp;
      const { x, multipliers, memory } = result;
      if (result.status === "optimal")
        last = { x: x.slice(), multipliers: { constraints: multipliers.constraints.slice() }, memory };
      return result;
    },
  };
}
