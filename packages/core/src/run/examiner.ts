import { isCalibrated } from "@karush/problem/internal";
import type { MethodContext, MethodRun } from "../method.js";
import { certifyPoint } from "../verdict/certifier.js";
import { findFeasible } from "../verdict/feasible-point.js";
import { qualifies } from "../verdict/second-test.js";
import {
  type CertifierContext,
  NEARLY_STATIONARY,
  resolutionAt,
  SECOND_TEST_FACTOR,
  type Verdict,
} from "../verdict/terms.js";
import type { Iterate } from "./iterate.js";

export const UNEXAMINED: Verdict = { outcome: "not-stationary", message: "", kind: "unchecked" };

/** Puts a run's iterates before the certifier. With estimated gradients that costs calls, so it does so sparingly. */
export class Examiner {
  private readonly terms: CertifierContext;
  private readonly estimated: boolean;
  /** The verdict on the iterate, if it has had one. */
  private verdict: Verdict | undefined;

  constructor(
    context: MethodContext,
    private readonly iterate: Iterate,
    method: MethodRun,
  ) {
    const { evaluator, tolerance, interrupted, isFeasible, keep, problem } = context;
    const exact = !!method.secondDerivatives && !!problem.hessian;
    this.terms = { evaluator, tolerance, interrupted, isFeasible, keep, exact, method };
    this.estimated = evaluator.derivativeSource !== "exact";
  }

  /** Says that the iterate or its derivatives have changed. */
  forget(): void {
    this.verdict = undefined;
  }

  /** Whether the iterate is new, and its estimated gradient is lost in its own error. */
  isUnresolved(): boolean {
    const { terms } = this;
    const { error, point } = this.iterate;
    return this.estimated && !this.verdict && qualifies(terms, error) && error.slope <= resolutionAt(terms, point);
  }

  /** Whether the method has been led astray by more than the bias of forward differences. */
  isMisled({ modelMismatch }: Verdict): boolean {
    return (
      !!modelMismatch ||
      this.iterate.error.slope > NEARLY_STATIONARY ||
      resolutionAt(this.terms, this.iterate.point) > NEARLY_STATIONARY
    );
  }

  /** Refutes an iterate far from the constraints, if Newton's steps can meet them. */
  seekFeasible(): Verdict | undefined {
    const { terms, iterate } = this;
    const better = iterate.error.distance > SECOND_TEST_FACTOR * terms.tolerance && findFeasible(terms, iterate.point);
    if (!better) return undefined;
    const message = "The constraints can be met, but the method found no way";
    return { outcome: "refuted", message, kind: "unchecked", better };
  }

  /** `stuck` says that no progress is possible from the iterate. */
  certify(stuck: boolean): Verdict {
    const { terms, iterate } = this;
    if (this.estimated && stuck && this.verdict) return this.verdict;
    if (this.estimated && qualifies(terms, iterate.error)) iterate.refit();
    if (this.estimated && !isCalibrated(terms.evaluator) && this.isMisled(UNEXAMINED)) return UNEXAMINED;
    iterate.residuals();
    this.verdict = certifyPoint(terms, iterate.point, iterate.error, stuck);
    return this.verdict;
  }
}
