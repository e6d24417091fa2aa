import { describeUndefined, Evaluator, type Point, type Problem } from "@karush/problem";
import { callsOf, type Together } from "@karush/problem/internal";
import type { Criterion, Progress, Stop } from "../criteria/criterion.js";
import type { Ending, MethodContext, MethodRun, Step } from "../method.js";
import type { Watcher } from "../observer.js";
import type { SolveOptions } from "../options.js";
import type { Result } from "../result.js";
import { reviveWarmStart } from "../saved/json.js";
import { findFeasible } from "../verdict/feasible-point.js";
import { ErrorGauge } from "../verdict/kkt-error.js";
import type { Verdict } from "../verdict/terms.js";
import { Budget, type Clock } from "./budget.js";
import { conclude } from "./conclusion.js";
import { createContext } from "./context.js";
import { Examiner, UNEXAMINED } from "./examiner.js";
import { History } from "./history.js";
import { Iterate } from "./iterate.js";
import { report } from "./report.js";
import { Runaway } from "./runaway.js";
import { evaluateStart, lowerNearby, placeStart } from "./start.js";
import { WorkspaceCache } from "./workspace-cache.js";

const CONVERGED: Stop = { status: "optimal", message: "The KKT error is within the tolerance" };
const SETTLED: Stop = { status: "stalled", message: "The iterates have settled" };

/** What a run is given by the solve that it serves. */
export interface Setting {
  readonly clock: Clock;
  readonly criterion: Criterion | undefined;
  readonly watchers: readonly Watcher[];
  /** The set-up that a prepared solver keeps. */
  readonly kept?: Map<string, unknown>;
  readonly together?: Together;
  /** Whether the solve that this one serves has run out of time or evaluations. */
  readonly interrupted?: () => boolean;
}

/** The loop that measures, tells observers, tests for stopping, and asks the method for the next iterate. */
export class Run {
  private readonly budget: Budget;
  private readonly context: MethodContext;
  private readonly iterate: Iterate;
  private readonly history: History;
  private readonly runaway: Runaway;
  private readonly method: MethodRun;
  private readonly examiner: Examiner;
  private iterations: number;
  private begun = false;
  private lastStep: Step = {};
  /** The reason to stop at the current iterate, if there is one. */
  private stop: Stop | Ending | undefined;
  /** That reason, if it is the user's own criterion. */
  private userStop: Stop | undefined;

  /** A run that goes on from an `earlier` result carries on its counts. */
  constructor(
    problem: Problem,
    options: SolveOptions,
    private readonly setting: Setting,
    earlier?: Result,
  ) {
    const evaluator = new Evaluator(problem, options.maxEvaluations);
    callsOf(evaluator).batch = setting.together;
    if (earlier) Object.assign(evaluator.counts, earlier.evaluations);
    this.iterations = earlier?.iterations ?? -1;
    const warmStart = earlier ?? (options.warmStart && reviveWarmStart(options.warmStart));
    const gauge = new ErrorGauge(evaluator);
    this.budget = new Budget(options, evaluator, setting.clock, setting.interrupted);
    const cache = new WorkspaceCache(setting.kept);
    this.context = createContext(evaluator, gauge, this.budget, options, warmStart, cache);
    placeStart(evaluator, warmStart, this.context.point);
    this.iterate = new Iterate(this.context, gauge);
    this.history = new History(problem.start.length, this.context.tolerance);
    this.runaway = new Runaway(evaluator);
    this.method = options.method.create(this.context);
    cache.close();
    this.examiner = new Examiner(this.context, this.iterate, this.method);
  }

  /** Goes to the next iterate, the start being the first. Gives the result if there is no next one. */
  advance(): Result | undefined {
    if (!this.begun) return this.begin();
    const early = !this.stop && this.isSettling() ? this.certify(SETTLED) : undefined;
    if (early?.outcome === "optimal") return this.finish(SETTLED, early);
    if (early && this.context.evaluator.derivativeSource !== "exact") {
      if (this.leaveForBetter(SETTLED, early)) return undefined;
      this.sharpenDerivatives(SETTLED, early);
    }
    if (!this.stop && this.history.feasibilityStagnated && this.leaveForFeasible()) return undefined;
    const ending = this.stop ?? this.step();
    if (!ending) return undefined;
    const verdict = this.certify(ending);
    if (this.leaveForBetter(ending, verdict)) return undefined;
    if (this.sharpenDerivatives(ending, verdict)) return this.advance();
    if (this.leaveStart(ending, verdict)) return undefined;
    if (this.recover(ending, verdict)) return this.advance();
    return this.finish(ending, verdict);
  }

  /** Ends at the current iterate, without a verdict on it. */
  abandon(): Result {
    const { point } = this.context;
    if (!this.begun) {
      point.objective = Number.NaN;
      point.constraints.fill(Number.NaN);
    }
    return this.finish(this.budget.forbids(-1) ?? SETTLED, UNEXAMINED);
  }

  progress(): Progress {
    const { point, evaluator } = this.context;
    return {
      iteration: this.iterations,
      x: point.x.slice(),
      objective: evaluator.sign * point.objective,
      kkt: this.iterate.peek(),
      error: this.iterate.error.total,
      stepLength: this.history.stepLength,
      stepSize: this.lastStep.size,
      note: this.lastStep.note ?? "",
      evaluations: { ...evaluator.counts },
      seconds: this.budget.seconds,
    };
  }

