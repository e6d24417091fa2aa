import { expect, test } from "vitest";
import { handover } from "../src/run/handover.js";
import { partsAt, solveWith } from "./support.js";

test("the second run takes over when it is due", () => {
  const { context } = partsAt("var x := 1; minimize f: x^2;");
  let steps = 0;
  const first = { step: () => ({ size: ++steps }) };
  const second = () => ({ step: () => ({ note: "second" }) });
  const run = handover(context, first, second, () => steps === 3);
  expect(Array.from({ length: 6 }, () => run.step().note).indexOf("second")).toBe(3);
});

/** The notes of a solve whose globalisation stalls once, and whose restoration takes a tenth of the violation a step. */
function restored(scaling, resume) {
  const restarts = [];
  const create = () => {
    let steps = 0;
    return {
      resume,
      restart: () => restarts.push(steps),
      step: () => (steps++ === 0 ? { status: "stalled" } : { note: "back" }),
    };
  };
  const restoration = {
    name: "tenths",
    create: ({ point, evaluator }) => ({
      step() {
        point.x[0] = point.x[0] < 0.2 ? 0 : 0.9 * point.x[0];
        return evaluator.values(point) && evaluator.derivatives(point) && { note: "restoration" };
      },
    }),
  };
  const parts = { globalization: { name: "once", create }, restoration, scaling };
  const { notes } = solveWith("var x := 1; var y := 1; minimize f: y^2; s.t. c: x <= 0;", parts, { maxIterations: 30 });
  return { steps: notes.indexOf("back") - 1, restarts: restarts.filter((steps) => steps === 1).length };
}

test("restoration hands the point back at half its violation", () =>
  expect(restored()).toEqual({ steps: 7, restarts: 0 }));

test("when the scales change, that half is measured anew", () => {
  let calls = 0;
  const scaling = {
    name: "late",
    create: () => ({ adapt: (_, { constraints }) => ++calls === 3 && !!constraints.fill(1e-3) }),
  };
  expect(restored(scaling)).toEqual({ steps: 2 + 7, restarts: 1 });
});

test("a globalisation that refuses every point gets a feasible one, and starts afresh", () => {
  expect(restored(undefined, () => false)).toEqual({ steps: 17, restarts: 1 });
});

test("a run that takes over from one that is lost at an infeasible point begins at the start", () => {
  const { context } = partsAt("var x := 1; minimize f: x; s.t. c: x^2 <= 4;");
  const startsAt = (x) => {
    context.point.x[0] = 1;
    const run = handover(context, { step: () => ({}) }, () => ({ step: () => ({}) }));
    context.point.x[0] = x;
    context.evaluator.values(context.point);
    run.recover();
    run.step();
    return context.point.x[0];
  };
  expect([startsAt(-1), startsAt(1e6)]).toEqual([-1, 1]);
});
