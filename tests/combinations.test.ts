import { testProblems } from "@karush/testkit";
import * as k from "karush";
import { expect, test } from "vitest";
import { expectClose } from "./support/index.js";

const hessians = [k.exactHessian(), k.finiteDifferenceHessian(), k.bfgs(), k.sr1(), k.lbfgs()];
const steps = [k.fixedStep(0.2), k.optimalStep(), k.armijo(), k.wolfe()];
const acceptances = [k.filter(), k.l1Merit()];
const convex = k.readMod("var x := 1; var y := -1; minimize f: exp(x) - x + (y - x - 1)^2 / 2;");
const named = (...parts) => parts.map((part) => part?.name ?? "").join(" ");

const directions = [
  [k.steepest()],
  [k.conjugateGradient()],
  ...hessians.flatMap((hessian) =>
    [k.newtonDirection, k.modifiedNewton, k.quasiNewton].map((make) => [make({ hessian }), hessian]),
  ),
];

test.each(
  directions.flatMap(([direction, hessian]) => steps.map((step) => [named(direction, hessian, step), direction, step])),
)("descent with %s", (_, direction, step) => {
  const result = k.solve(convex, { method: k.descent({ direction, step }) });
  expect(result.status, result.message).toBe("optimal");
  expectClose(result.x, [0, 1]);
});

test.each(hessians.map((hessian) => [hessian.name, hessian]))("trust-region Newton with %s", (_, hessian) => {
  for (const { problem, objective } of testProblems().filter(({ name }) => !name.startsWith("hs"))) {
    const result = k.solve(problem, { method: k.trustRegionNewton({ hessian }) });
    expect(result.status, result.message).toBe("optimal");
    expectClose([result.objective], [objective]);
  }
});

const globalizations = acceptances.flatMap((acceptance) => [
  k.trustRegion({ acceptance }),
  k.barrier({ acceptance }),
  ...steps.slice(1).map((step) => k.lineSearch({ step, acceptance })),
]);
const constrained = testProblems().filter(({ name }) => ["hs14", "hs35", "hs43", "hs71"].includes(name));

test.each(
  globalizations.flatMap((globalization) =>
    hessians.flatMap((hessian) =>
      [k.activeSet(), k.interiorPoint()].map((qp) => [
        named(globalization, hessian, qp),
        { globalization, hessian, qp },
      ]),
    ),
  ),
)("SQP with %s", (_, options) => {
  for (const { name, problem, x } of constrained) {
    const result = k.solve(problem, { method: k.sqp(options) });
    expect(result.status, `${name}: ${result.message}`).toBe("optimal");
    expectClose(result.x, x, 1e-5);
  }
});

test("a quasi-Newton model never asks for second derivatives", () => {
  for (const { problem } of testProblems())
    expect(k.solve(problem, { method: k.sqp({ hessian: k.bfgs() }) }).evaluations.hessian).toBe(0);
});

test("a combination that cannot work is refused before any evaluation", () => {
  const untouched = { minimize: () => expect.unreachable(), start: [0] };
  expect(() => k.solve({ ...untouched, bounds: { lower: 0 } }, { method: k.descent() })).toThrow(/unconstrained/);
  expect(() => k.solve(untouched, { method: k.sqp({ hessian: k.exactHessian() }) })).toThrow(/needs the Hessian/);
  expect(() => k.solve(untouched, { method: k.sqp({ qp: k.kktSolver() }) })).toThrow(/equalities alone/);
  expect(() => k.sqp({ hessian: k.bfgs })).toThrow(/call the factory/);
});
