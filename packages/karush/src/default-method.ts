import type { Method, MethodContext, MethodRun } from "@karush/core";
import { createSearch } from "@karush/direct-search/internal";
import { sqp } from "@karush/sqp";
import { createLimitedMemory } from "./limited-memory.js";

/** L-BFGS that has not converged in this many iterations, and as many more for each variable, has met ill conditioning. */
const PATIENCE = 100;
const PATIENCE_PER_VARIABLE = 5;

/** By this many, a large problem is better served by a sparse Hessian. */
const MOST_PATIENCE = 300;

function isBare({ problem: { gradient, hessian, bounds, normalsPattern } }: MethodContext): boolean {
  if (!gradient || hessian || normalsPattern.columns > 0) return false;
  for (let j = 0; j < normalsPattern.rows; j++)
    if (bounds.lower[j] > -Infinity || bounds.upper[j] < Infinity) return false;
  return true;
}

/** Beyond this many variables, a direct search takes too many calls to be worth it. */
const LARGEST_SEARCHED = 50;

/** Runs one method, and then another: after `patience` iterations, or when the first has failed and the second `suits`. */
function succession(run: MethodRun, next: () => MethodRun, patience: number, suits = (): boolean => true): MethodRun {
  let [current, left] = [run, patience];
  const handOver = (): boolean => {
    [current, left] = [next(), -1];
    return true;
  };
  return {
    secondDerivatives: run.secondDerivatives,
    step() {
      if (left-- === 0) handOver();
      return current.step();
    },
    recover: () => current.recover?.() || (left >= 0 && suits() && handOver()),
    restart: () => current.restart?.(),
    examine: () => current.examine?.(),
    save: () => current.save?.() ?? {},
  };
}

/**
 * SQP. A problem with no limits and no Hessian first gets L-BFGS, whose iterations cost far less. A small one without
 * derivatives gets a direct search if it stalls, since a kink or a wall is the likely cause.
 */
export function defaultMethod(): Method {
  const thorough = sqp();
  const create: Method["create"] = (context) => {
    const n = context.point.x.length;
    const patience = Math.min(PATIENCE + PATIENCE_PER_VARIABLE * n, MOST_PATIENCE);
    const smooth = isBare(context)
      ? succession(createLimitedMemory(context), () => thorough.create(context), patience)
      : thorough.create(context);
    if (n > LARGEST_SEARCHED || context.evaluator.derivativeSource === "exact") return smooth;
    const isFeasible = (): boolean => context.isFeasible(context.point);
    return succession(smooth, () => createSearch(context), Infinity, isFeasible);
  };
  const method = { name: "default", removes: "kinks and redundancy" as const, create };
  return method;
}
