import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Entry } from "./problems.js";
import type { Verdict } from "./verdict.js";

/** A run has hung when it takes this multiple of its time limit, and this long besides for reading and checking. */
const OVERRUN = 1.5;
const SPARE_SECONDS = 4;

/** What holds for every run. */
export interface Settings {
  readonly plugins: readonly string[];
  readonly ampl: readonly string[];
  readonly seconds: number;
  readonly derivatives: number;
}

/** One solver on one problem. */
export interface Job {
  readonly entry: Entry;
  readonly solver: string;
}

/** How a job ended. */
export interface Outcome {
  readonly verdict: Verdict;
  readonly status?: string;
  readonly objective?: number;
  readonly evaluations?: number;
  readonly seconds?: number;
}

/** Runs all solvers in one worker thread, which is replaced if a run hangs or brings it down. */
export class Sandbox {
  private worker: Worker | undefined;

  constructor(private readonly settings: Settings) {}

  async run(job: Job): Promise<Outcome> {
    this.worker ??= new Worker(new URL("./worker.js", import.meta.url), { workerData: this.settings });
    const done = new AbortController();
    const signal = done.signal;
    const timer = setTimeout(() => done.abort(), 1000 * (OVERRUN * this.settings.seconds + SPARE_SECONDS));
    const exited = once(this.worker, "exit", { signal }).then(() => Promise.reject(new Error("The thread exited")));
    try {
      this.worker.postMessage(job);
      const [outcome] = await Promise.race([once(this.worker, "message", { signal }), exited]);
      return outcome;
    } catch (error) {
      const outcome: Outcome = signal.aborted ? { verdict: "hung" } : { verdict: "threw", status: String(error) };
      await this.close();
      return outcome;
    } finally {
      clearTimeout(timer);
      done.abort();
    }
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
    this.worker = undefined;
  }
}
