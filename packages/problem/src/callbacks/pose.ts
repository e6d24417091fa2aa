import { floats, type SparsePattern } from "@karush/linalg";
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

/** Finds the pattern of the constraints that come with neither derivatives nor a pattern. */
class Probed<P extends Parameters> implements Posed {
  problem: Problem;
  probes = 0;
  /** Each entry found, as row · n + variable. Nothing once the Jacobian has proved dense. */
  private found: Set<number> | undefined = new Set();

  constructor(
    private readonly parts: Parts<P>,
    private readonly open: readonly ConstraintBlock<P>[],
    private readonly together: Together,
    private readonly isHalted: () => boolean,
  ) {
    this.absorb(this.probe(Float64Array.from(parts.first), AT_START));
    this.problem = assemble(parts);
  }

  widen(x: Float64Array): boolean {
    if (!this.found || !this.absorb(this.probe(x, AT_END))) return false;
    this.problem = assemble(this.parts);
    return true;
  }

  private probe(x: Float64Array, span: Span): SparsePattern | undefined {
    const { bounds, parameters, rows, first } = this.parts;
    const [from, to] = [floats(x.length), floats(x.length)];
    for (let j = 0; j < x.length; j++) {
      const [above, below] = [bounds.upper[j] - x[j], x[j] - bounds.lower[j]];
      const size = Math.min(Math.max(Math.abs(x[j]), Math.abs(first[j]) || 1), Math.max(above, below));
      const unit = (above >= below ? size : -size) * (1 + spread(j));
      [from[j], to[j]] = span.map((share) => x[j] + Math.min(Math.max(share * unit, -below), above));
    }
    const evaluate = (at: Float64Array, out: Float64Array): void => {
      // Values that stay as they are add no entry, and the solve ends at once.
      if (this.isHalted()) return;
      this.probes++;
      for (const block of this.open) block.evaluate(plain(at), parameters, out);
    };
    const most = Math.min(FULLEST * rows * x.length, MOST_ENTRIES);
    return new Responses(evaluate, rows, from, to, this.together).pattern(most);
  }

  /** Adds a pattern to the blocks' entries. False if they had it all. */
  private absorb(pattern: SparsePattern | undefined): boolean {
    const n = this.parts.start.length;
    const known = this.found?.size;
    if (!pattern) this.found = undefined;
    for (let i = 0; pattern && i < pattern.columns; i++) {
      for (let k = pattern.columnStarts[i]; k < pattern.columnStarts[i + 1]; k++)
        this.found?.add(i * n + pattern.rowIndices[k]);
    }
    const byRow = Array.from({ length: this.parts.rows }, (): number[] => []);
    for (const key of this.found ?? []) byRow[Math.floor(key / n)].push(key % n);
    for (const block of this.open) {
      const own = byRow.slice(block.firstRow, block.firstRow + block.rows);
      const entries = this.found && own.flatMap((variables, i) => variables.map((j) => [i, j]));
      block.jacobian = { ...block.jacobian, entries };
    }
    return this.found?.size !== known;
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
