import type { Stop } from "../criteria/criterion.js";
import type { Result } from "../result.js";
import type { Verdict } from "../verdict/verdict.js";
import type { Reason } from "./phase.js";

/** The status and the message of a solve. */
export type Conclusion = Pick<Result, "status" | "message">;

/** Whether the verdict is one of the statuses that only the certifier grants. */
export function isClaim(outcome: string): outcome is "optimal" | "infeasible" | "unbounded" {
  return outcome === "optimal" || outcome === "infeasible" || outcome === "unbounded";
}

/** Joins the reason why the loop ended with the verdict on its last point. `limit` is one that kept it from going on. */
export function conclude({ ending }: Reason, { outcome, message }: Verdict, limit: Stop | undefined): Conclusion {
  if (isClaim(outcome)) return { status: outcome, message };
  const cause = limit ?? ending;
  const parts =
    isClaim(cause.status) || (outcome === "doubtful" && !limit) ? [message || cause.message] : [cause.message, message];
  return { status: isClaim(cause.status) ? "stalled" : cause.status, message: parts.filter(Boolean).join(". ") };
}
