import { LIMITS } from "../limits.js";
import { type At, fail, shorten } from "../source.js";
import { createEntity, dimensionOf, type Entity } from "../syntax.js";
import { type ExpressionParser, LEVEL } from "./expression.js";
import { type Lexer, numberOf, type Token } from "./lexer.js";
import type { Scope } from "./scope.js";

export const words = (text: string): ReadonlySet<string> => new Set(text.split(" "));

/** For each kind of declaration, the attributes that take an expression, the comparisons, and those that stand alone. */
const ATTRIBUTES = {
  set: { valued: words(":= = default"), limits: new Set<string>(), alone: words("ordered circular") },
  param: {
    valued: words(":= = default"),
    limits: words("< <= != > >="),
    alone: words("integer binary symbolic logical"),
  },
  var: { valued: words(":= = default"), limits: words("<= >="), alone: words("integer binary") },
};
const REFUSED_ATTRIBUTES = words("coeff cover obj suffix by");

/** Reads declarations into a scope. */
export class DeclarationParser {
  constructor(
    private readonly lexer: Lexer,
    private readonly scope: Scope,
    private readonly expressions: ExpressionParser,
  ) {}

  /** A set, a parameter or a variable. */
  declaration(kind: keyof typeof ATTRIBUTES): Entity {
    const { lexer } = this;
    const name = lexer.name(`the name of the ${kind}`);
    const entity = this.#declare(kind, name, name.text);
    do lexer.accept(",");
    while (this.#attribute(entity, kind, lexer.peek()));
    lexer.expect(";");
    return entity;
  }

  /** An objective, a constraint or a check: a name, an indexing, and one expression. */
  row(kind: Entity["kind"], at: At, name: string): Entity {
    const { lexer } = this;
    const entity = this.#declare(kind, at, name);
    if (kind === "constraint" && lexer.accept(":="))
      entity.attributes.set(":=", this.expressions.expression(LEVEL.union));
    if (!lexer.accept(":") && kind !== "check")
      lexer.unexpected(
        '":"',
        `Give it a name, as in "${kind === "objective" ? "minimize cost" : "subject to limit"}: …"`,
      );
    entity.attributes.set("body", this.expressions.expression());
    lexer.expect(";");
    return entity;
  }

  /** A string after the name is its alias, which only people read. */
  #declare(kind: Entity["kind"], at: At, name: string): Entity {
    if (this.lexer.peek().kind === "string") this.lexer.next();
    const entity = createEntity(kind, at, name, this.expressions.indexing());
    this.scope.declare(entity);
    return entity;
  }

  /** False if no attribute follows. */
  #attribute(entity: Entity, kind: keyof typeof ATTRIBUTES, token: Token): boolean {
    const { lexer } = this;
    const { valued, limits, alone } = ATTRIBUTES[kind];
    if (alone.has(token.text)) entity.flags.add(lexer.next().text);
    else if (kind === "set" && lexer.accept("dimen")) entity.dimension = this.#dimension();
    else if (limits.has(token.text))
      entity.limits.push({ operator: lexer.next().text, operand: this.expressions.expression(LEVEL.union) });
    else if (valued.has(token.text))
      this.#valued(entity, lexer.next().text === "=" && kind !== "var" ? ":=" : token.text, token);
    else if (lexer.accept("in") || lexer.accept("within")) this.#domain(entity, token);
    else if (REFUSED_ATTRIBUTES.has(token.text))
      fail(token, `"${token.text}" is not supported in a ${kind} declaration`);
    else if (token.text === "<" || token.text === ">") fail(token, "A bound cannot be strict", `Write ${token.text}=`);
    else return false;
    return true;
  }

  #valued(entity: Entity, key: string, token: Token): void {
    if (entity.attributes.has(key)) fail(token, `"${shorten(entity.name)}" has "${token.text}" twice`);
    const value = this.expressions.expression(LEVEL.union);
    entity.attributes.set(key, value);
    if (entity.kind === "set") entity.dimension = Math.max(entity.dimension, dimensionOf(value));
  }

  /** What follows `in` or `within`: a set, or for a number also an interval. */
  #domain(entity: Entity, token: Token): void {
    const { lexer } = this;
    const builtIn = (name: string): boolean =>
      entity.kind !== "set" && !this.scope.entities.has(name) && lexer.accept(name);
    if (builtIn("Integers")) entity.flags.add("integer");
    else if (builtIn("integer")) this.#interval(entity).flags.add("integer");
    else if (builtIn("interval") || (entity.kind !== "set" && this.#seesInterval())) this.#interval(entity);
    else if (builtIn("Reals")) return;
    else if (entity.kind === "var")
      fail(token, "A variable cannot be confined to a set of points", "Write an interval, as in [0, 1]");
    else this.#valued(entity, "within", token);
  }

  /** A round bracket opens an interval if a comma follows its first expression, and else a set. */
  #seesInterval(): boolean {
    const { lexer } = this;
    const start = lexer.here;
    if (!lexer.accept("(")) return lexer.sees("[");
    this.expressions.expression();
    const found = lexer.sees(",");
    lexer.rewind(start);
    return found;
  }

  /** A variable's interval is closed, whatever its brackets, as in AMPL. */
  #interval(entity: Entity): Entity {
    const { lexer, expressions } = this;
    const bracket = (closed: string, open: string): string => {
      if (lexer.accept(closed)) return "=";
      lexer.expect(open);
      return entity.kind === "var" ? "=" : "";
    };
    const above = `>${bracket("[", "(")}`;
    entity.limits.push({ operator: above, operand: expressions.expression(LEVEL.union) });
    lexer.expect(",");
    const operand = expressions.expression(LEVEL.union);
    entity.limits.push({ operator: `<${bracket("]", ")")}`, operand });
    return entity;
  }

  #dimension(): number {
    const value = numberOf(this.lexer.peek());
    if (!(Number.isInteger(value) && value >= 1 && value <= LIMITS.dimension))
      this.lexer.unexpected(`a dimension from 1 to ${LIMITS.dimension}`);
    this.lexer.next();
    return value;
  }
}
