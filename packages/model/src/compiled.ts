import type { SparsePattern } from "@karush/linalg";
import type { Program } from "./compile.js";
import { planJacobian } from "./jacobian.js";
import { findKinks } from "./kinks/kinks.js";
import type { LiftedGraph } from "./kinks/lifted-graph.js";
import type { Ties } from "./kinks/ties.js";
import type { LongSums } from "./long-sums.js";
import { Tape } from "./tape.js";

/** What all the problems that differ only in their parameters, limits and start share. */
export interface Compiled {
  readonly parameterOrder: readonly string[] | undefined;
  readonly tape: Tape;
  readonly normalsPattern: SparsePattern;
  readonly kinks: readonly number[];
  longSums?: LongSums;
  ties?: Ties;
  /** The last form without kinks, and the list of those that it lacks. */
  lifted?: { readonly key: string; readonly graph: LiftedGraph; readonly compiled: Compiled };
}

export function prepare(program: Program, parameterOrder: Compiled["parameterOrder"]): Compiled {
  const jacobian = planJacobian(program);
  return {
    parameterOrder,
    tape: new Tape(program, jacobian),
    normalsPattern: jacobian.pattern,
    kinks: findKinks(program),
  };
}
