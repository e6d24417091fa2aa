import type { Problem } from "@karush/problem";

/** All of a problem but its functions. */
export type Outline = Pick<
  Problem,
  "sense" | "start" | "startMultipliers" | "bounds" | "constraintBounds" | "variableName" | "constraintName"
>;
