import type { Range, SparsePattern } from "@karush/linalg";
import type { Problem } from "./problem.js";

// Work vectors are cut from a slab that all solves share. Users may transfer a problem's arrays to a worker, which
// detaches the whole buffer, so a problem holds copies with buffers of their own.

/** A copy of the range that shares no memory. */
export function ownRange({ lower, upper }: Range): Range {
  return { lower: lower.slice(), upper: upper.slice() };
}

/** A copy of the pattern that shares no memory. */
export function ownPattern({ rows, columns, columnStarts, rowIndices }: SparsePattern): SparsePattern {
  return { rows, columns, columnStarts: columnStarts.slice(), rowIndices: rowIndices.slice() };
}

/** Each sealed problem, with whether it calls a user's functions. */
const SEALED = new WeakMap<Problem, boolean>();

/** Marks a problem whose functions neither change their arguments nor show them to a user. */
export function seal(problem: Problem, hasCallbacks: boolean = false): Problem {
  SEALED.set(problem, hasCallbacks);
  return problem;
}

export function isSealed(problem: Problem): boolean {
  return SEALED.has(problem);
}

/** Whether the problem may call a user's functions, which can take any time. */
export function hasCallbacks(problem: Problem): boolean {
  return SEALED.get(problem) ?? true;
}
