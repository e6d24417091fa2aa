import { floats, maxNorm, type SparsePattern } from "@karush/linalg";
import { compile, type Program } from "../compile.js";
import { planJacobian } from "../jacobian.js";
import { Op } from "../operation.js";
import { Tape } from "../tape.js";
import { isTied, normEntries } from "./kinks.js";
import { LiftedGraph } from "./lifted-graph.js";

/** This many ties are crossed one at a time. Each try costs a return to the constraints. */
const MOST_SINGLES = 20;

/** All are also crossed at once, in every way for this many. Further ties repeat the sides of these. */
const MIXED = 4;

/** The steps, relative to the variables' sizes. The shorter shows a gain that curvature soon takes back. */
const STEPS = [1e-2, -1e-2, 1e-5, -1e-5];

/** For each kink, the functions that are zero on it: the difference of its two branches, or the entries of its norm. */
export class Ties {
  private readonly tape: Tape;
  private readonly pattern: SparsePattern;
  /** The kink of each function. */
  private readonly owners: number[];

  constructor(
    private readonly program: Program,
    kinks: readonly number[],
  ) {
    const { ops, edgeStarts, operands, variableCount } = program;
    const { graph, places } = new LiftedGraph(program, new Set());
    const gapsOf = (v: number): number[] => {
      const [a, b] = [places[operands[edgeStarts[v]]], places[operands[edgeStarts[v] + 1]]];
      if (ops[v] === Op.Min || ops[v] === Op.Max) return [graph.add(a, b, -1)];
      return normEntries(program, v)?.map(({ node }) => places[node]) ?? [a];
    };
    const roots = kinks.map(gapsOf);
    this.owners = kinks.flatMap((v, k) => roots[k].map(() => v));
    const gaps = compile(graph, variableCount, [...roots.flat(), graph.constant(0)]);
    const jacobian = planJacobian(gaps);
    this.tape = new Tape(gaps, jacobian);
    this.pattern = jacobian.pattern;
  }

  /** Points on both sides of the kinks that x lies on. `values` are the nodes' at x. */
  *across(
    x: Float64Array,
    sizes: Float64Array,
    parameters: Float64Array,
    values: Float64Array,
  ): Iterable<Float64Array> {
    const tied = Array.from(this.owners.keys()).filter((i) => isTied(this.program, values, this.owners[i]));
    const slopes = floats(this.pattern.rowIndices.length);
    this.tape.writeNormals(x, parameters, slopes);
    for (const signs of listSigns(tied.length)) {
      const direction = floats(x.length);
      for (const [k, i] of tied.entries()) this.#addNormal(direction, signs(k), i, slopes, sizes);
      const length = maxNorm(direction);
      if (length > 0)
        for (const step of STEPS) yield x.map((value, j) => value + (step * sizes[j] * direction[j]) / length);
    }
  }

  /** Adds a multiple of function i's gradient, made of length 1 in units of the sizes. */
  #addNormal(direction: Float64Array, factor: number, i: number, slopes: Float64Array, sizes: Float64Array): void {
    if (factor === 0) return;
    const [first, end] = this.pattern.columnStarts.subarray(i, i + 2);
    const rows = this.pattern.rowIndices.subarray(first, end);
    const normal = slopes.slice(first, end).map((slope, k) => slope * sizes[rows[k]]);
    const length = maxNorm(normal);
    for (let k = 0; k < rows.length; k++) direction[rows[k]] += (factor * normal[k]) / length || 0;
  }
}

/** The ways to cross some ties, as the move across each one: first alone, and then all together, no two alike. */
function* listSigns(count: number): Iterable<(tie: number) => number> {
  const singles = Math.min(count, MOST_SINGLES);
  for (let k = 0; k < singles; k++) yield (tie) => Number(tie === Math.floor((k * count) / singles));
  for (let k = 0; count > 1 && k < 2 ** Math.min(count - 1, MIXED - 1); k++)
    yield (tie) => ((k >> (tie % MIXED)) & 1 ? -1 : 1) * (1 + (tie % MIXED));
}
