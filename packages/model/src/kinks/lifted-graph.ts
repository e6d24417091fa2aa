import { integers } from "@karush/linalg";
import type { Program } from "../compile.js";
import { Graph } from "../graph.js";
import { Op } from "../operation.js";
import { hasBranches, type Multiple, normEntries } from "./kinks.js";

/** A variable that stands for a kink, or for one entry of a norm. */
export interface AddedVariable {
  readonly kink: number;
  /** Its value, from those of the nodes as posed. */
  valueAt(values: Float64Array): number;
  /** If it stands for the kink's value, the bounds that constant branches give it. */
  readonly bounds?: { readonly lower: number; readonly upper: number };
}

/** A constraint whose node must be zero, or else at most zero. */
export interface AddedConstraint {
  readonly kink: number;
  readonly node: number;
  readonly isEquality: boolean;
}

/** A program's graph with smooth expressions of new variables in the place of some kinks. */
export class LiftedGraph {
  readonly graph: Graph = new Graph(2 * this.program.size);
  readonly variables: AddedVariable[] = [];
  readonly constraints: AddedConstraint[] = [];
  /** The new node for each of the program's. */
  readonly places: Int32Array = integers(this.program.size);
  /** 1 for a kink whose branches become those of the one kink that uses it, as in max(max(a, b), abs(c)). */
  private readonly absorbed: Int32Array = integers(this.program.size);

  constructor(
    private readonly program: Program,
    kinks: ReadonlySet<number>,
  ) {
    const { variableCount: n, size, ops, numbers, edgeStarts, operands, partials, roots } = program;
    const uses = integers(size);
    for (const v of [...operands.subarray(0, edgeStarts[size]), ...roots]) uses[v]++;
    for (const v of kinks) {
      if (ops[v] !== Op.Max && ops[v] !== Op.Min) continue;
      for (const a of operands.subarray(edgeStarts[v], edgeStarts[v + 1]))
        if (kinks.has(a) && uses[a] === 1 && hasBranches(ops[a])) this.absorbed[a] = 1;
    }
    for (let v = 0; v < size; v++) {
      const [first, end] = [edgeStarts[v], edgeStarts[v + 1]];
      if (v < n) this.places[v] = this.graph.variable(v);
      else if (!kinks.has(v)) {
        const moved = operands.subarray(first, end).map((a) => this.places[a]);
        this.places[v] = this.graph.copy(ops[v], numbers[v], moved, partials.subarray(first, end));
      } else if (!this.absorbed[v]) this.places[v] = hasBranches(ops[v]) ? this.#liftBranches(v) : this.#liftNorm(v);
    }
  }

  /** A maximum becomes a variable that is at least each branch, and a minimum one that is at most each. */
  #liftBranches(kink: number): number {
    const { ops, numbers } = this.program;
    const side = ops[kink] === Op.Min ? -1 : 1;
    const branches = this.#branchesOf(kink);
    const constants = branches.filter(({ node }) => ops[node] === Op.Constant);
    const limit = constants.reduce((most, { node }) => Math.max(most, side * numbers[node]), -Infinity);
    const t = this.#addVariable(
      kink,
      (values) => values[kink],
      side > 0 ? { lower: limit, upper: Infinity } : { lower: -Infinity, upper: -limit },
    );
    for (const { node, factor } of branches) {
      if (ops[node] === Op.Constant) continue;
      const gap = this.graph.sum([this.places[node], t], [side * factor, -side]);
      this.constraints.push({ kink, node: gap, isEquality: false });
    }
    return t;
  }

  #branchesOf(kink: number): Multiple[] {
    const { ops, edgeStarts, operands } = this.program;
    const branches: Multiple[] = [];
    const open = [kink];
    for (const v of open) {
      for (const node of operands.subarray(edgeStarts[v], edgeStarts[v + 1])) {
        if (this.absorbed[node]) open.push(node);
        else branches.push({ node, factor: 1 });
        if (ops[v] === Op.Abs) branches.push({ node, factor: -1 });
      }
    }
    return branches;
  }

  /**
   * ‖v‖ is the least of (s² + ‖z‖²) / 2 where s z = v: Hoff (2017), and Poon and Peyré (2021). Unlike t² ≥ ‖v‖², this keeps the
   * constraints' gradients independent at v = 0. There the second-order condition is just the norm's own, ‖multipliers‖ ≤ weight.
   */
  #liftNorm(kink: number): number {
    const { graph } = this;
    const s = this.#addVariable(kink, (values) => Math.sqrt(values[kink]));
    const squares = [graph.multiply(s, s)];
    for (const { node, factor } of normEntries(this.program, kink) ?? []) {
      const z = this.#addVariable(kink, (values) => values[kink] && (factor * values[node]) / Math.sqrt(values[kink]));
      this.constraints.push({
        kink,
        node: graph.sum([this.places[node], graph.multiply(s, z)], [factor, -1]),
        isEquality: true,
      });
      squares.push(graph.multiply(z, z));
    }
    return graph.scale(graph.sum(squares), 0.5);
  }

  #addVariable(kink: number, valueAt: AddedVariable["valueAt"], bounds?: AddedVariable["bounds"]): number {
    return this.graph.variable(this.program.variableCount + this.variables.push({ kink, valueAt, bounds }) - 1);
  }
}
