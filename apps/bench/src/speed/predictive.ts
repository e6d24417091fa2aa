import { prepare, solve } from "karush";
import { oscillator } from "./oscillator.js";
import { type Comparison, insist, race } from "./timing.js";

/** The controller looks this many steps and seconds ahead, and the loop runs for this many samples. */
const HORIZON = 20;
const DURATION = 2;
const SAMPLES = 40;

/** A closed loop of predictive control: a prepared solver beside cold solves of the same, already built, problems. */
export function warmStart(): Comparison[] {
  const solver = prepare(oscillator(HORIZON, DURATION));
  let state = [0, 1];
  const samples = Array.from({ length: SAMPLES }, () => {
    const parameters = { state };
    const warm = solver.solve({ parameters });
    insist(
      warm.status === "optimal" && Math.abs(warm.objective - solve(solver.problem).objective) < 1e-6,
      "predictive control",
    );
    state = [warm.x[1], warm.x[HORIZON + 2]];
    return { parameters, problem: solver.problem };
  });
  const [own, other] = race(
    () => samples.map(({ parameters }) => solver.solve({ parameters })),
    () => samples.map(({ problem }) => solve(problem)),
  );
  return [{ work: "predictive control, warm", beside: "cold", own: own / SAMPLES, other: other / SAMPLES, unit: "ms" }];
}
