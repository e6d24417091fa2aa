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

/** Joins the reason why the loop ended with the verdict on its last point. `reached` is a limit, if one was. */
export function conclude({ occasion, ending }: Reason, verdict: Verdict, reached: Stop | undefined): Conclusion {
  const { outcome, message, better } = verdict;
  if (isClaim(outcome)) return { status: outcome, message };
  // The limit is the cause only if the loop would have gone on without it.
  const limit = occasion !== "user" && occasion !== "limit" && (outcome !== "doubtful" || better) ? reached : undefined;
  const cause = limit ?? ending;
  const parts =
    isClaim(cause.status) || (outcome === "doubtful" && !limit) ? [message || cause.message] : [cause.message, message];
  return {
    status: isClaim(cause.status) ? "stalled" : cause.status,
    message: [...new Set(parts)].filter(Boolean).join(". "),
  };
}
