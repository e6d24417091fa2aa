import * as core from "@karush/core";
import type { Definition, Parameters, Problem } from "@karush/problem";
import { sqp } from "@karush/sqp";

/** Options of a solve. */
export interface SolveOptions extends Omit<core.SolveOptions, "method"> {
  /** How to get from one iterate to the next. @default sqp() */
  readonly method?: core.Method;
}

/** Options of `solveAsync`. */
export interface AsyncOptions extends SolveOptions, Pick<core.AsyncOptions, "onProgress"> {}

function withMethod<Options extends SolveOptions>(options: Options): Options & core.SolveOptions {
  if (typeof options !== "object" || options === null)
    throw new TypeError(`The options must be an object, but are ${String(options)}`);
  return { ...options, method: options.method ?? sqp() };
}

/** Solves the problem, by SQP unless a method is given. Numerical failure is a status; only misuse throws. */
export function solve<P extends Parameters>(problem: Definition<P> | Problem, options: SolveOptions = {}): core.Result {
  return core.solve(problem, withMethod(options));
}

/** A solve as an iterator: it yields the start and each iterate, and returns the result. */
export function iterate<P extends Parameters>(
  problem: Definition<P> | Problem,
  options: SolveOptions = {},
): Generator<core.Progress, core.Result, void> {
  return core.iterate(problem, withMethod(options));
}

/** A solve that yields to the event loop between iterations. An abort resolves it, with the status `aborted`. */
export async function solveAsync<P extends Parameters>(
  problem: Definition<P> | Problem,
  options: AsyncOptions = {},
): Promise<core.Result> {
  return core.solveAsync(problem, withMethod(options));
}

/** Sets a problem up once, for many solves with other parameters or starts. */
export function prepare<P extends Parameters>(
  problem: Definition<P> | Problem,
  options: SolveOptions = {},
): core.PreparedSolver {
  return core.prepare(problem, withMethod(options));
}
