import type { Problem } from "@karush/problem";
import { noteParameters, type Posed, pose, type Reduction } from "@karush/problem/internal";
import type { MethodContext } from "../method.js";
import { checkOptions, type SolveOptions, type WarmStart } from "../options.js";
import type { Result } from "../result.js";
import { Budget } from "./budget.js";
import { postsolve, presolve } from "./postsolve.js";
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

/** One solve. That is one run, unless a probed pattern misses entries, or a presolved problem leads to no solution. */
export class Solving {
  private reduction: Reduction | undefined = this.setting.kept ? undefined : presolve(this.posed.problem, this.options);
  run = new Run(this.reduction?.problem ?? this.posed.problem, this.options, this.setting, this.reduction);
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
    const resumption = this.#postsolve(result);
    const open = result.status !== "limit" && result.status !== "aborted";
    if (!isWidened && !(open && (resumption || posed.widen?.(result.x)))) return this.#finish(result);
    this.run = new Run(
      posed.problem,
      { ...this.options, warmStart: resumption ?? result },
      this.setting,
      undefined,
      result,
    );
    return this.advance();
  }

  complete(): Result {
    let result: Result | undefined;
    while (!result) result = this.advance();
    return result;
  }

  abandon(): Result {
    const result = this.run.abandon();
    this.#postsolve(result);
    return this.#finish(result);
  }

  #postsolve(result: Result): WarmStart | undefined {
    const { reduction } = this;
    this.reduction = undefined;
    return reduction && postsolve(this.posed.problem, reduction, result, this.options);
  }

  #finish(result: Result): Result {
    Object.assign(result.evaluations, { constraints: result.evaluations.constraints + this.posed.probes });
    noteParameters(result.x, this.posed.problem.parameters);
    for (const watcher of this.setting.watchers) watcher.finish?.(result);
    return result;
  }
}
