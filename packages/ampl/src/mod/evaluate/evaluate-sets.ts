import { OF_SET } from "../functions.js";
import { count, LIMITS } from "../limits.js";
import { Listed, type Member, type Members, Progression, type Tuple } from "../sets.js";
import { type At, fail, shorten } from "../source.js";
import { dimensionOf, type Expression, type Indexing, type IndexPart, isSet } from "../syntax.js";
import type { Lookup, Scalars } from "./evaluation.js";

/** Keeping a member takes as long as this many operations, and much memory. */
export const STORING = 12;

/** The sets of `A cross B` or `{A, B}`. Any other set is its own only factor. */
function factorsOf(set: Expression): Expression[] {
  if (set.kind === "closed") return factorsOf(set.set);
  if (set.kind === "chain" && set.links[0].operator === "cross")
    return [set.first, ...set.links.map((link) => link.operand)];
  if (set.kind !== "indexing" || set.indexing.condition) return [set];
  const { parts } = set.indexing;
  const independent = parts.every(
    (part) => part.set.kind === "closed" && part.pattern.every((slot) => !("kind" in slot)),
  );
  return independent ? parts.map((part) => part.set) : [set];
}

/** Gives set expressions their values, and walks indexings. */
export class SetEvaluator {
  /** The values of closed sets. */
  readonly kept = new Map<Expression, Members>();

  constructor(
    private readonly evaluator: Scalars,
    private readonly lookup: Lookup,
  ) {}

  evaluate(expression: Expression): Members {
    const { evaluator } = this;
    const kept = expression.kind === "closed" && this.kept.get(expression);
    if (kept) return kept;
    if (!isSet(expression)) fail(expression.at, "Expected a set");
    evaluator.spend(1, expression.at);
    evaluator.depth++;
    const set =
      expression.kind === "closed"
        ? this.lookup.remembering(() => this.#compound(expression))
        : this.#compound(expression);
    evaluator.depth--;
    if (expression.kind === "closed") this.kept.set(expression, set);
    return set;
  }

  /** Calls `visit` with the dummies set to each member in turn. Refuses at once an indexing with plainly more than `most`. */
  walk(indexing: Indexing, visit: () => void, most: number = LIMITS.operations): void {
    const { parts, condition, dummies, at } = indexing;
    const saved = dummies.map((dummy) => dummy.value);
    const plain = parts.every((part) => part.set.kind === "closed" && part.pattern.every((slot) => !("kind" in slot)));
    const limit = condition ? LIMITS.operations : most;
    if (plain && parts.reduce((size, part) => size * this.evaluate(part.set).size, 1) > limit) {
      fail(at, `This indexing has more than ${count(limit)} members`);
    }
    const descend = (level: number): void => {
      if (level < parts.length) this.#walkPart(parts[level], () => descend(level + 1));
      else if (!condition || this.evaluator.number(condition) !== 0) visit();
    };
    this.evaluator.depth += parts.length;
    descend(0);
    this.evaluator.depth -= parts.length;
    for (let d = 0; d < dummies.length; d++) dummies[d].value = saved[d];
  }

  /** Sets the dummies to the member that a tuple stands for, which may differ from it by rounding. False if there is none. */
  bind({ parts, condition, dummies }: Indexing, tuple: Tuple): boolean {
    for (let d = 0; d < dummies.length; d++) dummies[d].value = tuple[d];
    for (const { set, pattern } of parts) {
      const member = pattern.map((slot) => ("kind" in slot ? this.evaluator.member(slot) : slot.value));
      const members = this.evaluate(set);
      const position = members.find(member);
      if (position < 0) return false;
      if (members instanceof Progression && !("kind" in pattern[0])) [pattern[0].value] = members.at(position);
    }
    return !condition || this.evaluator.number(condition) !== 0;
  }

  /** The test for being a member of a set. A product is tested part by part, and never built. */
  membership(expression: Expression): (tuple: Tuple) => boolean {
    const factors = factorsOf(expression);
    if (factors.length === 1) {
      const set = this.evaluate(expression);
      return (tuple) => set.find(tuple) >= 0;
    }
    const parts = factors.map((factor) => ({ holds: this.membership(factor), dimension: dimensionOf(factor) }));
    return (tuple) => {
      let end = 0;
      const held = parts.every(({ holds, dimension }) => {
        end += dimension;
        return holds(tuple.slice(end - dimension, end));
      });
      return held && end === tuple.length;
    };
  }

  /** `in`, `within`, and their negations. */
  relates(left: Expression, operator: string, right: Expression): boolean {
    const holds = this.membership(right);
    let inside = true;
    if (!operator.endsWith("within")) inside = holds(this.evaluator.tuple(left));
    else this.each(this.evaluate(left), left.at, (tuple) => (inside &&= holds(tuple)));
    return inside !== operator.startsWith("not");
  }

  /** The functions of ordered sets. */
  call(name: string, operands: readonly Expression[], at: At): Member {
    const { evaluator } = this;
    const set = this.evaluate(operands[OF_SET.has(name) && name !== "member" ? 0 : 1]);
    const pick = (position: number): Member =>
      Number.isInteger(position) && position >= 0 && position < set.size
        ? set.at(position)[0]
        : fail(at, `${name} reaches outside its set`);
    if (name === "card") return set.size;
    if (OF_SET.has(name))
      return pick(name === "first" ? 0 : name === "last" ? set.size - 1 : evaluator.number(operands[0]) - 1);
    const member = evaluator.member(operands[0]);
    const position = set.find([member]);
    if (position < 0 && name !== "ord0") fail(at, `${shorten(`${member}`)} is not in the set`);
    if (name.startsWith("ord")) return position + 1;
    const moved = position + (name.startsWith("next") ? 1 : -1) * (operands[2] ? evaluator.number(operands[2]) : 1);
    const named = operands[1].kind === "closed" ? operands[1].set : operands[1];
    const wraps = name.endsWith("w") || (named.kind === "reference" && named.entity.flags.has("circular"));
    return pick(wraps ? ((moved % set.size) + set.size) % set.size : moved);
  }

  each(set: Members, at: At, visit: (tuple: Tuple) => unknown): void {
    this.evaluator.spend(set.size, at);
    for (let position = 0; position < set.size; position++) visit(set.at(position));
  }

  /** The set of the tuples that `fill` adds. */
  collect(at: At, fill: (add: (tuple: Tuple) => void) => void): Members {
    const set = new Listed();
    fill((tuple) => {
      this.evaluator.spend(STORING, at);
      if (set.size >= LIMITS.members) fail(at, `This set has more than ${count(LIMITS.members)} members`);
      set.add(tuple);
    });
    return set;
  }

  #walkPart({ set, pattern }: IndexPart, visit: () => void): void {
    const members = this.evaluate(set);
    const take = (tuple: Tuple): void => {
      if (tuple.length !== pattern.length)
        fail(set.at, `This set's members do not all have ${pattern.length} dimensions`);
      for (let d = 0; d < pattern.length; d++) {
        const slot = pattern[d];
        if (!("kind" in slot)) slot.value = tuple[d];
      }
      visit();
    };
    const demands = pattern.filter((slot) => "kind" in slot);
    if (demands.length === 0) {
      this.each(members, set.at, take);
      return;
    }
    const values = this.evaluator.members(demands);
    const dimensions = demands.map((slot) => pattern.indexOf(slot));
    const slice =
      members instanceof Listed ? members.slice(dimensions, values) : members.find(values) >= 0 ? [values] : [];
    this.evaluator.spend(slice.length, set.at);
    for (const tuple of slice) take(tuple);
  }

