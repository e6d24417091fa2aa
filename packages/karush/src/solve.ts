import * as core from "@karush/core";
import type { Definition, Parameters, Problem } from "@karush/problem";
import { defaultMethod } from "./default-method.js";

/** Options of a solve. */
export interface SolveOptions extends Omit<core.SolveOptions, "method"> {
  /** How to get from one iterate to the next. @default sqp(), after a spell of L-BFGS if there are no limits and no Hessian */
  readonly method?: core.Method;
}

/** Options of `solveAsync`. */
export interface AsyncOptions extends SolveOptions, Pick<core.AsyncOptions, "onProgress"> {}

let fallback: core.Method | undefined;

function withMethod<Options extends SolveOptions>(options: Options): Options & core.SolveOptions {
  if (typeof options !== "object" || options === null)
    throw new TypeError(`The options must be an object, but are ${String(options)}`);
  if (options.method) return options as Options & core.SolveOptions;
  fallback ??= defaultMethod();
  // Node 20 makes a new hidden class for each spread that adds a key, which costs more than a small solve's algebra.
  return Object.assign({}, options, { method: fallback });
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
