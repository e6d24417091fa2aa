import type { Key, Member, Tuple } from "./sets.js";
import type { At } from "./source.js";

/** The i of `{i in S}`. It holds its current value while the indexing is walked. */
export interface Dummy {
  readonly name: string;
  value: Member;
}

/** One set of an indexing. For each of its dimensions, `pattern` binds a dummy or demands a value. */
export interface IndexPart {
  readonly set: Expression;
  readonly pattern: readonly (Dummy | Expression)[];
}

/** `{i in S, (j, k) in T: condition}`. */
export interface Indexing {
  readonly at: At;
  readonly parts: readonly IndexPart[];
  /** The dummies of all parts, whose values make up a member. */
  readonly dummies: readonly Dummy[];
  readonly condition?: Expression;
}

/** Operands at one level of precedence, kept in a list so that a long sum is not a deep tree. */
export interface Chain {
  readonly kind: "chain";
  readonly first: Expression;
  readonly links: readonly { readonly at: At; readonly operator: string; readonly operand: Expression }[];
}

export type Expression = { readonly at: At } & (
  | { readonly kind: "literal"; readonly value: Member }
  | { readonly kind: "dummy"; readonly dummy: Dummy }
  | { readonly kind: "reference"; readonly entity: Entity; readonly subscripts: readonly Expression[] }
  | { readonly kind: "call"; readonly name: string; readonly operands: readonly Expression[] }
  | { readonly kind: "iterated"; readonly operator: string; readonly indexing: Indexing; readonly body: Expression }
  | { readonly kind: "if"; readonly condition: Expression; readonly yes: Expression; readonly no?: Expression }
  | { readonly kind: "tuple" | "list"; readonly items: readonly Expression[] }
  | { readonly kind: "range"; readonly from: Expression; readonly to: Expression; readonly by?: Expression }
  | { readonly kind: "indexing"; readonly indexing: Indexing }
  /** A set that depends on no dummy outside it, so its value can be kept. */
  | { readonly kind: "closed"; readonly set: Expression }
  | Chain
);

/** A value from a data section or a `let`. */
export interface Given<T> {
  readonly at: At;
  readonly tuple: Tuple;
  readonly value: T;
}

/** A declared name. Its attributes are under their keywords or operators, such as `default`, `:=` and `>=`. */
export interface Entity {
  readonly kind: "set" | "param" | "var" | "objective" | "constraint" | "check";
  readonly at: At;
  readonly name: string;
  readonly indexing: Indexing;
  readonly attributes: Map<string, Expression>;
  readonly flags: Set<string>;
  /** For a set, the length of its members. */
  dimension: number;
  /** For a set, the lists of members that were given; for a parameter or a variable, the values. */
  readonly members: Map<Key, Given<readonly Tuple[]>>;
  readonly values: Map<Key, Given<Member>>;
}

/** A `let`, `fix` or `unfix`. */
export interface Command {
  readonly verb: string;
  readonly indexing: Indexing;
  readonly target: Expression & { readonly kind: "reference" };
  readonly value?: Expression;
}

/** The length of the members of a set expression. */
export function dimensionOf(set: Expression): number {
  switch (set.kind) {
    case "reference":
      return set.entity.dimension;
    case "closed":
      return dimensionOf(set.set);
    case "indexing":
      return set.indexing.dummies.length;
    case "tuple":
      return set.items.length;
    case "list":
      return set.items[0]?.kind === "tuple" ? set.items[0].items.length : 1;
    case "iterated":
      return dimensionOf(set.body);
    case "if":
      return Math.max(dimensionOf(set.yes), set.no ? dimensionOf(set.no) : 1);
    case "chain":
      return set.links.reduce(
        (sum, { operator, operand }) => sum + (operator === "cross" ? dimensionOf(operand) : 0),
        dimensionOf(set.first),
      );
    default:
      return 1;
  }
}

const SET_OPERATORS = new Set(["union", "diff", "symdiff", "inter", "cross", "setof"]);

/** Whether the expression's value is a set. */
export function isSet(expression: Expression): boolean {
  switch (expression.kind) {
    case "reference":
      return expression.entity.kind === "set";
    case "iterated":
      return SET_OPERATORS.has(expression.operator);
    case "chain":
      return SET_OPERATORS.has(expression.links[0].operator);
    case "if":
      return isSet(expression.yes);
    default:
      return ["closed", "indexing", "list", "range"].includes(expression.kind);
  }
}
