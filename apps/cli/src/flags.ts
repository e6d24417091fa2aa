import type { SolveOptions } from "karush";
import type { Catalogue, Choices } from "./strategies/catalogue.js";

/** The flags that say what the problem is. */
export interface ProblemFlags {
  readonly minimize?: string;
  readonly maximize?: string;
  readonly subjectTo?: readonly string[];
  readonly relax?: boolean;
}

/** The flags that say when to stop. */
export interface LimitFlags
  extends Pick<SolveOptions, "tolerance" | "maxIterations" | "maxEvaluations" | "maxSeconds"> {
  readonly stop?: readonly string[];
}

/** The flags of every command that solves. */
export interface RunFlags extends ProblemFlags, LimitFlags {
  readonly start?: string;
  readonly warmStart?: string;
  readonly plugin?: readonly string[];
  readonly json?: boolean;
  readonly report?: string;
}

/** The flags of `karush solve`. */
export interface SolveFlags extends RunFlags, Choices {
  readonly observer?: readonly string[];
  readonly trace?: string;
  readonly save?: string;
  readonly quiet?: boolean;
  readonly all?: boolean;
}

/** Reads a number as people type it. Throws, naming `what`, if it is none. */
export function readNumber(what: string, text: string): number {
  const value = text.trim() === "" ? Number.NaN : Number(text.replaceAll("−", "-"));
  if (!Number.isNaN(value)) return value;
  throw new RangeError(
    `${what} must be a number, but is "${text}"${/\d,\d/.test(text) ? ". Write decimals with a point" : ""}`,
  );
}

export function limitOptions(
  { stop, tolerance, maxIterations, maxEvaluations, maxSeconds }: LimitFlags,
  catalogue: Catalogue,
): SolveOptions {
  return { stop: stop && catalogue.stop(stop), tolerance, maxIterations, maxEvaluations, maxSeconds };
}
