import { kindOf, type Point, type SecondOrder } from "@karush/problem";
import { isCalibrated } from "@karush/problem/internal";
import { brief } from "../criteria/criterion.js";
import { examineCurvature } from "./curvature.js";
import { describeAccuracy, passesEstimated } from "./estimated-test.js";
import type { KktError } from "./kkt-error.js";
import { Neighbourhood } from "./neighbourhood.js";
import { qualifies, secondTest } from "./second-test.js";
import { type CertifierContext, NEARLY_STATIONARY, resolutionAt, type Verdict } from "./terms.js";

const UNCHECKED: Verdict = { outcome: "optimal", message: "The curvature was not checked", kind: "unchecked" };

/**
 * Decides whether a point has earned `optimal`. It keeps no memory. The point must hold the problem's own values, and
 * `error` must be its error. One from which no progress is possible, being `stuck`, gets the second test too.
 */
export function certifyPoint(terms: CertifierContext, point: Point, error: KktError, stuck: boolean): Verdict {
  const passes = error.total <= terms.tolerance;
  const measured = `The KKT error is ${brief(error.total)}, ${passes ? "within" : "above"} ${brief(terms.tolerance)}`;
  const unproved: Verdict = { outcome: "not-stationary", message: measured, kind: "unchecked" };
  if (!passes && !(stuck && qualifies(terms, error))) return unproved;

  const second = examineCurvature(terms, point);
  if (terms.evaluator.derivativeSource !== "exact") return certifyEstimated(terms, point, error, second);
  const { outcome, message, kind, better } = lookAround(terms, point, error, second);
  if (outcome === "unfinished") return { outcome, message: measured, kind };
  const excuse = passes || (better && error.slope <= NEARLY_STATIONARY) ? "" : secondTest(terms, point, error, second);
  if (excuse === undefined) return unproved;
  if (outcome !== "optimal") return { outcome, message: `${measured}, but ${message}`, kind, better };
  const grounds = excuse && `, but the second test holds: no progress is possible, and ${excuse}`;
  const polish = passes ? undefined : second?.newton?.direction;
  return { outcome, message: `${measured}${grounds}${message && `. ${message}`}`, kind, polish };
}

/** Estimated gradients may vanish where the true one does not, so the error that they give proves nothing by itself. */
function certifyEstimated(
  terms: CertifierContext,
  point: Point,
  error: KktError,
  second: SecondOrder | undefined,
): Verdict {
  const measured = `The KKT error is ${brief(error.total)}`;
  const modelMismatch = second?.unconfirmed;
  const unproved: Verdict = { outcome: "not-stationary", message: measured, kind: "unchecked", modelMismatch };
  if (modelMismatch && !isCalibrated(terms.evaluator, point) && !terms.interrupted()) return unproved;
  const { outcome, message, kind, better } = lookAround(terms, point, error, second);
  if (outcome === "unfinished") return { outcome, message: measured, kind };
  const refuted = better && error.slope <= Math.max(NEARLY_STATIONARY, resolutionAt(terms, point));
  if (!refuted && !passesEstimated(terms, point, error, second)) return unproved;
  if (outcome !== "optimal") return { outcome, message: `${measured}, but ${message}`, kind, better };
  const grounds = `The point is stationary as far as can be told: ${describeAccuracy(terms, point)}`;
  return { outcome, message: `${grounds}${message && `. ${message}`}`, kind, polish: second?.newton?.direction };
}

function lookAround(terms: CertifierContext, point: Point, error: KktError, second: SecondOrder | undefined): Verdict {
  if (second && Neighbourhood.isSettled(terms, point, second))
    return { outcome: "optimal", message: "", kind: kindOf(second, terms.evaluator.problem.sense) };
  const neighbourhood = new Neighbourhood(terms, point, error);
  const hint = second ? undefined : terms.method?.examine?.();
  const verdict = second ? neighbourhood.search(second) : ((hint && neighbourhood.alongBend(hint)) ?? UNCHECKED);
  // A search that has run out of time or evaluations finds nothing, which must not pass for there being nothing.
  return verdict.better || !terms.interrupted() ? verdict : { outcome: "unfinished", message: "", kind: "unchecked" };
}
