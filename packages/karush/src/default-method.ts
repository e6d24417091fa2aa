import type { Method, MethodContext, MethodRun } from "@karush/core";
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

function succession(context: MethodContext, thorough: Method): MethodRun {
  let run = createLimitedMemory(context);
  let left = Math.min(PATIENCE + PATIENCE_PER_VARIABLE * context.point.x.length, MOST_PATIENCE);
  const handOver = (): boolean => {
    left = -1;
    run = thorough.create(context);
    return true;
  };
  return {
    step() {
      if (left-- === 0) handOver();
      return run.step();
    },
    recover: () => (left >= 0 ? handOver() : !!run.recover?.()),
    restart: () => run.restart?.(),
    save: () => run.save?.() ?? {},
  };
}

/** SQP. A problem with no limits and no Hessian first gets L-BFGS, whose iterations cost far less. */
export function defaultMethod(): Method {
  const thorough = sqp();
  const create: Method["create"] = (context) =>
    isBare(context) ? succession(context, thorough) : thorough.create(context);
  const method = { name: "default", removes: "kinks and redundancy" as const, create };
  return method;
}
