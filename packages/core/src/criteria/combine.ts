import { checkPlugin } from "@karush/options";
import type { Stop, StoppingCriterion } from "./criterion.js";

type Decision = (stops: Stop[]) => Stop | undefined;

/** Every part sees every iterate, so that those with a memory stay in step. */
function combine(name: string, parts: readonly StoppingCriterion[], decide: Decision): StoppingCriterion {
  if (parts.length === 0) throw new TypeError(`${name} needs at least one criterion`);
  for (const part of parts) checkPlugin(`Each argument of ${name}`, part ?? null);
  const tolerances = parts.flatMap((part) => part.tolerance ?? []);
  return {
    name: `${name}(${parts.map((part) => part.name).join(", ")})`,
    tolerance: tolerances.length > 0 ? Math.max(...tolerances) : undefined,
    create() {
      const tests = parts.map((part) => part.create());
      return { test: (progress) => decide(tests.flatMap((each) => each.test(progress) ?? [])) };
    },
  };
}

/** Stops when one of the criteria does. If several do, the first speaks. */
export function anyOf(...criteria: StoppingCriterion[]): StoppingCriterion {
  return combine("anyOf", criteria, (stops) => stops[0]);
}

/** Stops when all the criteria do at the same iterate, with the status of the first. */
export function allOf(...criteria: StoppingCriterion[]): StoppingCriterion {
  return combine("allOf", criteria, (stops) =>
    stops.length < criteria.length
      ? undefined
      : { status: stops[0].status, message: stops.map((stop) => stop.message).join(". ") },
  );
}
