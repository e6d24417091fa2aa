import type { Problem } from "@karush/problem";
import { noteParameters, type Posed } from "@karush/problem/internal";
import type { Progress } from "../criteria/criterion.js";
import type { SolveOptions } from "../options.js";
import type { Result } from "../result.js";
import type { Clock } from "./budget.js";
import { Run, type Setting } from "./run.js";

/** A probed pattern that misses entries may keep a run from ending. It is probed again after this many iterations, and at each doubling. */
const FIRST_REVIEW = 16;

/** Starts the stopping criterion and the observers of one solve. */
export function createSetting(
  problem: Problem,
  options: SolveOptions,
  clock: Clock,
  kept?: Map<string, unknown>,
): Setting {
  const watchers = options.observers?.map((observer) => observer.create(problem)) ?? [];
  return {
    clock,
    criterion: options.stop?.create(),
    watchers,
    kept,
    together: undefined,
    interrupted: undefined,
  };
}

/** One solve. That is one run, unless a probed pattern turns out to miss entries. */
export class Solving {
  private run = new Run(this.posed.problem, this.options, this.setting);
  private advances = 0;
  private due = FIRST_REVIEW;

  constructor(
    private readonly posed: Posed,
    private readonly options: SolveOptions,
    private readonly setting: Setting,
  ) {}

  /** Goes to the next iterate, the start being the first. Gives the result if there is no next one. */
  advance(): Result | undefined {
    const { posed } = this;
    const astray = posed.widen && this.isDue() && posed.widen(this.run.progress().x);
    const result = astray ? this.run.abandon() : this.run.advance();
    if (!result) return undefined;
    const open = result.status !== "limit" && result.status !== "aborted";
    if (!astray && !(open && posed.widen?.(result.x))) return this.finish(result);
    this.run = new Run(posed.problem, this.options, this.setting, result);
    return this.advance();
  }

  complete(): Result {
    for (;;) {
      const result = this.advance();
      if (result) return result;
    }
  }

  abandon(): Result {
    return this.finish(this.run.abandon());
  }

  progress(): Progress {
    return this.run.progress();
  }

  private isDue(): boolean {
    if (++this.advances < this.due) return false;
    this.due *= 2;
    return true;
  }

  private finish(result: Result): Result {
    Object.assign(result.evaluations, { constraints: result.evaluations.constraints + this.posed.probes });
    noteParameters(result.x, this.posed.problem.parameters);
    for (const watcher of this.setting.watchers) watcher.finish?.(result);
    return result;
  }
}
