import type { Buildable, Definition, Parameters, Problem, Start, Variables } from "@karush/problem";
import type { Progress } from "./criteria/criterion.js";
import type { MethodContext } from "./method.js";
import type { SolveOptions } from "./options.js";
import type { Result } from "./result.js";
import { begin, type Solving } from "./run/solving.js";

/** Solves the problem with the given method. Numerical failure is a status; only misuse throws. */
export function solve<P extends Parameters, const S extends Start = Start>(
  problem: Definition<P, Variables<S>, S> | Problem | Buildable,
  options: SolveOptions,
): Result {
  return begin(problem, options).complete();
}

/**
 * Solves a subproblem from inside a method's step. It ends as `limit` as soon as the outer solve runs out of time or
 * evaluations. Its functions should call the outer problem's through `context.evaluator`, which counts them.
 */
export function solveWithin<P extends Parameters, const S extends Start = Start>(
  context: MethodContext,
  problem: Definition<P, Variables<S>, S> | Problem | Buildable,
  options: SolveOptions,
): Result {
  return begin(problem, options, context).complete();
}

function* iterates(solving: Solving): Generator<Progress, Result, void> {
  for (;;) {
    const result = solving.advance();
    if (result) return result;
    yield solving.run.progress();
  }
}

/** A solve as an iterator: it yields the start and each iterate, and returns the result. */
export function iterate<P extends Parameters, const S extends Start = Start>(
  problem: Definition<P, Variables<S>, S> | Problem | Buildable,
  options: SolveOptions,
): Generator<Progress, Result, void> {
  return iterates(begin(problem, options));
}