  #compound(expression: Expression): Members {
    const { evaluator } = this;
    const { at } = expression;
    switch (expression.kind) {
      case "closed":
        return this.evaluate(expression.set);
      case "reference":
        return this.lookup.set(expression.entity, evaluator.members(expression.subscripts), at);
      case "range": {
        const range = new Progression(
          evaluator.number(expression.from),
          evaluator.number(expression.to),
          expression.by ? evaluator.number(expression.by) : 1,
        );
        return range.size < Infinity ? range : fail(at, "This range has no end");
      }
      case "list":
        return this.collect(at, (add) => expression.items.map((item) => add(evaluator.tuple(item))));
      case "indexing":
        return this.#members(expression.indexing);
      case "if":
        return this.evaluate(
          (evaluator.number(expression.condition) !== 0 ? expression.yes : expression.no) ??
            fail(at, "A choice of sets needs its else"),
        );
      case "iterated":
        return this.#iterate(expression);
      case "chain":
        return expression.links.reduce(
          (set, link) => this.#combine(link.operator, set, this.evaluate(link.operand), link.at),
          this.evaluate(expression.first),
        );
      default:
        return fail(at, "Expected a set");
    }
  }

  #members(indexing: Indexing): Members {
    const { parts, condition, dummies, at } = indexing;
    if (parts.length === 1 && !condition && dummies.length === parts[0].pattern.length)
      return this.evaluate(parts[0].set);
    return this.collect(at, (add) =>
      this.walk(indexing, () => add(dummies.map((dummy) => dummy.value)), LIMITS.members),
    );
  }

  #iterate({ at, operator, indexing, body }: Expression & { kind: "iterated" }): Members {
    if (operator === "setof")
      return this.collect(at, (add) => this.walk(indexing, () => add(this.evaluator.tuple(body))));
    if (operator === "union")
      return this.collect(at, (add) => this.walk(indexing, () => this.each(this.evaluate(body), at, add)));
    let common: Members | undefined;
    this.walk(indexing, () => {
      common = common ? this.#combine("inter", common, this.evaluate(body), at) : this.evaluate(body);
    });
    return common ?? fail(at, "An intersection needs at least one set");
  }

  #combine(operator: string, a: Members, b: Members, at: At): Members {
    const most = operator === "cross" ? a.size * b.size : operator === "union" ? Math.max(a.size, b.size) : 0;
    if (most > LIMITS.members) fail(at, `This set has more than ${count(LIMITS.members)} members`);
    return this.collect(at, (add) => {
      this.each(a, at, (tuple) => {
        if (operator === "cross") this.each(b, at, (other) => add([...tuple, ...other]));
        else if (operator === "union" || b.find(tuple) >= 0 === (operator === "inter")) add(tuple);
      });
      if (operator === "union" || operator === "symdiff") this.each(b, at, (tuple) => a.find(tuple) < 0 && add(tuple));
    });
  }
}
