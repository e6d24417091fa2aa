import { closestName } from "../closest-name.js";
import { type Graph, isUnaryFunction, UNARY_NAMES, type UnaryFunction } from "../graph.js";
import { ModelError, placeIn } from "../model-error.js";
import { euclidean } from "./algebra.js";
import { type Relation, truthOf } from "./relation.js";

/** Brackets and signs may nest this deep. */
const DEEPEST = 200;

/** What stands for each `${…}` in a formula's text. */
const HOLE = "□";

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|[A-Za-z]\w*|\*\*|[<>=]=|\S/g;

/** Where a formula names its values, a name may have any letters, or any text between quotes. */
const NAMED_TOKEN =
  /(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|[\p{L}_][\p{L}\p{N}_]*|"[^"]*"|'[^']*'|`[^`]*`|\*\*|[<>=]=|\S/gu;
const NAME = /^[\p{L}_]|^["'`]./u;

const SYNONYMS: Readonly<Record<string, string>> = {
  "**": "^",
  "−": "-",
  "×": "*",
  "·": "*",
  "÷": "/",
  "≤": "<=",
  "≥": ">=",
  "=": "==",
};
const COMPARISONS = ["<", "<=", "==", ">=", ">"];

/** A function of several arguments: the least and the most that it takes, and how it is built. */
type Several = readonly [least: number, most: number, build: (graph: Graph, nodes: number[]) => number];

const folding =
  (name: "min" | "max" | "atan2"): Several[2] =>
  (graph, nodes) =>
    nodes.reduce((a, b) => graph.binary(name, a, b));

const OF_SEVERAL = new Map<string, Several>([
  ["min", [2, Infinity, folding("min")]],
  ["max", [2, Infinity, folding("max")]],
  ["atan2", [2, 2, folding("atan2")]],
  ["hypot", [2, Infinity, euclidean]],
  ["if", [3, 3, (graph, [condition, yes, no]) => graph.choose(condition, yes, no)]],
]);

/** Builds a formula in a graph, from the nodes of its holes. */
export interface Recipe {
  (graph: Graph, holes: readonly number[]): number;
  /** For a comparison, builds its sides. */
  relation?(graph: Graph, holes: readonly number[]): Relation;
}

/** Reads a formula by recursive descent. */
export class FormulaParser {
  private readonly tokens: { readonly text: string; readonly offset: number }[];
  private position = 0;
  private holes = 0;
  private depth = 0;

  /** With `names`, the formula's holes are its names, which are added to that list as they are met. */
  constructor(
    private readonly text: string,
    private readonly names?: string[],
    private readonly file = "formula",
  ) {
    this.tokens = Array.from(text.matchAll(names ? NAMED_TOKEN : TOKEN), ({ 0: found, index }) => ({
      text: Object.hasOwn(SYNONYMS, found) ? SYNONYMS[found] : found,
      offset: index,
    }));
  }

  read(holes: number): Recipe {
    const recipe = this.#choice();
    if (this.position < this.tokens.length) this.#fail("Expected an operator", "Write each product with *");
    if (this.holes !== holes) this.#fail(`${HOLE} cannot be part of a formula`);
    return recipe;
  }

  #fail(reason: string, hint?: string): never {
    throw new ModelError(
      reason,
      placeIn(this.file, this.text, this.tokens[this.position]?.offset ?? this.text.length),
      hint,
    );
  }

  #accept(...texts: string[]): string | undefined {
    return texts.includes(this.tokens[this.position]?.text) ? this.tokens[this.position++].text : undefined;
  }

  #expect(text: string): void {
    if (!this.#accept(text)) this.#fail(`Expected "${text}"`);
  }

  #choice(): Recipe {
    const condition = this.#comparison();
    if (!this.#accept("?")) return condition;
    this.#descend();
    const yes = this.#choice();
    this.#expect(":");
    const no = this.#choice();
    this.depth--;
    return (graph, holes) => graph.choose(condition(graph, holes), yes(graph, holes), no(graph, holes));
  }

  #comparison(): Recipe {
    const sides = [this.#sum()];
    const operators: string[] = [];
    for (let operator = this.#accept(...COMPARISONS); operator; operator = this.#accept(...COMPARISONS)) {
      operators.push(operator);
      sides.push(this.#sum());
    }
    if (operators.length === 0) return sides[0];
    const relation: NonNullable<Recipe["relation"]> = (graph, holes) => ({
      operators,
      sides: sides.map((side) => side(graph, holes)),
    });
    const truth: Recipe = (graph, holes) => truthOf(graph, relation(graph, holes));
    return Object.assign(truth, { relation });
  }

  #descend(): void {
    if (++this.depth > DEEPEST) this.#fail(`The formula is nested more than ${DEEPEST} deep`);
  }

  #sum(): Recipe {
    const terms = [this.#product()];
    const signs = [1];
    for (let sign = this.#accept("+", "-"); sign; sign = this.#accept("+", "-")) {
      terms.push(this.#product());
      signs.push(sign === "+" ? 1 : -1);
    }
    if (terms.length === 1) return terms[0];
    return (graph, holes) =>
      graph.sum(
        terms.map((term) => term(graph, holes)),
        signs,
      );
  }

  #product(): Recipe {
    const first = this.#factor();
    const rest: ["multiply" | "divide", Recipe][] = [];
    for (let sign = this.#accept("*", "/"); sign; sign = this.#accept("*", "/"))
      rest.push([sign === "*" ? "multiply" : "divide", this.#factor()]);
    return (graph, holes) =>
      rest.reduce((node, [operation, factor]) => graph[operation](node, factor(graph, holes)), first(graph, holes));
  }

  #factor(): Recipe {
    this.#descend();
    const sign = this.#accept("+", "-");
    const base = sign ? this.#factor() : this.#atom();
    const exponent = !sign && this.#accept("^") ? this.#factor() : undefined;
    this.depth--;
    if (exponent) return (graph, holes) => graph.power(base(graph, holes), exponent(graph, holes));
    return sign === "-" ? (graph, holes) => graph.scale(base(graph, holes), -1) : base;
  }

  #atom(): Recipe {
    const text = this.tokens[this.position]?.text ?? "";
    if (this.#accept(HOLE)) {
      const hole = this.holes++;
      return (_, holes) => holes[hole];
    }
    if (this.#accept("(")) return this.#arguments(1, 1)[0];
    if (/^\.?\d|^pi$/.test(text)) {
      this.position++;
      return (graph) => graph.constant(text === "pi" ? Math.PI : Number(text));
    }
    if (this.names && NAME.test(text) && this.tokens[this.position + 1]?.text !== "(")
      return this.#name(text, this.names);
    return /^[a-z]/i.test(text)
      ? this.#call(this.names && text === "ln" ? "log" : text)
      : this.#fail(`Expected a number, a function, a bracket or ${this.names ? "a name" : "an inserted value"}`);
  }

  #name(text: string, names: string[]): Recipe {
    const name = /^["'`]/.test(text) ? text.slice(1, -1) : text;
    const hole = names.includes(name) ? names.indexOf(name) : names.push(name) - 1;
    this.position++;
    return (_, holes) => holes[hole];
  }

  #call(name: string): Recipe {
    const several = OF_SEVERAL.get(name);
    if (!several && !isUnaryFunction(name)) {
      const closest = name === "ln" ? "log" : closestName(name, [...UNARY_NAMES, ...OF_SEVERAL.keys()]);
      this.#fail(
        `"${name}" is not a function`,
        closest
          ? `Did you mean "${closest}"?`
          : this.names
            ? "Write each product with *"
            : `Insert a variable as \${${name}}`,
      );
    }
    this.position++;
    this.#expect("(");
    const [least, most, build]: Several = several ?? [1, 1, (graph, [a]) => graph.unary(name as UnaryFunction, a)];
    const operands = this.#arguments(least, most);
    return (graph, holes) =>
      build(
        graph,
        operands.map((operand) => operand(graph, holes)),
      );
  }

  #arguments(least: number, most: number): Recipe[] {
    const operands = [this.#choice()];
    while (operands.length < most && this.#accept(",")) operands.push(this.#choice());
    this.#expect(operands.length < least ? "," : ")");
    return operands;
  }
}

const recipes = new WeakMap<TemplateStringsArray, Recipe>();

/** The recipe of a tagged template. It is read once for each place in a program. */
export function recipeOf(parts: TemplateStringsArray): Recipe {
  if (!Array.isArray(parts)) throw new TypeError("formula is a tag: write formula`…` without brackets");
  const recipe = recipes.get(parts) ?? new FormulaParser(parts.join(HOLE)).read(parts.length - 1);
  recipes.set(parts, recipe);
  return recipe;
}
