import type { Problem } from "@karush/problem";
import { noteParameters, type Posed, pose } from "@karush/problem/internal";
import type { MethodContext } from "../method.js";
import { checkOptions, type SolveOptions } from "../options.js";
import type { Result } from "../result.js";
import { Budget } from "./budget.js";
import { Run, type Setting } from "./run.js";

/** A probed pattern that misses entries may keep a run from ending. It is probed again after this many iterations, and at each doubling. */
const FIRST_REVIEW = 16;

/** Starts the stopping criterion and the observers of one solve. */
export function createSetting(problem: Problem, { stop, observers = [] }: SolveOptions, budget: Budget): Setting {
  return { budget, watchers: observers.map((observer) => observer.create(problem)), criterion: stop?.create() };
}

/** Begins a synchronous solve of any kind of problem. It may serve an `outer` one, or use a set-up that was `kept`. */
export function begin(source: unknown, options: SolveOptions, outer?: MethodContext, kept?: Setting["kept"]): Solving {
  const budget = new Budget(options ?? {}, outer?.interrupted);
  const posed = pose(source as Problem, undefined, () => !!budget.halt());
  checkOptions(options);
  return new Solving(posed, options, Object.assign(createSetting(posed.problem, options, budget), { kept }));
}

/** One solve. That is one run, unless a probed pattern turns out to miss entries. */
export class Solving {
  run = new Run(this.posed.problem, this.options, this.setting);
  private advances = 0;

  constructor(
    private readonly posed: Posed,
    private readonly options: SolveOptions,
    private readonly setting: Setting,
  ) {}

  /** Goes to the next iterate, the start being the first. Gives the result if there is no next one. */
  advance(): Result | undefined {
    const { posed } = this;
    const isDue = posed.widen && ++this.advances >= FIRST_REVIEW && Number.isInteger(Math.log2(this.advances));
    const isWidened = isDue && posed.widen?.(this.run.progress().x);
    const result = isWidened ? this.run.abandon() : this.run.advance();
    if (!result) return undefined;
    const open = result.status !== "limit" && result.status !== "aborted";
    if (!isWidened && !(open && posed.widen?.(result.x))) return this.finish(result);
    this.run = new Run(posed.problem, this.options, this.setting, result);
    return this.advance();
  }

  complete(): Result {
    let result: Result | undefined;
    while (!result) result = this.advance();
    return result;
  }

  abandon(): Result {
    return this.finish(this.run.abandon());
  }

  private finish(result: Result): Result {
    Object.assign(result.evaluations, { constraints: result.evaluations.constraints + this.posed.probes });
    noteParameters(result.x, this.posed.problem.parameters);
    for (const watcher of this.setting.watchers) watcher.finish?.(result);
    return result;
  }
}
