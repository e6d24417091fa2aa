import { type Graph, isUnaryFunction } from "@karush/model";
import { checkLength, plain } from "../format.js";
import type { Member } from "../sets.js";
import { type At, fail, shorten } from "../source.js";

/** A value that depends on variables: a node of the graph. */
export interface Term {
  readonly node: number;
  /** The constant that has been added to it, which AMPL counts as part of a constraint's limit. */
  readonly offset?: number;
  /** The place of a piecewise-linear term that it holds with a weight that makes it convex, and of one that is concave. */
  readonly convex?: At;
  readonly concave?: At;
}

/** The node of a term times a factor, with what that makes of the rest. */
function weighted({ offset = 0, convex, concave }: Term, factor: number, node: number): Term {
  return {
    node,
    offset: factor * offset,
    convex: factor > 0 ? convex : concave,
    concave: factor > 0 ? concave : convex,
  };
}

/** The node of a sum, with what its terms hold. */
function joined(terms: readonly Value[], node: number): Term {
  let offset = 0;
  let convex: At | undefined;
  let concave: At | undefined;
  for (const term of terms) {
    offset += typeof term === "object" ? (term.offset ?? 0) : Number(term);
    if (typeof term !== "object") continue;
    convex ??= term.convex;
    concave ??= term.concave;
  }
  return { node, offset, convex, concave };
}

export function refuseKink(at: At): never {
  return fail(
    at,
    "This piecewise-linear term is not convex where it stands",
    "It may be added to a cost or to the lesser side of an inequality if its slopes rise, and to a gain or the greater side if they fall",
  );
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

  /** The node of an operand of a function that is not linear. */
  node(value: Value, at: At): number {
    const kink = typeof value === "object" && (value.convex ?? value.concave);
    return kink ? refuseKink(kink) : this.linearNode(value, at);
  }

  linearNode(value: Value, at: At): number {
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
      const node = graph.add(this.linearNode(a, at), this.linearNode(b, at), sign);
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
