// The textbook's methods, side by side on one problem, under the textbook's combined stopping test.
import * as k from "karush";

const problem = k.readMod("var x := 2; var y := 1; minimize cost: exp(x) - x + 2 * (y - x)^2;");
const stop = k.anyOf(
  k.optimality(1e-8),
  k.allOf(k.valueStagnation(1e-15), k.stepStagnation(1e-12)),
  k.iterationLimit(2000),
);

const methods = {
  "gradient, fixed step": k.descent({ direction: k.steepest(), step: k.fixedStep(0.1) }),
  "gradient, optimal step": k.descent({ direction: k.steepest(), step: k.optimalStep() }),
  "gradient, sufficient decrease": k.descent({ direction: k.steepest(), step: k.armijo() }),
  "pure Newton": k.pureNewton(),
  "Newton-type": k.descent({ direction: k.quasiNewton({ hessian: k.bfgs() }) }),
  "local SQP": k.localSqp(),
};

export const results = Object.entries(methods).map(([name, method]) => {
  const { status, objective, iterations } = k.solve(problem, { method, stop });
  return { name, status, objective, iterations };
});
console.table(results);
