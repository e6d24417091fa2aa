import type { Ending, MethodContext, Step } from "@karush/core";
import { floats } from "@karush/linalg";
import { copyPoint, type Point, scatter } from "@karush/problem";
import { clonePoint } from "@karush/problem/internal";
import { stalled } from "../globalization/globalization.js";
import type { Restoration, RestorationParts, Restorer } from "./restoration.js";
import { Violation } from "./violation.js";
import { ViolationDescent } from "./violation-descent.js";

/**
 * From a local minimum of the violation, restoration starts afresh at these distances, relative to the variables' sizes.
 * The last two lower every variable and raise every one.
 */
const JUMPS = [0.1, 1, 3, 3];

/** A jump has helped if it leads to less than this share of the least violation so far. */
const BETTER = 0.99;

/** A violation below this share of the constraints' sizes may be rounding, and is not worth a jump. */
const NEARLY_MET = 1e-7;

class SquaredRestorer implements Restorer {
  private readonly violation = new Violation(this.context, "euclidean", this.parts.scales);
  private readonly descent = new ViolationDescent(this.context, this.violation);
  /** The least local minimum of the violation so far. */
  private best?: Point;
  private jumps = 0;
  private ending?: Ending;

  constructor(
    private readonly context: MethodContext,
    private readonly parts: RestorationParts,
  ) {}

  step(): Step | Ending {
    if (this.ending) return this.ending;
    if (this.descent.step()) return { note: "restoration" };
    return this.context.interrupted() ? stalled("Restoration was interrupted") : this.jump();
  }

  restart(): void {
    if (!this.ending || !this.context.isFeasible(this.context.point)) return;
    this.ending = this.best = undefined;
    this.descent.reset();
  }

  /** Leaves a local minimum of the violation for a point further off. When the jumps run out, returns to the best one. */
  private jump(): Step | Ending {
    const { point, evaluator } = this.context;
    const { violation } = this;
    if (violation.at(point) < NEARLY_MET) return stalled("The last of the violation cannot be removed");
    if (!this.best || violation.at(point) < BETTER * violation.at(this.best)) this.best = clonePoint(point);
    const x = floats(point.x.length);
    while (this.jumps < JUMPS.length) {
      scatter(evaluator, this.best.x, JUMPS[this.jumps], JUMPS.length - ++this.jumps, x);
      this.descent.reset();
      if (this.descent.moveTo(x)) return { note: "perturbation" };
    }
    copyPoint(this.best, point);
    this.ending = { status: "infeasible", message: "The violation cannot be lowered" };
    return { note: "restoration" };
  }
}

/** Marquardt's (1963) method on the squared violation. From a local minimum of that, it tries a few jumps. */
export function squaredRestoration(): Restoration {
  return { name: "squared", create: (context, parts) => new SquaredRestorer(context, parts) };
}
