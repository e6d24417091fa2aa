import type { Together } from "../calls.js";
import { checksum, isSame } from "../differences/memo.js";
import { isPromise } from "./callback-results.js";
import { isProblem } from "./define.js";

const CALLBACKS = ["minimize", "maximize", "residuals", "value", "gradient", "jacobian", "hessian", "weightedHessian"];

/** Thrown through a solve that needs a value which has not come yet. */
const SUSPENDED = new Error("The solve waits for a promise");

const DIVERGED = "With promises, plugins must do the same each time that they get the same values, and one has not";

type Callback = (x: number[], ...rest: unknown[]) => unknown;

/** One call of a callback: its variables, and then its weights if it has any. */
interface Call {
  readonly key: readonly number[];
  readonly make: () => unknown;
  readonly book: Book;
  answered?: boolean;
  value?: unknown;
}

/** One callback's calls by their checksums, and its latest answer. */
interface Book {
  readonly calls: Map<number, Call[]>;
  latest?: unknown;
}

/** A copy of an answer, whose callback may go on to reuse its buffers. */
function snapshot(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if ("to2DArray" in value && typeof value.to2DArray === "function") return value.to2DArray();
  if (Array.isArray(value)) return value.map(snapshot);
  return value instanceof Float64Array ? value.slice() : structuredClone(value);
}

/**
 * Lets synchronous code use callbacks that return promises. A call whose answer has not come abandons the code's run. Once
 * it has come, the code is run again from its beginning, and gets every earlier answer from the record.
 */
export class Replay {
  /** Whether a promise has been seen. Until then nothing is recorded. */
  private recording = false;
  private runs = 0;
  private depth = 0;
  private inFlight = 0;
  private readonly queue: Call[] = [];
  /** The first call that the present run lacks, and that of the run before, until the present one reaches it. */
  private lacking: Call | undefined;
  private awaited: Call | undefined;
  private failure: { readonly reason: unknown } | undefined;
  private wake: (() => void) | undefined;

  constructor(private readonly concurrency: number) {}

  /** Whether the present run has met a call with no answer, so that nothing it goes on to do counts. */
  get isSuspended(): boolean {
    return this.lacking !== undefined;
  }

  /** A definition or one of its constraints, with callbacks that answer at once or abandon the run. */
  wrap<T>(owner: T): T {
    if (isProblem(owner) || typeof owner !== "object" || owner === null) return owner;
    const wrapped = { ...owner } as Record<string, unknown>;
    if (Array.isArray(wrapped.constraints)) wrapped.constraints = wrapped.constraints.map((each) => this.wrap(each));
    for (const name of CALLBACKS) {
      const callback = (owner as Record<string, unknown>)[name];
      if (typeof callback !== "function") continue;
      const [book, bound]: [Book, Callback] = [{ calls: new Map() }, callback.bind(owner)];
      wrapped[name] = (x: number[], ...rest: unknown[]): unknown => this.#answer(book, bound, x, rest);
    }
    return wrapped as T;
  }

  /** Within this, a call with no answer gets its callback's latest in its place, so that the others are met too. */
  readonly together: Together = (work) => {
    this.depth++;
    try {
      work();
    } finally {
      this.depth--;
    }
    if (this.lacking && this.depth === 0) throw SUSPENDED;
  };

  /** Resolves when every call that has been met has its answer, or `stop` is called. Passes a rejection on. */
  async answers(): Promise<void> {
    if (this.inFlight > 0 && !this.failure) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    if (this.failure) throw this.failure.reason;
    // Calls before the first promise were not recorded, so the second run makes some anew.
    this.awaited = this.runs++ > 0 ? this.lacking : undefined;
    this.lacking = undefined;
  }

  /** Makes no further calls, and stops waiting for those in flight. */
  stop(): void {
    this.queue.length = 0;
    this.wake?.();
  }

  #answer(book: Book, callback: Callback, x: number[], rest: unknown[]): unknown {
    const key = Array.isArray(rest[0]) ? x.concat(rest[0]) : x.slice();
    const early = this.recording ? undefined : callback(x, ...rest);
    if (!this.recording && !isPromise(early)) return early;
    this.recording = true;
    const known = book.calls.get(checksum(key))?.find((other) => isSame(other.key, key));
    const call = known ?? this.#enter({ key, book, make: () => early ?? callback(x, ...rest) });
    if (call === this.awaited) this.awaited = undefined;
    if (call.answered) return call.value;
    this.lacking ??= call;
    if (this.depth > 0 && book.latest !== undefined) return book.latest;
    throw SUSPENDED;
  }

  #enter(call: Call): Call {
    if (this.awaited) throw new TypeError(DIVERGED);
    const { calls } = call.book;
    const sum = checksum(call.key);
    calls.set(sum, [...(calls.get(sum) ?? []), call]);
    this.queue.push(call);
    this.#dispatch();
    return call;
  }

  #dispatch(): void {
    while (this.inFlight < this.concurrency && this.queue.length > 0) {
      const call = this.queue.shift() as Call;
      const value = call.make();
      if (isPromise(value)) void this.#follow(call, value);
      else this.#record(call, value);
    }
    if (this.inFlight === 0) this.wake?.();
  }

  async #follow(call: Call, promise: PromiseLike<unknown>): Promise<void> {
    this.inFlight++;
    try {
      this.#record(call, await promise);
      this.inFlight--;
      this.#dispatch();
    } catch (reason) {
      this.failure ??= { reason };
      this.stop();
    }
  }

  #record(call: Call, value: unknown): void {
    call.book.latest = call.value = snapshot(value);
    call.answered = true;
  }
}
