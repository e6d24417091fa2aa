import type { Method } from "@karush/core";
import { checkAtLeast, checkKeys } from "@karush/options";
import { createSearch, FIRST_STEP, LAST_STEP } from "./search.js";

/** Options of `directSearch`. Both are shares of the variables' sizes. */
export interface DirectSearchOptions {
  /** The first step along each direction. @default 0.1 */
  readonly firstStep?: number;
  /** The search ends once no step of this length helps. @default 1e-10 */
  readonly lastStep?: number;
}

/**
 * Steps by comparing the objective's values, so it may have kinks, jumps or walls. These are the line searches of Fasano,
 * Liuzzi, Lucidi and Rinaldi (2014), along the axes and along a dense set of directions. Each trial returns to the constraints.
 */
export function directSearch(options: DirectSearchOptions = {}): Method {
  checkKeys("directSearch", options, ["firstStep", "lastStep"]);
  const { firstStep = FIRST_STEP, lastStep = LAST_STEP } = options;
  checkAtLeast("directSearch: lastStep", lastStep, Number.MIN_VALUE);
  checkAtLeast("directSearch: firstStep", firstStep, lastStep);
  return { name: "direct-search", create: (context) => createSearch(context, firstStep, lastStep) };
}
