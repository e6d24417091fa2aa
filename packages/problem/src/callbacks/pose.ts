import { IN_TURN, type Together } from "../calls.js";
import { Responses } from "../differences/probing.js";
import { spread } from "../differences/spread.js";
import { seal } from "../own.js";
import type { Buildable, Parameters, Problem } from "../problem.js";
import type { ConstraintBlock } from "./constraint-block.js";
import { assemble, isBuildable, isProblem, type Parts, plain, readParts } from "./define.js";
import type { Definition } from "./definition.js";

/** Probing costs as much as a Jacobian or two, which pays from this many variables and rows on. */
const LEAST_VARIABLES = 100;
const LEAST_ROWS = 10;

/** A Jacobian with more than this share of its entries, or more than this many, is taken for dense. */
const FULLEST = 0.25;
const MOST_ENTRIES = 5e6;

/** Probes span these shares of the variables. The first keep clear of the zeros of a start, and the second look at one point. */
const AT_START: Span = [0.02, 0.05];
const AT_END: Span = [-1e-4, 1e-4];

type Span = readonly [from: number, to: number];

/** A problem as one solve sees it. */
export interface Posed {
  readonly problem: Problem;
  /** The calls of the constraints that probing has taken so far. */
  readonly probes: number;
  /** If the Jacobian's pattern was probed and misses entries at x, widens `problem` and says so. */
  widen?(x: Float64Array): boolean;
}

/** Two points near x, within the bounds, between which every variable moves. */
function spanning<P>({ bounds, first }: Parts<P>, x: Float64Array, span: Span): Float64Array[] {
  return span.map((share) =>
    x.map((value, j) => {
      const [above, below] = [bounds.upper[j] - value, value - bounds.lower[j]];
      const size = Math.min(Math.max(Math.abs(value), Math.abs(first[j]) || 1), Math.max(above, below));
      const unit = (above >= below ? size : -size) * (1 + spread(j));
      return value + Math.min(Math.max(share * unit, -below), above);
    }),
  );
}

/** Finds the pattern of the constraints that come with neither derivatives nor a pattern. */
class Probed<P extends Parameters> implements Posed {
  problem: Problem;
  probes = 0;
  /** The variables found in each row. Nothing once the Jacobian has proved dense. */
  private found: Set<number>[] | undefined = Array.from({ length: this.parts.rows }, () => new Set());

  constructor(
    private readonly parts: Parts<P>,
    private readonly open: readonly ConstraintBlock<P>[],
    private readonly together: Together,
    private readonly isHalted: () => boolean,
  ) {
    this.probe(Float64Array.from(parts.first), AT_START);
    this.problem = assemble(parts);
  }

  widen(x: Float64Array): boolean {
    const isWider = this.probe(x, AT_END);
    if (isWider) this.problem = assemble(this.parts);
    return isWider;
  }

  /** Adds the entries that show near x to the blocks' own. False if they had them all. */
  private probe(x: Float64Array, span: Span): boolean {
    const { parts, found, open } = this;
    if (!found) return false;
    const evaluate = (at: Float64Array, out: Float64Array): void => {
      // Values that stay as they are add no entry, and the solve ends at once.
      if (this.isHalted()) return;
      this.probes++;
      for (const block of open) block.evaluate(plain(at), parts.parameters, out);
    };
    const [from, to] = spanning(parts, x, span);
    const most = Math.min(FULLEST * parts.rows * x.length, MOST_ENTRIES);
    const entries = new Responses(evaluate, parts.rows, from, to, this.together).entries(most);
    const isWider = !entries || entries.some(([i, j]) => !found[i].has(j));
    for (const [i, j] of entries ?? []) found[i].add(j);
    if (!entries) this.found = undefined;
    for (const block of open) {
      const own = this.found?.slice(block.firstRow, block.firstRow + block.rows);
      block.jacobian = { ...block.jacobian, entries: own?.flatMap((row, i) => Array.from(row, (j) => [i, j])) };
    }
    return isWider;
  }
}

/** Makes a problem of a definition for a solve that begins at once. A large Jacobian with no pattern is probed for one. */
export function pose<P extends Parameters>(
  source: Definition<P> | Problem | Buildable,
  together: Together = IN_TURN,
  isHalted: () => boolean = () => false,
): Posed {
  if (isProblem(source)) return { problem: source, probes: 0 };
  if (isBuildable(source)) return { problem: source.build(), probes: 0 };
  const parts = readParts(source);
  const open = parts.blocks.filter(({ derivative, jacobian }) => !derivative && !jacobian.entries);
  const rows = open.reduce((sum, block) => sum + block.rows, 0);
  if (rows >= LEAST_ROWS && parts.start.length >= LEAST_VARIABLES) return new Probed(parts, open, together, isHalted);
  return { problem: seal(assemble(parts), true), probes: 0 };
}
