import type { Point } from "@karush/problem";
import type { MethodRun } from "../method.js";
import type { Verdict } from "../verdict/verdict.js";
import { NEARLY_SOLVED } from "./examiner.js";
import type { History } from "./history.js";
import type { Iterate } from "./iterate.js";
import type { Occasion } from "./phase.js";

/** A point to go on from, or the phase in which to go on from the same one. */
export type Proposal = Point | "step" | "judge";

/** Finds a way on from a point that has earned no claim. It tries one remedy at a time, and gives nothing when none is left. */
export class Recovery {
  constructor(
    private readonly iterate: Iterate,
    private readonly history: History,
    private readonly method: MethodRun,
  ) {}

  propose(occasion: Occasion, verdict: Verdict): Proposal | undefined {
    if (occasion === "user" || occasion === "limit") return undefined;
    if (occasion === "growth" || occasion === "stagnation")
      return this.#betterPoint(verdict, this.iterate.context.point.objective) ?? "step";
    // A method that is converging loses more by a restart than it gains by one step of the certifier's.
    const isConverging = occasion === "convergence" && verdict.outcome !== "doubtful";
    if (isConverging && this.iterate.context.evaluator.derivativeSource === "exact") return "step";
    const proposal = verdict.outcome !== "unproved" ? this.#betterPoint(verdict) : undefined;
    const remedy = proposal ?? this.#sharpen(occasion, verdict) ?? this.#betterPoint(verdict);
    if (remedy || verdict.outcome === "doubtful") return remedy;
    return isConverging || this.method.recover?.() ? "step" : undefined;
  }

  /** The verdict's better point. Far from stationary it is taken only at the start, which is often on a kink or a branch. */
  #betterPoint({ better, distance = 0 }: Verdict, highest: number = Infinity): Point | undefined {
    if (!better || !this.method.restart || better.objective > highest) return undefined;
    if (distance > NEARLY_SOLVED && this.history.hasMoved) return undefined;
    return this.iterate.context.evaluator.refresh(better) ? better : undefined;
  }

  /** Corrects sizes that were offsets, turns to more accurate differences, or else measures the noise of exact functions. */
  #sharpen(occasion: Occasion, { modelMismatch }: Verdict): Proposal | undefined {
    const { evaluator, point } = this.iterate.context;
    // The certifier has looked at other points since, and the evaluator refines its differences for the last.
    if (!this.iterate.verify()) return undefined;
    const isResized = occasion === "failure" && evaluator.sizes.removeOffsets(point.x);
    if (isResized || evaluator.refineDifferences()) {
      if (modelMismatch && !isResized) evaluator.refineDifferences();
      if (!this.iterate.verify()) return undefined;
      this.iterate.accept();
      this.method.restart?.();
      return "step";
    }
    if (evaluator.derivativeSource !== "exact" || evaluator.noise.holdsAt(point)) return undefined;
    evaluator.noise.measure(point);
    return "judge";
  }
}
