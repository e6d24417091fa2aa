import type { InternalEvaluator } from "@karush/problem/internal";
import type { Stop } from "../criteria/criterion.js";
import { limitReached } from "../criteria/limits.js";
import type { SolveOptions } from "../options.js";

const DEFAULT_ITERATIONS = 3000;

/** A criterion of the user's may never hold, so even then a solve ends. */
const ITERATIONS_UNDER_OWN_STOP = 100_000;

/** When a solve began. While it is `replaying` what it has done before, neither time nor an abort may change its course. */
export interface Clock {
  readonly began: number;
  replaying: boolean;
}

export function startClock(): Clock {
  return { began: performance.now(), replaying: false };
}

/** Why nothing more may be called, if the solve was aborted or its time is up. */
export function halt(
  { signal, maxSeconds }: Pick<SolveOptions, "signal" | "maxSeconds">,
  clock: Clock,
): Stop | undefined {
  if (clock.replaying) return undefined;
  if (signal?.aborted) return { status: "aborted", message: "The solve was aborted" };
  const isLate = maxSeconds !== undefined && performance.now() - clock.began >= 1000 * maxSeconds;
  return isLate ? limitReached(maxSeconds, "second") : undefined;
}

/** The time, evaluations and iterations that one solve may use. It has the evaluator ask before each call. */
export class Budget {
  constructor(
    private readonly options: Omit<SolveOptions, "method">,
    private readonly evaluator: InternalEvaluator,
    private readonly clock: Clock = startClock(),
    /** Whether the solve that this one serves has run out. */
    private readonly interrupted?: () => boolean,
  ) {
    const isHalted = (): boolean => this.halt() !== undefined;
    if (interrupted || options.signal || options.maxSeconds !== undefined) evaluator.calls.isHalted = isHalted;
  }

  get seconds(): number {
    return (performance.now() - this.clock.began) / 1000;
  }

  /** The limit that cuts even an iteration short, if one has been reached. */
  spent(): Stop | undefined {
    const { maxEvaluations = Infinity } = this.options;
    const isUsedUp = this.evaluator.counts.objective >= maxEvaluations;
    return this.halt() ?? (isUsedUp ? limitReached(maxEvaluations, "evaluation") : undefined);
  }

  /** Why no iteration may follow these, if none may. */
  forbids(iterations: number): Stop | undefined {
    const { maxIterations, stop } = this.options;
    const most = maxIterations ?? (stop ? ITERATIONS_UNDER_OWN_STOP : DEFAULT_ITERATIONS);
    return this.spent() ?? (iterations >= most ? limitReached(most, "iteration") : undefined);
  }

  private halt(): Stop | undefined {
    if (this.interrupted?.()) return { status: "limit", message: "The outer solve has reached its limit" };
    return halt(this.options, this.clock);
  }
}
