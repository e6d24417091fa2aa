import type { Problem } from "@karush/problem";
import type { Progress } from "./criteria/criterion.js";
import type { Result } from "./result.js";

/** An observer's state for one solve. */
export interface Watcher {
  /** Called for the start, and after each iteration. */
  observe(progress: Progress): void;
  /** Called once, with the result. */
  finish?(result: Result): void;
}

/** A strategy for watching a solve. It cannot change it. */
export interface Observer {
  /** The name in messages. */
  readonly name: string;
  /** Makes the state for one solve. */
  create(problem: Problem): Watcher;
}
