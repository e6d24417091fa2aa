import { type Graph, isUnaryFunction } from "@karush/model";
import { checkLength, plain } from "../format.js";
import type { Member } from "../sets.js";
import { type At, fail, shorten } from "../source.js";

/** A value that depends on variables: a node of the graph. */
export interface Term {
  readonly node: number;
  /** The constant that has been added to it, which AMPL counts as part of a constraint's limit. */
  readonly offset?: number;
}

/** The node of a term times a factor. */
function weighted({ offset = 0 }: Term, factor: number, node: number): Term {
  return { node, offset: factor * offset };
}

/** The node of a sum, with the constants that its terms hold. */
function joined(terms: readonly Value[], node: number): Term {
  let offset = 0;
  for (const term of terms) offset += typeof term === "object" ? (term.offset ?? 0) : Number(term);
  return { node, offset };
}

/** A truth is 1, and a falsehood 0. */
export type Value = Member | Term;

function compare(operator: string, a: Member, b: Member): boolean {
  if (operator === "=" || operator === "!=") return (a === b) === (operator === "=");
  if (a === b) return operator === "<=" || operator === ">=";
  return operator[0] === "<" ? a < b : a > b;
}

export function isComparison(operator: string): boolean {
  return /^(?:[<>]=?|!?=)$/.test(operator);
}

/** Operations on values. Numbers give numbers, and anything else adds to the graph. */
export class Arithmetic {
  constructor(readonly graph: Graph) {}

  number(value: Value, at: At): number {
    if (typeof value === "number") return value;
    return fail(
      at,
      typeof value === "string"
        ? `Expected a number, but found "${shorten(value)}"`
        : "This must not depend on a variable",
    );
  }

  node(value: Value, at: At): number {
    return typeof value === "object" ? value.node : this.graph.constant(this.number(value, at));
  }

  /** A node as a value; one that has folded to a constant becomes a number. */
  value(node: number): Value {
    return this.graph.constantOf(node) ?? { node };
  }

  sum(terms: readonly Value[], at: At): Value {
    let constant = 0;
    const nodes: number[] = [];
    for (const term of terms) {
      if (typeof term === "object") nodes.push(term.node);
      else constant += this.number(term, at);
    }
    if (nodes.length === 0) return constant;
    if (constant !== 0) nodes.push(this.graph.constant(constant));
    return joined(terms, nodes.length === 1 ? nodes[0] : this.graph.sum(nodes));
  }

  unary(name: string, a: Value, at: At): Value {
    const { graph } = this;
    if (isUnaryFunction(name))
      return typeof a === "number" && name !== "erf" ? Math[name](a) : this.value(graph.unary(name, this.node(a, at)));
    if (name === "not") return typeof a === "number" ? Number(a === 0) : this.value(graph.not(this.node(a, at)));
    return this.binary("-", 0, a, at);
  }

  binary(operator: string, a: Value, b: Value, at: At): Value {
    if (typeof a === "object" || typeof b === "object") {
      if (operator === "/" && b === 0) fail(at, "This divides by zero");
      return (
        this.#linear(operator, a, b, at) ?? this.value(this.#combine(operator, this.node(a, at), this.node(b, at), at))
      );
    }
    if (operator === "&") return checkLength(plain(a) + plain(b), at);
    if (typeof a === "string" || typeof b === "string") {
      if (isComparison(operator) && (typeof a === typeof b || !/[<>]/.test(operator)))
        return Number(compare(operator, a, b));
    }
    return this.#calculate(operator, this.number(a, at), this.number(b, at), at);
  }

  /** A sum, a difference or a multiple. Nothing if the operation is none of those. */
  #linear(operator: string, a: Value, b: Value, at: At): Value | undefined {
    const { graph } = this;
    if (operator === "+" || operator === "-") {
      const sign = operator === "+" ? 1 : -1;
      const node = graph.add(this.node(a, at), this.node(b, at), sign);
      return joined([a, typeof b === "object" ? weighted(b, sign, node) : sign * Number(b)], node);
    }
    const [term, factor] = operator === "*" && typeof a === "number" ? [b, a] : [a, b];
    if (typeof term !== "object" || typeof factor !== "number" || (operator !== "*" && operator !== "/"))
      return undefined;
    const weight = operator === "*" ? factor : 1 / factor;
    const node = graph.scale(term.node, weight);
    return graph.constantOf(node) ?? weighted(term, weight, node);
  }

  #calculate(operator: string, a: number, b: number, at: At): number {
    switch (operator) {
      case "+":
        return a + b;
      case "-":
        return a - b;
      case "*":
        return a * b;
      case "^":
        return a ** b;
      case "less":
        return Math.max(a - b, 0);
      case "min":
      case "max":
      case "atan2":
        return Math[operator](a, b);
      case "/":
      case "div":
      case "mod":
        if (b === 0) fail(at, "This divides by zero");
        return operator === "/" ? a / b : operator === "div" ? Math.trunc(a / b) : a % b;
      case "and":
        return Number(a !== 0 && b !== 0);
      case "or":
        return Number(a !== 0 || b !== 0);
      default:
        return isComparison(operator)
          ? Number(compare(operator, a, b))
          : fail(at, `"${operator}" does not apply to numbers`);
    }
  }

  #combine(operator: string, a: number, b: number, at: At): number {
    const { graph } = this;
    switch (operator) {
      case "*":
        return graph.multiply(a, b);
      case "/":
        return graph.divide(a, b);
      case "^":
        return graph.power(a, b);
      case "less":
        return graph.binary("max", graph.add(a, b, -1), graph.constant(0));
      case "min":
      case "max":
      case "atan2":
      case "<":
      case "<=":
        return graph.binary(operator, a, b);
      case ">":
      case ">=":
        return graph.binary(operator === ">" ? "<" : "<=", b, a);
      case "=":
        return graph.binary("==", a, b);
      case "!=":
        return graph.not(graph.binary("==", a, b));
      case "and":
        return graph.choose(a, graph.not(graph.not(b)), graph.constant(0));
      case "or":
        return graph.choose(a, graph.constant(1), graph.not(graph.not(b)));
      default:
        return fail(at, `"${operator}" is not supported on variables`);
    }
  }
}
