import type { Stop } from "../criteria/criterion.js";
import type { Ending } from "../method.js";
import type { Verdict } from "../verdict/verdict.js";

/**
 * Why a verdict is asked for. The method can go on after the first three: the iterate seems to have converged, has grown
 * large, or comes no nearer to the constraints. After a `failure` it cannot, and after the last two it may not.
 */
export type Occasion = "convergence" | "growth" | "stagnation" | "failure" | "user" | "limit";

/** An occasion, with the status and the message that the solve has if it ends there without a claim. */
export interface Reason {
  readonly occasion: Occasion;
  readonly ending: Stop | Ending;
}

/** What a run does next. */
export type Phase =
  | { readonly name: "start" | "step" }
  | { readonly name: "judge"; readonly reason: Reason }
  | { readonly name: "recover" | "finish"; readonly reason: Reason; readonly verdict: Verdict };