  private begin(): Result | undefined {
    this.begun = true;
    const trouble = evaluateStart(this.context.evaluator, this.context.point);
    if (!trouble) return this.arrive({});
    return this.finish(this.budget.spent() ?? { status: "evaluation-error", message: trouble }, UNEXAMINED);
  }

  /** Asks the method for the next iterate. Gives the reason if there is none. */
  private step(): Stop | Ending | undefined {
    const outcome = this.method.step();
    if (this.iterate.verify() && !outcome.status) return this.arrive(outcome);
    this.iterate.measure();
    if (outcome.status) return this.budget.spent() ?? this.runaway.review(outcome);
    const message = describeUndefined(this.context.problem, this.context.point);
    return this.budget.spent() ?? { status: "evaluation-error", message };
  }

  /** Makes the point the next iterate: measures it, tells the observers, and tests whether to stop there. */
  private arrive(step: Step): undefined {
    const { iterate, history } = this;
    const { point, tolerance } = this.context;
    this.iterations++;
    this.lastStep = step;
    iterate.accept();
    this.examiner.forget();
    history.record(point, iterate.error);
    for (const watcher of this.setting.watchers) watcher.observe(this.progress());
    const converged = iterate.error.total <= tolerance ? CONVERGED : undefined;
    const endless = this.runaway.follow(point, iterate.error);
    this.userStop = this.setting.criterion?.test(this.progress());
    this.stop =
      (this.setting.criterion ? this.userStop : converged) ??
      endless ??
      history.stall(!!this.method.secondDerivatives) ??
      this.budget.forbids(this.iterations);
    return undefined;
  }

  /** Whether the iterate may be as close as rounding allows. After a move by the core, the method first has its turn. */
  private isSettling(): boolean {
    return this.history.isSettling || (this.lastStep.note !== "curvature" && this.examiner.isUnresolved());
  }

  private certify({ status }: Stop | Ending): Verdict {
    const lost = status === "infeasible" || (this.isStall(status) && !this.history.metFeasible);
    return (lost ? this.examiner.seekFeasible() : undefined) ?? this.examiner.certify(status === "stalled");
  }

  /** Before a failure is believed, turns to more accurate differences. False if there are none. */
  private sharpenDerivatives({ status }: Stop | Ending, verdict: Verdict): boolean {
    const open = status === "optimal" || this.isStall(status);
    if (!open || verdict.outcome === "optimal" || this.budget.forbids(this.iterations)) return false;
    if (!this.iterate.sharpen(this.examiner.isMisled(verdict))) return false;
    this.examiner.forget();
    this.method.restart?.();
    this.resume();
    return true;
  }

  /** Goes on from a better point that the certifier has found. */
  private leaveForBetter({ status }: Stop | Ending, { better }: Verdict): boolean {
    const open = status === "optimal" || this.isStall(status) || (status === "infeasible" && !this.history.metFeasible);
    return open && this.goOnFrom(better, this.history.metFeasible ? "curvature" : "projection");
  }

  /** Goes on from a feasible point that is no worse in the objective, if Newton's steps find one. */
  private leaveForFeasible(): boolean {
    const { point } = this.context;
    const found = this.method.restart && findFeasible(this.context, point);
    return !!found && found.objective <= point.objective && this.goOnFrom(found, "projection");
  }

  /** Lets a method that has stalled short of a solution try its other way. */
  private recover({ status }: Stop | Ending, { outcome }: Verdict): boolean {
    if (!this.isStall(status) || outcome !== "not-stationary" || this.budget.forbids(this.iterations)) return false;
    if (!this.method.recover?.()) return false;
    this.resume();
    return true;
  }

  private resume(): void {
    this.history.idle = 0;
    this.stop = undefined;
  }

  /** Starts are often special points, on a kink or a branch, where the derivatives mislead. */
  private leaveStart({ status }: Stop | Ending, { outcome }: Verdict): boolean {
    const stuck = this.isStall(status) && outcome === "not-stationary" && !this.history.hasMoved;
    return stuck && !!this.method.restart && this.goOnFrom(lowerNearby(this.context), "perturbation");
  }

  private isStall(status: Result["status"]): boolean {
    return status === "stalled" && !this.userStop;
  }

  private goOnFrom(point: Point | undefined, note: string): boolean {
    if (!point || !this.method.restart || this.budget.forbids(this.iterations)) return false;
    if (!this.iterate.moveTo(point)) return false;
    this.method.restart();
    this.arrive({ note });
    return true;
  }

  private finish(ending: Stop | Ending, verdict: Verdict): Result {
    if (verdict.polish) this.iterate.polish(verdict.polish);
    const { status, message } = conclude(
      ending,
      verdict,
      this.budget.forbids(this.iterations),
      this.history.metFeasible,
    );
    return report(this.context, this.iterate, this.history, {
      status,
      message,
      secondOrder: verdict.kind,
      iterations: Math.max(this.iterations, 0),
      seconds: this.budget.seconds,
      memory: this.method.save?.() ?? {},
      conflict: (ending as Ending).conflict,
    });
  }
}
