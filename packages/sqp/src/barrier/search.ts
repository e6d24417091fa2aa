import type { MethodContext, Step } from "@karush/core";
import { addScaled, columnDot, dot, floats, maxNorm, scaleInto, stepFrom } from "@karush/linalg";
import { ROUNDING_OF_SUM } from "@karush/linalg/internal";
import type { Point } from "@karush/problem";
import { type Acceptor, type Merit, type Standing, successRatio } from "../acceptance/acceptance.js";
import { TrialPoint } from "../globalization/trial.js";
import type { Scales } from "../scaling/scaling.js";
import type { Interior } from "./interior.js";
import type { NewtonSystem } from "./newton-system.js";

/** Backtracking ends at this share of the longest step. */
const LEAST_STEP = 1e-7;

/** This many steps in a row that are cut below this share of the longest are a crawl, which restoration ends. */
const MOST_CRAWLING = 5;
const CRAWL = 0.01;

/** A whole step that changes the barrier function by less than this share may be judged by the KKT error. */
const NEAR = 1e-6;

/** The line search along a barrier step. */
export class BarrierSearch {
  /** c − s at the current point, once `measure` has been called. */
  readonly residuals: Float64Array = floats(this.system.y.length);
  private readonly trial = new TrialPoint(this.context);
  private readonly trialResiduals: Float64Array = floats(this.system.y.length);
  /** How far the variables are outside their true bounds. There the functions are extended linearly, and never called. */
  private readonly overhang: Float64Array = floats(this.context.point.x.length);
  /** What the point last measured adds to the variables and slacks. */
  private readonly moves: Float64Array = floats(this.interior.values.length);
  private crawling = 0;

  constructor(
    private readonly context: MethodContext,
    private readonly scales: Scales,
    private readonly interior: Interior,
    private readonly system: NewtonSystem,
  ) {}

  /** The barrier function and the violation at the current point. */
  measure(): Standing {
    return this.standingAt(this.context.point, 0, this.residuals);
  }

  /** Backtracks from the longest step that stays inside. */
  run(acceptor: Acceptor, { objective, violation }: Standing): Step | undefined {
    const { system, context, crawling } = this;
    const longest = this.interior.room(system.direction);
    const rate = system.slope();
    const largestMultiplier = maxNorm(system.y);
    const least = crawling >= MOST_CRAWLING && !context.isFeasible(context.point) ? CRAWL : LEAST_STEP;
    for (let step = longest; step >= least * longest && !context.interrupted(); step /= 2) {
      const [slope, relief] = [step * rate, step * violation];
      const merit = acceptor.merit({ objective, violation, slope, curvature: 0, relief, largestMultiplier });
      const standing = this.visit(step);
      this.crawling = step < CRAWL * longest ? crawling + 1 : 0;
      if (this.accept(merit, standing, step)) return { note: system.shift > 0 ? "shifted" : undefined, size: step };
      // Near a solution, rounding and the shift of dependent constraints can outweigh what a Newton step gains.
      const near = step === 1 && standing && Math.abs(standing.objective - objective) <= NEAR * Math.abs(objective);
      if (near && this.take(step, context.errorAt(context.point) / 2)) return { size: step };
      if (step < longest || !standing || standing.violation <= violation) continue;
      // The second-order correction solves again, for the residuals that the longest step has left.
      addScaled(this.trialResiduals, step, this.residuals);
      system.solve(this.trialResiduals);
      const size = this.interior.room(system.direction);
      if (this.accept(merit, this.visit(size), size)) return { note: "corrected", size };
      system.solve(this.residuals);
    }
    return undefined;
  }

  /** Measures a point together with the slacks after this step, and writes c − s. */
  private standingAt({ x, objective, constraints }: Point, step: number, residuals: Float64Array): Standing {
    const { overhang, moves, scales, interior } = this;
    const { values } = interior;
    const { gradient, normals } = this.context.point;
    const n = x.length;
    scaleInto(this.system.direction, step, moves);
    for (let j = 0; j < n; j++) overhang[j] = values[j] + moves[j] - x[j];
    const outside = maxNorm(overhang) > 0;
    for (let i = 0; i < residuals.length; i++) {
      const value = constraints[i] + (outside ? columnDot(normals, i, overhang) : 0);
      residuals[i] = scales.constraints[i] * value - (values[n + i] + moves[n + i]);
    }
    if (step > 0) interior.follow(moves, residuals);
    let violation = 0;
    for (let i = 0; i < residuals.length; i++)
      violation += Math.max(0, Math.abs(residuals[i]) - ROUNDING_OF_SUM * (1 + Math.abs(values[n + i] + moves[n + i])));
    const extended = objective + (outside ? dot(gradient, overhang) : 0);
    return { objective: scales.objective * extended + interior.barrier(moves), violation };
  }

  private visit(step: number): Standing | undefined {
    const { point } = this.trial;
    stepFrom(this.interior.values, step, this.system.direction, point.x);
    return this.context.evaluator.values(point) ? this.standingAt(point, step, this.trialResiduals) : undefined;
  }

  private accept(merit: Merit, standing: Standing | undefined, step: number): boolean {
    if (!standing || successRatio(merit, standing) < 0 || !this.take(step)) return false;
    merit.taken?.();
    return true;
  }

  private take(step: number, mostError?: number): boolean {
    const { system } = this;
    if (!this.trial.take(system.multipliersAfter(step), mostError)) return false;
    addScaled(system.y, step, system.change);
    this.interior.move(this.moves, system.direction);
    return true;
  }
}
