import { type Problem, type Progress, type Result, type SolveOptions, solveAsync } from "karush";

/** A solve, with what a report draws of it. */
export interface Recording {
  readonly label: string;
  readonly result: Result;
  /** The iterates. They keep x only if there are two variables. */
  readonly path: readonly Progress[];
}

/** Solves, so that Ctrl-C ends the solve at its next iterate and not the process. */
export async function record(label: string, problem: Problem, options: SolveOptions): Promise<Recording> {
  const signal = { aborted: false };
  const abort = (): void => {
    signal.aborted = true;
  };
  const path: Progress[] = [];
  const nowhere = new Float64Array(0);
  const onProgress = (progress: Progress): number =>
    path.push(progress.x.length === 2 ? progress : { ...progress, x: nowhere });
  process.once("SIGINT", abort);
  try {
    return { label, path, result: await solveAsync(problem, { ...options, signal, onProgress }) };
  } finally {
    process.off("SIGINT", abort);
  }
}
