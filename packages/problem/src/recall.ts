import { copyInto } from "@karush/linalg";
import { isSame } from "./differences/memo.js";
import { isSealed } from "./own.js";
import { createPoint, workPoint } from "./point.js";
import type { Point, Problem } from "./problem.js";

/** What the problem has returned at one point. Only the evaluator writes it. */
export class Visit {
  hasObjective = false;
  hasConstraints = false;
  hasGradient = false;
  hasNormals = false;

  constructor(readonly point: Point) {}
}

/** The last point visited, and the last one that was differentiated, which is as a rule the iterate. */
export class Recall {
  kept: Visit;
  private spare: Visit;

  constructor(problem: Problem) {
    // The problem's functions write into these points, so they may share buffers only if no user sees them.
    const create = isSealed(problem) ? workPoint : createPoint;
    this.kept = new Visit(create(problem));
    this.spare = new Visit(create(problem));
  }

  /** What is known at x, which may be nothing. */
  at(x: Float64Array): Visit {
    const { kept, spare } = this;
    if (isSame(kept.point.x, x)) return kept;
    if (isSame(spare.point.x, x)) return spare;
    copyInto(x, spare.point.x);
    spare.hasObjective = spare.hasConstraints = spare.hasGradient = spare.hasNormals = false;
    return spare;
  }

  /** Saves the visit from being overwritten by the next. */
  keep(visit: Visit): void {
    if (visit !== this.kept) [this.kept, this.spare] = [visit, this.kept];
  }

  forgetDerivatives(): void {
    for (const visit of [this.kept, this.spare]) visit.hasGradient = visit.hasNormals = false;
  }
}
