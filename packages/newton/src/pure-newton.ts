import { type Method, requireUnconstrained } from "@karush/core";
import { descent } from "@karush/descent";
import { fixedStep } from "@karush/linesearch";
import { type NewtonOptions, newtonDirection } from "./directions.js";

/** Newton's direction with a step of 1. It goes to saddles and maxima too; `secondOrder` says what it reached. */
export function pureNewton(options: NewtonOptions = {}): Method {
  const method = descent({ direction: newtonDirection(options), step: fixedStep(1), escapeSaddles: false });
  return {
    name: "pure-newton",
    create(context) {
      requireUnconstrained("pure-newton", context.problem);
      return method.create(context);
    },
  };
}
