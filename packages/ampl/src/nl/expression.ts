import type { Graph, UnaryFunction } from "@karush/model";
import { faultOf, piecewiseNode } from "../piecewise.js";
import type { NlSource } from "./source.js";

/** An operator builds its node from the operands at stack[first .. end − 1]. A list reads its arity from the file. */
interface Operator {
  readonly arity: number;
  build(graph: Graph, stack: number[], first: number, end: number, source: NlSource): number;
}

const LIST = -1;
/** The file gives the number of slopes. They alternate with the breakpoints, and the argument follows. */
const PIECES = -2;
const [NUMBER, LONG, SHORT, VARIABLE, OPERATOR] = Array.from("nlsvo", (letter) => letter.charCodeAt(0));

const one = (build: (graph: Graph, a: number) => number): Operator => ({
  arity: 1,
  build: (graph, stack, k) => build(graph, stack[k]),
});
const two = (build: (graph: Graph, a: number, b: number) => number): Operator => ({
  arity: 2,
  build: (graph, stack, k) => build(graph, stack[k], stack[k + 1]),
});
const extreme = (name: "min" | "max"): Operator => ({
  arity: LIST,
  build: (graph, stack, first, end) => stack.slice(first, end).reduce((a, b) => graph.binary(name, a, b)),
});

const piecewise: Operator["build"] = (graph, stack, first, end, source) => {
  const numbers = stack
    .slice(first, end - 1)
    .map((node) => graph.constantOf(node) ?? source.fail("A slope or a breakpoint depends on a variable"));
  const pieces = {
    slopes: numbers.filter((_, k) => k % 2 === 0),
    breakpoints: numbers.filter((_, k) => k % 2),
    zero: 0,
  };
  const fault = faultOf(pieces);
  return fault ? source.fail(fault) : piecewiseNode(graph, pieces, stack[end - 1]);
};

const FUNCTIONS: Readonly<Record<number, UnaryFunction>> = {
  13: "floor",
  14: "ceil",
  15: "abs",
  37: "tanh",
  38: "tan",
  39: "sqrt",
  40: "sinh",
  41: "sin",
  42: "log10",
  43: "log",
  44: "exp",
  45: "cosh",
  46: "cos",
  47: "atanh",
  49: "atan",
  50: "asinh",
  51: "asin",
  52: "acosh",
  53: "acos",
};

/** The operators by their number in Gay's "Writing .nl Files". */
function listOperators(): Record<number, Operator | undefined> {
  const operators: Record<number, Operator> = {
    0: { arity: 2, build: (graph, stack, k) => graph.add(stack[k], stack[k + 1]) },
    1: two((graph, a, b) => graph.add(a, b, -1)),
    2: { arity: 2, build: (graph, stack, k) => graph.multiply(stack[k], stack[k + 1]) },
    3: two((graph, a, b) => graph.divide(a, b)),
    5: two((graph, a, b) => graph.power(a, b)),
    6: two((graph, a, b) => graph.binary("max", graph.add(a, b, -1), graph.constant(0))),
    11: extreme("min"),
    12: extreme("max"),
    16: one((graph, a) => graph.scale(a, -1)),
    20: two((graph, a, b) => graph.choose(a, graph.constant(1), b)),
    21: two((graph, a, b) => graph.choose(a, b, graph.constant(0))),
    22: two((graph, a, b) => graph.binary("<", a, b)),
    23: two((graph, a, b) => graph.binary("<=", a, b)),
    24: two((graph, a, b) => graph.binary("==", a, b)),
    28: two((graph, a, b) => graph.binary("<=", b, a)),
    29: two((graph, a, b) => graph.binary("<", b, a)),
    30: two((graph, a, b) => graph.not(graph.binary("==", a, b))),
    34: one((graph, a) => graph.not(a)),
    35: { arity: 3, build: (graph, stack, k) => graph.choose(stack[k], stack[k + 1], stack[k + 2]) },
    48: two((graph, a, b) => graph.binary("atan2", a, b)),
    54: { arity: LIST, build: (graph, stack, first, end) => graph.sum(stack, undefined, first, end) },
    64: { arity: PIECES, build: piecewise },
    76: two((graph, a, b) => graph.power(a, b)),
    77: one((graph, a) => graph.multiply(a, a)),
    78: two((graph, a, b) => graph.power(a, b)),
  };
  for (const [code, name] of Object.entries(FUNCTIONS))
    operators[Number(code)] = one((graph, a) => graph.unary(name, a));
  return operators;
}

const OPERATORS = /* @__PURE__ */ listOperators();

const UNSUPPORTED: Readonly<Record<number, string | undefined>> = {
  4: "mod",
  55: "div",
  56: "precision",
  57: "round",
  58: "trunc",
  59: "count",
  60: "numberof",
  74: "alldiff",
};

/** Reads expressions in prefix form. It keeps its own stacks, so nesting is limited by the file's size alone. */
export class ExpressionReader {
  private readonly operands: number[] = [];
  /** For each open operator: its number, and where its operands begin and end. */
  private readonly open: number[] = [];

  /** `nodes` has the node of each variable and defined variable, or −1 for one not yet defined. */
  constructor(
    private readonly source: NlSource,
    private readonly graph: Graph,
    private readonly nodes: Int32Array,
  ) {}

  variable(): number {
    const index = this.source.index("Variable", this.nodes.length);
    return this.nodes[index] >= 0
      ? this.nodes[index]
      : this.source.fail(`Variable ${index} is used before it is defined`);
  }

  read(): number {
    const { source, graph, operands, open } = this;
    let count = 0;
    let depth = 0;
    for (;;) {
      const letter = source.letter();
      if (letter === OPERATOR) {
        const code = source.integer();
        const { arity } =
          OPERATORS[code] ?? source.fail(`The operator ${UNSUPPORTED[code] ?? `o${code}`} is not supported`);
        const length = arity === LIST ? source.integer() : arity === PIECES ? 2 * source.integer() : arity;
        if (length < 1) source.fail("A list of operands is empty");
        open[depth++] = code;
        open[depth++] = count;
        open[depth++] = count + length;
        continue;
      }
      operands[count++] = this.#leaf(letter);
      for (; depth > 0 && open[depth - 1] === count; depth -= 3) {
        const first = open[depth - 2];
        operands[first] = (OPERATORS[open[depth - 3]] as Operator).build(graph, operands, first, count, source);
        count = first + 1;
      }
      if (depth === 0) return operands[0];
    }
  }

  #leaf(letter: number): number {
    const { source, graph } = this;
    if (letter === VARIABLE) return this.variable();
    if (letter === NUMBER) return graph.constant(source.real());
    if (letter === LONG) return graph.constant(source.integer());
    if (letter === SHORT) return graph.constant(source.short());
    return source.fail(`Expected an expression, but found ${JSON.stringify(String.fromCharCode(letter))}`);
  }
}
