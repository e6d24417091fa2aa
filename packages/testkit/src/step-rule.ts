import type { Line, StepResult, StepRule } from "@karush/linesearch";
import { demand, demandRepeatable, STATELESS, verify } from "./conformance.js";

/** A search that needs more values than this is taken never to end. */
const MOST_TRIALS = 10_000;

function search(
  rule: StepRule,
  phi: (step: number) => number,
  slopeAt: (step: number) => number,
  maxStep = Infinity,
): StepResult {
  let trials = 0;
  const guarded =
    (f: (step: number) => number) =>
    (step: number): number => {
      demand(++trials <= MOST_TRIALS, `it made more than ${MOST_TRIALS} trials`);
      demand(step >= 0 && step <= maxStep, `it tried the step ${step}, outside [0, ${maxStep}]`);
      return f(step);
    };
  const line: Line = {
    value: phi(0),
    slope: slopeAt(0),
    initialStep: 1,
    maxStep,
    valueAt: guarded(phi),
    slopeAt: guarded(slopeAt),
  };
  return rule.create().search(line);
}

function stepOf(result: StepResult): number {
  demand("step" in result, "it found no step, though there is one");
  demand(result.step > 0 && result.step < Infinity, `it gave the step ${result.step}`);
  return result.step;
}

/** Throws a `ConformanceError` unless the step rule keeps the promises of `StepRule`. */
export function checkStepRule(rule: StepRule): void {
  const parabola = (step: number): number => (step - 3) ** 2;
  const slope = (step: number): number => 2 * (step - 3);
  const walled =
    (wall: number, beyond: number) =>
    (f: (step: number) => number) =>
    (step: number): number =>
      step > wall ? beyond : f(step);
  verify(rule, {
    "It finds a positive step on a parabola": () => stepOf(search(rule, parabola, slope)),
    "It stays within maxStep": () =>
      demand(stepOf(search(rule, parabola, slope, 1e-3)) <= 1e-3, "it went beyond 0.001"),
    "It ends where φ is finite": () => {
      for (const beyond of [Number.NaN, Infinity]) {
        const wall = walled(1e-3, beyond);
        demand(stepOf(search(rule, wall(parabola), wall(slope))) <= 1e-3, `it ended where φ is ${beyond}`);
      }
    },
    "It gives up by returning a failure": () => {
      const wall = walled(0, Number.NaN);
      const result = search(rule, wall(parabola), wall(slope));
      demand("failure" in result && typeof result.failure === "string", "it gave a step where there is none");
    },
    "It ends on a line that falls for ever": () =>
      search(
        rule,
        (step) => -step,
        () => -1,
      ),
    [STATELESS]: () =>
      demandRepeatable(() =>
        search(
          rule,
          (step) => parabola(100 * step),
          (step) => 100 * slope(100 * step),
        ),
      ),
  });
}
