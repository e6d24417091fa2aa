import { type Bend, kindOf, type Point, type SecondOrder } from "@karush/problem";
import type { KktError } from "./kkt-error.js";
import { Probe } from "./probe.js";
import { type CertifierContext, roundingAt, SECOND_TEST_FACTOR, SHORT_STEP, type Verdict } from "./terms.js";
import { followBend, type Slope, walk } from "./way-down.js";

/** From a stationary point, a Newton step above this share of the variables' sizes with nothing to stop it chases an asymptote. */
const ENDLESS_NEWTON_STEP = 1e-3;

/** So does a flat direction in which this share is a variable that has grown to this many times its size. */
const TAKES_PART = 0.01;
const RUN_OFF = 1e8;

/** A short step along negative curvature understates what it leads to, so it need only gain this share as much. */
const BEND_SHARE = 0.1;

/** At most this many flat variables are moved, and this many bounds left, one at a time, by this share of their size. */
const MOST_TRIED = 3;
const RELEASE = 0.1;

const STILL_GAINS = "a Newton step still gains";
const SAMPLED = "Hessian–vector products showed no way down";
const FLAT = "Some direction is flat, so other points may be as good";

/** Looks for a better point wherever the curvature at a stationary one leaves room for it. */
export class Neighbourhood {
  private readonly probe: Probe;
  /** The least gain that counts. A smaller one is within the tolerance. */
  private readonly worthwhile: number;
  private readonly slack: number;

  constructor(
    private readonly terms: CertifierContext,
    private readonly point: Point,
    { slack }: KktError,
  ) {
    const size = Math.min(terms.evaluator.sizes.objective, Math.abs(point.objective));
    this.slack = slack;
    this.probe = new Probe(terms, point);
    this.worthwhile = Math.max(roundingAt(terms, point), 2 * slack, SECOND_TEST_FACTOR * terms.tolerance * size);
  }

  /** Whether a definite point's Newton step is so short and so slight that there is nothing to look at. */
  static isSettled(terms: CertifierContext, point: Point, { definite, newton }: SecondOrder): boolean {
    const { sizes } = terms.evaluator;
    if (!definite || !newton) return definite;
    const slight = newton.curvature / 2 <= SECOND_TEST_FACTOR * terms.tolerance * Math.min(1, sizes.objective);
    return slight && newton.direction.every((step, j) => Math.abs(step) <= SHORT_STEP * sizes.variable(j, point.x[j]));
  }

  search(second: SecondOrder): Verdict {
    const kind = kindOf(second, this.terms.evaluator.problem.sense);
    const found = this.alongBend(second) ?? (second.newton && this.alongNewton(second.newton));
    if (found) return found;
    if (second.sampled) return { outcome: "optimal", message: SAMPLED, kind: "undecided" };
    if (second.definite) return { outcome: "optimal", message: "", kind };
    return (
      this.alongFlats(second) ??
      (second.dependent ? this.outOfCorner() : undefined) ??
      (second.flat && this.runOff(second.flat)) ?? { outcome: "optimal", message: FLAT, kind: "undecided" }
    );
  }

  alongBend(second: SecondOrder): Verdict | undefined {
    const least = Math.max(roundingAt(this.terms, this.point), BEND_SHARE * this.worthwhile);
    if (!second.negative || !followBend(this.probe, second.negative, least)) return undefined;
    const kind = kindOf(second, this.terms.evaluator.problem.sense);
    return this.refuted(`the point is a ${kind}`, kind);
  }

