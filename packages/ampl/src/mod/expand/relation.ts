import type { Value } from "../evaluate/arithmetic.js";
import type { Evaluator } from "../evaluate/evaluate.js";
import { fail } from "../source.js";
import type { Expression } from "../syntax.js";

/** A constraint as lower ≤ value ≤ upper. Its value is that of `plus`, less that of `minus`. */
export interface Relation {
  readonly value: Value;
  readonly lower: number;
  readonly upper: number;
  readonly plus: Expression;
  readonly minus?: Expression;
}

/** The limits of `value sense limit`. */
export function limitsOf(
  sense: string,
  limit: number,
  other: number = sense === "<=" ? -Infinity : Infinity,
): Pick<Relation, "lower" | "upper"> {
  return { lower: sense === "<=" ? other : limit, upper: sense === ">=" ? other : limit };
}

/** Reads the body of a constraint. */
export function relationOf(evaluator: Evaluator, body: Expression): Relation {
  if (body.kind !== "chain" || !/^[<>]?=$|^[<>]$/.test(body.links[0].operator))
    fail(body.at, "A constraint needs <=, >= or =");
  const { first, links } = body;
  const [{ operator, at, operand }] = links;
  if (!operator.endsWith("=")) fail(at, "A constraint cannot be strict", `Write ${operator}=`);
  const middle = evaluator.value(operand);
  if (links.length > 1) {
    if (links.length > 2 || operator === "=" || links[1].operator !== operator)
      fail(links[1].at, "A two-sided constraint has <= twice, or >= twice");
    return {
      value: middle,
      plus: operand,
      ...limitsOf(operator, evaluator.number(links[1].operand), evaluator.number(first)),
    };
  }
  const left = evaluator.value(first);
  if (typeof middle === "number") return { value: left, plus: first, ...limitsOf(operator, middle) };
  if (typeof left === "number")
    return {
      value: middle,
      plus: operand,
      ...limitsOf(operator === "=" ? "=" : operator === "<=" ? ">=" : "<=", left),
    };
  return {
    value: evaluator.arithmetic.binary("-", left, middle, at),
    plus: first,
    minus: operand,
    ...limitsOf(operator, 0),
  };
}
