import type { Line, LineSearcher, StepResult, StepRule } from "@karush/linesearch";
import { demand, demandIndependent, STATELESS, verify } from "../conformance.js";

/** A search that needs more values than this is taken never to end. */
const MOST_TRIALS = 10_000;

/** As many searches as a solve has iterations must leave no more than this share of the way. */
const MOST_SEARCHES = 3000;
const NEAR_MINIMUM = 0.01;

function search(
  searcher: LineSearcher,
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
  return searcher.search(line);
}

function searchParabola(searcher: LineSearcher, centre: number): StepResult {
  const steepness = 1e8;
  return search(
    searcher,
    (step) => steepness * (step - centre) ** 2,
    (step) => 2 * steepness * (step - centre),
  );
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
    "It finds a positive step on a parabola": () => stepOf(search(rule.create(), parabola, slope)),
    "It stays within maxStep": () =>
      demand(stepOf(search(rule.create(), parabola, slope, 1e-3)) <= 1e-3, "it went beyond 0.001"),
    "It ends where φ is finite": () => {
      for (const beyond of [Number.NaN, Infinity]) {
        const wall = walled(1e-3, beyond);
        demand(stepOf(search(rule.create(), wall(parabola), wall(slope))) <= 1e-3, `it ended where φ is ${beyond}`);
      }
    },
    "It gives up by returning a failure": () => {
      const wall = walled(0, Number.NaN);
      const result = search(rule.create(), wall(parabola), wall(slope));
      demand("failure" in result && typeof result.failure === "string", "it gave a step where there is none");
    },
    "It ends on a line that falls for ever": () =>
      search(
        rule.create(),
        (step) => -step,
        () => -1,
      ),
    "If it heeds the values at all, its first step lowers φ": () => {
      // The last has φ(1) only just above φ(0), which a test of sufficient decrease with the wrong sign lets through.
      const centres = [3, 1e-3, 0.49999];
      const steps = centres.map((centre) => stepOf(searchParabola(rule.create(), centre)));
      if (steps.every((step) => step === steps[0])) return;
      for (const [k, centre] of centres.entries())
        demand(steps[k] < 2 * centre, `on a parabola that is least at ${centre}, it took the step ${steps[k]}`);
    },
    "Its steps are long enough to get somewhere": () => {
      const searcher = rule.create();
      let x = 1;
      // Newton's direction on x², along which a step of 1 ends at the minimum. A step beyond that is not short.
      for (let round = 0; round < MOST_SEARCHES && x > NEAR_MINIMUM; round++)
        x *=
          1 -
          stepOf(
            search(
              searcher,
              (step) => (x - step * x) ** 2,
              (step) => 2 * x * x * (step - 1),
            ),
          );
      demand(x <= NEAR_MINIMUM, `after ${MOST_SEARCHES} searches, ${x} of the way to the minimum was left`);
    },
    [STATELESS]: () =>
      demandIndependent(function* (other) {
        const searcher = rule.create();
        for (const centre of other ? [50, 70, 90] : [0.3, 0.01, 0.2]) yield searchParabola(searcher, centre);
      }),
  });
}