  private alongNewton({ direction, curvature }: Bend): Verdict | undefined {
    const { probe, worthwhile, terms } = this;
    const length = probe.length(direction);
    const source = terms.evaluator.derivativeSource;
    if (source !== "exact" && length > SHORT_STEP && length < ENDLESS_NEWTON_STEP) {
      const rounding = Math.max(roundingAt(terms, this.point), 2 * this.slack);
      if (curvature / 2 <= rounding) return undefined;
      // Forward differences have led the method to where they vanish, and the more accurate model knows better.
      if (source === "forward" && probe.confirm(direction, 1, rounding / 2)) return this.refuted(STILL_GAINS);
    }
    // What is left to gain is compared with how high the objective stands round the point.
    let height = Math.min(1, terms.evaluator.sizes.objective);
    if (length > SHORT_STEP) {
      const ahead = walk(probe, direction, 1, worthwhile);
      const behind = ahead.kind === "falls" ? ahead : walk(probe, direction, -1, worthwhile);
      if (behind.kind === "falls") return this.refuted("the point lies on a plateau");
      const endless = length > ENDLESS_NEWTON_STEP && probe.room(direction, 1 / length) === Infinity;
      if (ahead.kind === "level" && behind.kind === "rises" && endless)
        return this.doubtful("the objective only levels off further out, and no minimum is near");
      for (const side of [ahead, behind]) if (side.kind === "rises") height = Math.min(height, side.rise);
    }
    const gains = curvature / 2 > Math.max(worthwhile, SECOND_TEST_FACTOR * terms.tolerance * height);
    return gains && probe.confirm(direction, 1, worthwhile) ? this.refuted(STILL_GAINS) : undefined;
  }

  /** Walks along a mixture of the flat directions, and then along those of single variables, as on a plateau. */
  private alongFlats({ flat, flats = [] }: SecondOrder): Verdict | undefined {
    const { probe, worthwhile } = this;
    const singles = flats.length > 1 ? flats.filter((direction) => probe.movesOne(direction)) : [];
    const walks = (direction: Float64Array): Slope["kind"][] => {
      const ahead = walk(probe, direction, 1, worthwhile).kind;
      return ahead === "falls" ? [ahead] : [ahead, walk(probe, direction, -1, worthwhile).kind];
    };
    if (!flat) return undefined;
    const mixed = walks(flat);
    if (mixed.includes("falls") || singles.slice(0, MOST_TRIED).some((single) => walks(single).includes("falls")))
      return this.refuted("a flat direction leads down", "saddle");
    // A sum of penalties may well be zero all round a solution. Any other constant is more likely a model out of range.
    const { objective, x, constraints } = this.point;
    const isConstant = flats.length === x.length && constraints.length === 0 && mixed.every((kind) => kind === "level");
    return isConstant && objective !== 0 ? this.doubtful("the objective is the same all round the point") : undefined;
  }

  /** Where the multipliers are not unique, those at hand may hide that it pays to leave a bound. */
  private outOfCorner(): Verdict | undefined {
    const { evaluator } = this.terms;
    const { lower, upper } = evaluator.problem.bounds;
    const { x } = this.point;
    const resting = Array.from(x.keys()).filter((j) => lower[j] < upper[j] && (x[j] === lower[j] || x[j] === upper[j]));
    const pays = (j: number): boolean => {
      const length = Math.min(RELEASE * evaluator.sizeOf(j, x[j]), upper[j] - lower[j]);
      return this.probe.confirmRelease(j, x[j] === lower[j] ? length : -length, this.worthwhile);
    };
    return resting.slice(0, MOST_TRIED).some(pays)
      ? this.refuted("a way down leads out of this degenerate corner")
      : undefined;
  }

  /** A straight walk cannot follow a curved valley, but one that has led so far out is an asymptote. */
  private runOff(flat: Float64Array): Verdict | undefined {
    const { evaluator } = this.terms;
    const least = TAKES_PART * this.probe.length(flat);
    const j = this.point.x.findIndex(
      (x, k) => Math.abs(x) > RUN_OFF * evaluator.sizeOf(k, 0) && Math.abs(flat[k] / x) > least,
    );
    if (j < 0) return undefined;
    return this.doubtful(`${evaluator.problem.variableName(j)} has run far out along a valley that only levels off`);
  }

  private refuted(message: string, kind: Verdict["kind"] = "undecided"): Verdict {
    return { outcome: "refuted", message, kind, better: this.probe.trial };
  }

  private doubtful(message: string): Verdict {
    return { outcome: "doubtful", message, kind: "undecided" };
  }
}
