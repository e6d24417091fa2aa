import { floats, integers, type Range } from "@karush/linalg";
import { Graph, type ModelError } from "@karush/model";
import { ExpressionReader } from "./expression.js";
import type { NlHeader } from "./header.js";
import type { NlSource } from "./source.js";

/** A node takes about this many bytes of a file, which sizes the graph so that it seldom grows. */
const BYTES_PER_NODE = 5;

const REAL_SUFFIX = 4;
const TARGETS = ["variables", "constraints", "objectives", "problem"] as const;

/** Values that a modelling system attached to variables, constraints, objectives or the problem, by their index. */
export interface Suffix {
  readonly name: string;
  readonly target: (typeof TARGETS)[number];
  readonly values: ReadonlyMap<number, number>;
}

/** The body of an .nl file. Functions are numbered with the constraints first, and then the objectives. */
export class Segments {
  readonly graph: Graph;
  readonly functions: Int32Array;
  readonly maximized: boolean[] = [];
  readonly start: Float64Array;
  readonly bounds: Range;
  readonly constraintBounds: Range;
  readonly suffixes: Suffix[] = [];
  duals: Float64Array | undefined;
  /** The first pair of limits that no value lies between. */
  crossed: ModelError | undefined;
  private readonly nodes: Int32Array;
  private readonly linearParts: Int32Array;
  private readonly expressions: ExpressionReader;
  private readonly terms: number[] = [];
  private readonly weights: number[] = [];
  private entries = 0;
  private readonly seen = { bounds: false, ranges: false };

  constructor(
    private readonly source: NlSource,
    private readonly header: NlHeader,
  ) {
    const { variables: n, constraints: m } = header;
    this.graph = new Graph(n + Math.ceil(source.bytes.length / BYTES_PER_NODE));
    this.functions = integers(m + header.objectives).fill(-1);
    this.linearParts = integers(m + header.objectives).fill(-1);
    this.start = floats(n);
    this.bounds = { lower: floats(n), upper: floats(n) };
    this.constraintBounds = { lower: floats(m), upper: floats(m) };
    this.nodes = integers(n + header.definedVariables).fill(-1);
    for (let j = 0; j < n; j++) this.nodes[j] = this.graph.variable(j);
    this.expressions = new ExpressionReader(source, this.graph, this.nodes);
    while (source.more()) this.#readSegment(String.fromCharCode(source.letter()));
    this.#checkComplete();
    for (let f = 0; f < this.functions.length; f++) {
      if (this.linearParts[f] >= 0) this.functions[f] = this.graph.add(this.functions[f], this.linearParts[f]);
    }
  }

  #readSegment(letter: string): void {
    const { source, header } = this;
    const { variables: n, constraints: m, objectives } = header;
    switch (letter) {
      case "C":
        this.functions[source.index("Constraint", m)] = this.expressions.read();
        break;
      case "O": {
        const index = source.index("Objective", objectives);
        this.maximized[index] = source.integer() !== 0;
        this.functions[m + index] = this.expressions.read();
        break;
      }
      case "V":
        this.#readDefinedVariable();
        break;
      case "J":
      case "G": {
        const index = letter === "J" ? source.index("Constraint", m) : m + source.index("Objective", objectives);
        const count = source.index("The count", n + 1);
        this.entries += count;
        this.linearParts[index] = this.#readLinear(count);
        break;
      }
      case "x":
        this.#readValues(this.start);
        break;
      case "d":
        this.duals = this.#readValues(floats(m));
        break;
      case "b":
        this.seen.bounds = this.#readRanges(this.bounds, "Variable");
        break;
      case "r":
        this.seen.ranges = this.#readRanges(this.constraintBounds, "Constraint");
        break;
      case "k":
        for (let count = source.integer(); count > 0; count--) source.integer();
        break;
      case "S":
        this.#readSuffix();
        break;
      default:
        source.fail(`There is no segment ${JSON.stringify(letter)} in the .nl format that Karush reads`);
    }
  }

  #readLinear(count: number): number {
    for (let k = 0; k < count; k++) {
      this.terms[k] = this.expressions.variable();
      this.weights[k] = this.source.real();
    }
    return this.graph.sum(this.terms, this.weights, 0, count);
  }

  #readDefinedVariable(): void {
    const { source } = this;
    const index = source.index("Defined variable", this.nodes.length);
    if (this.nodes[index] >= 0) source.fail(`Variable ${index} is defined twice`);
    const count = source.integer();
    source.integer();
    const linear = count > 0 ? this.#readLinear(count) : -1;
    const rest = this.expressions.read();
    this.nodes[index] = linear < 0 ? rest : this.graph.add(linear, rest);
  }

  #readValues(out: Float64Array): Float64Array {
    for (let count = this.source.integer(); count > 0; count--) {
      const index = this.source.index("Index", out.length);
      out[index] = this.source.real();
      if (!Number.isFinite(out[index])) this.source.fail(`A starting value is ${out[index]}`);
    }
    return out;
  }

  /** The kinds are 0 for a range, 1 for an upper limit, 2 for a lower one, 3 for none and 4 for an equality. */
  #readRanges({ lower, upper }: Range, what: string): true {
    const { source } = this;
    for (let i = 0; i < lower.length; i++) {
      const kind = source.letter() - 48;
      if (kind === 5) source.fail("Complementarity constraints are not supported");
      if (kind < 0 || kind > 4) source.fail(`Expected the limits of ${what.toLowerCase()} ${i}`);
      lower[i] = kind === 1 || kind === 3 ? -Infinity : source.real();
      upper[i] = kind === 4 ? lower[i] : kind >= 2 ? Infinity : source.real();
      if (!(lower[i] <= upper[i] && lower[i] < Infinity && upper[i] > -Infinity)) {
        this.crossed ??= source.error(`${what} ${i} has the lower bound ${lower[i]} above the upper bound ${upper[i]}`);
      }
    }
    return true;
  }

  #readSuffix(): void {
    const { source } = this;
    const kind = source.integer();
    const count = source.integer();
    const name = source.name();
    const values = new Map<number, number>();
    for (let k = 0; k < count; k++) values.set(source.integer(), kind & REAL_SUFFIX ? source.real() : source.integer());
    if (name === "sosno" || name === "sos") source.fail("Special ordered sets are not supported");
    this.suffixes.push({ name, target: TARGETS[kind & 3], values });
  }

  #checkComplete(): void {
    const { header, seen } = this;
    const lacks = (what: string): never => this.source.fail(`The file is truncated: it lacks ${what}`);
    const missing = this.functions.indexOf(-1);
    if (missing >= 0) lacks(missing < header.constraints ? `constraint ${missing}` : "an objective");
    if (!seen.bounds && header.variables > 0) lacks("the bounds of the variables");
    if (!seen.ranges && header.constraints > 0) lacks("the limits of the constraints");
    if (this.entries < header.jacobianEntries + header.gradientEntries) lacks("some linear terms");
  }
}
