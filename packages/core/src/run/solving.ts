import type { Problem } from "@karush/problem";
import { noteParameters, type Posed, pose, type Reformulation, structureOf } from "@karush/problem/internal";
import type { MethodContext } from "../method.js";
import { checkOptions, type SolveOptions, type WarmStart } from "../options.js";
import type { Result } from "../result.js";
import { reviveWarmStart } from "../saved/json.js";
import { Budget } from "./budget.js";
import { postsolve } from "./postsolve.js";
import { Run, type Setting } from "./run.js";

/** A probed pattern that misses entries, or a norm that vanishes, may keep a run from ending. They are sought after this many iterations, and at each doubling. */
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

/** One solve. That is one run, unless a probed pattern misses entries, a norm vanishes, or a reformulation fails. */
export class Solving {
  private readonly structure = this.options.method.removes && structureOf(this.posed.problem);
  private lifter = this.structure?.lifter(this.posed.problem);
  private form: Reformulation | undefined;
  run: Run = this.#begin(this.options.warmStart && reviveWarmStart(this.options.warmStart));
  private advances = 0;

  constructor(
    private readonly posed: Posed,
    private readonly options: SolveOptions,
    private readonly setting: Setting,
  ) {}

  /** Goes to the next iterate, the start being the first. Gives the result if there is no next one. */
  advance(): Result | undefined {
    const isDue =
      (this.posed.widen || this.lifter) &&
      ++this.advances >= FIRST_REVIEW &&
      Number.isInteger(Math.log2(this.advances));
    const isOutgrown = isDue && this.#isOutgrown(this.run.progress().x);
    const result = isOutgrown ? this.run.abandon() : this.run.advance();
    if (!result) return undefined;
    const resumption = this.#postsolve(result);
    const open = result.status !== "limit" && result.status !== "aborted";
    if (!isOutgrown && !(open && this.#isOutgrown(result.x))) {
      if (!open || !resumption) return this.#finish(result);
      if (this.form?.lift) this.lifter = undefined;
    }
    this.run = this.#begin(resumption ?? result, result);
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

  /** Users' own plugins expect every variable that was posed, and so do warm starts and a kept set-up. */
  #begin(warmStart?: WarmStart, earlier?: Result): Run {
    const { options, setting } = this;
    const { problem } = this.posed;
    const mayPresolve = options.method.removes !== "kinks" && !options.stop && !warmStart && !setting.kept;
    this.form = this.lifter?.near(warmStart?.x) ?? (mayPresolve ? this.structure?.presolve(problem) : undefined);
    return new Run({ problem, form: this.form, warmStart, earlier }, options, setting);
  }

  /** Whether the run's problem no longer suits the point x. */
  #isOutgrown(x: Float64Array): boolean {
    return !!this.posed.widen?.(x) || (this.lifter?.near(x) ?? this.form) !== this.form;
  }

  #postsolve(result: Result): WarmStart | undefined {
    return this.form && postsolve(this.posed.problem, this.form, result, this.options);
  }

  #finish(result: Result): Result {
    Object.assign(result.evaluations, { constraints: result.evaluations.constraints + this.posed.probes });
    noteParameters(result.x, this.posed.problem.parameters);
    for (const watcher of this.setting.watchers) watcher.finish?.(result);
    return result;
  }
}
