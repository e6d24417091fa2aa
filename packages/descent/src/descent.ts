import {
  type Ending,
  type Method,
  type MethodContext,
  type MethodRun,
  requireUnconstrained,
  type Step,
} from "@karush/core";
import { maxNorm } from "@karush/linalg";
import { type StepRule, wolfe } from "@karush/linesearch";
import { checkKeys, checkPlugin } from "@karush/options";
import type { Direction } from "./direction.js";
import { Ray } from "./ray.js";
import { steepest } from "./steepest.js";

/** A search is repeated on a shorter line when the gradient is undefined at its end, at most this often. */
const MOST_SEARCHES = 30;

/** A decrease below this share of the objective is too blurred by rounding to predict the next step. */
const BLURRED = 1e-12;

/** Options of `descent`. */
export interface DescentOptions {
  /** Where to go. @default steepest() */
  readonly direction?: Direction;
  /** How far to go. @default the direction's own choice */
  readonly step?: StepRule;
  /** Whether to step off a saddle or a maximum and go on. If not, the solve ends there as `stalled`. @default true */
  readonly escapeSaddles?: boolean;
}

export function createDescent(
  context: MethodContext,
  direction: Direction,
  rule: StepRule,
  escapeSaddles: boolean,
): MethodRun {
  const { point, evaluator } = context;
  const finder = direction.create(context);
  const searcher = rule.create();
  const ray = new Ray(evaluator, point);
  let expectedFall = 0;

  const attempt = (): Step | Ending => {
    const trouble = finder.find(point, ray.direction);
    if (trouble) return { status: "stalled", message: trouble };
    ray.aim();
    const guess = expectedFall > 0 ? expectedFall / -ray.slope : Math.max(1, maxNorm(point.x)) / maxNorm(ray.direction);
    ray.initialStep = !direction.scaled && guess > 0 && guess < Infinity ? guess : 1;
    for (let search = 0; search < MOST_SEARCHES; search++) {
      const found = searcher.search(ray);
      if ("failure" in found) return { status: "stalled", message: `The line search failed: ${found.failure}` };
      if (!ray.moves(found.step)) return { status: "stalled", message: "The step is too short to change the point" };
      if (!ray.take(found.step)) continue;
      // A parabola with the new slope and the last decrease is least at 2 · decrease / −slope.
      const fall = ray.value - point.objective;
      expectedFall = fall > BLURRED * Math.abs(ray.value) ? 2 * fall : -found.step * ray.slope;
      return { size: found.step };
    }
    return { status: "stalled", message: "The gradient is not finite along the direction" };
  };

  const restart = (): void => {
    finder.reset?.();
    expectedFall = 0;
  };

  return {
    step() {
      const outcome = attempt();
      if (!outcome.status || !finder.reset) return outcome;
      restart();
      return attempt();
    },
    restart: escapeSaddles
      ? () => {
          expectedFall = 0;
        }
      : undefined,
    secondDerivatives: finder.secondDerivatives,
    examine: () => finder.examine?.(),
    save: () => finder.save?.() ?? {},
  };
}

/** The descent method for unconstrained problems: find a direction d, choose a step s, and set x ← x + s d. */
export function descent(options: DescentOptions = {}): Method {
  checkKeys("descent", options, ["direction", "step", "escapeSaddles"]);
  checkPlugin("descent: direction", options.direction);
  checkPlugin("descent: step", options.step);
  const { direction = steepest(), step = direction.step ?? wolfe(), escapeSaddles = true } = options;
  const name = `descent(${direction.name}, ${step.name})`;
  return {
    name,
    create(context) {
      requireUnconstrained(name, context.problem);
      return createDescent(context, direction, step, escapeSaddles);
    },
  };
}
