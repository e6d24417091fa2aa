import { createPoint, type Point } from "@karush/problem";
import type { InternalEvaluator } from "@karush/problem/internal";
import { DEFAULT_TOLERANCE } from "../criteria/optimality.js";
import type { MethodContext } from "../method.js";
import type { SolveOptions, WarmStart } from "../options.js";
import { ErrorGauge } from "../verdict/kkt-error.js";
import type { CertifierContext } from "../verdict/verdict.js";
import type { Budget } from "./budget.js";
import { WorkspaceCache } from "./workspace-cache.js";

/** The core's own view of a method's context. */
export type RunContext = MethodContext & Pick<CertifierContext, "evaluator" | "gauge" | "systems">;

/** A method's view of one solve. It is a plain object whose functions need no `this`, and change nothing. */
export function createContext(
  evaluator: InternalEvaluator,
  options: Pick<SolveOptions, "tolerance" | "stop">,
  budget: Budget,
  warmStart?: WarmStart,
  cache: WorkspaceCache = new WorkspaceCache(),
): RunContext {
  const { problem } = evaluator;
  const tolerance = options.tolerance ?? options.stop?.tolerance ?? DEFAULT_TOLERANCE;
  const gauge = new ErrorGauge(evaluator, tolerance);
  budget.guard(evaluator);
  // V8 puts a function that is assigned straight to a property into old space, where it keeps the whole run alive.
  const interrupted = (): boolean => budget.reached(evaluator) !== undefined;
  const isFeasible = (point: Point): boolean => gauge.estimate(point).feasibility <= tolerance;
  const errorAt = (point: Point): number => gauge.estimate(point).total;
  const keep = <T>(key: string, make: () => T): T => cache.keep(key, make);
  const point = createPoint(problem);
  const warm = warmStart?.multipliers !== undefined;
  const memory = warmStart?.memory ?? {};
  const systems = keep("certifier", () => ({}));
  return { problem, evaluator, gauge, systems, point, tolerance, warm, memory, interrupted, isFeasible, errorAt, keep };
}
