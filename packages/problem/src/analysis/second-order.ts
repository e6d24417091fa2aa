import { addScaled, columnDot, columnMax, dot, dotAt, floats, maxNorm, scaleInto } from "@karush/linalg";
import { relativeError } from "../accuracy.js";
import type { Evaluator } from "../evaluator.js";
import { lagrangianGradient } from "../point.js";
import type { Point } from "../problem.js";
import { type Active, findActive, variableSizes } from "./active-set.js";
import { denseHessian } from "./dense-hessian.js";
import { TangentSpace } from "./tangent-space.js";
import { ValueCurvature } from "./value-curvature.js";

/** The relative error of an exact Hessian's pivots, and of one from differences of exact or estimated gradients. */
const NOISE = { hessian: 1e-14, exact: 1e-9, central: 1e-7, forward: 1e-5 };

/** Differences also mistake this share of a third derivative for curvature, as at the inflection of x³. */
const TRUNCATION = { hessian: 0, exact: 1e-7, central: 1e-4, forward: 1e-3 };

/** A direction leaves a limit if it crosses it by more than this share of its own length. */
const CROSSING = 1e-9;

/** A second direction is joined to the first if its curvature is negative by this share as much. */
const WORTH_ADDING = 1e-3;

/** Whether a matrix is nonnegative on a cone is NP-hard to decide, so only this many faces of the cone are searched. */
const MOST_FACES = 24;

/** Flat directions are sampled again at most this often, if they hold more than this share of other directions. */
const MOST_RESAMPLINGS = 2;
const ALREADY_CONJUGATE = 1e-4;

/** A direction with the Lagrangian's second derivative along it. */
export interface Bend {
  readonly direction: Float64Array;
  readonly curvature: number;
}

/** What the Hessian says about a point that nearly meets the first-order conditions. */
export interface SecondOrder {
  /** Whether the Hessian is positive definite on the tangents of the binding constraints. */
  readonly definite: boolean;
  /** Whether no direction has positive curvature and no inequality binds, as at a maximum. */
  readonly concave: boolean;
  /** A feasible direction of negative curvature. */
  readonly negative?: Bend;
  /** The Newton step on the tangents where the curvature is positive. */
  readonly newton?: Bend;
  /** A mixture of the directions with no curvature, pointing into the feasible side where it can. */
  readonly flat?: Float64Array;
  /** Those directions one by one. */
  readonly flats?: readonly Float64Array[];
  /** Whether the gradients of the active limits are linearly dependent, so that the multipliers are not unique. */
  readonly dependent?: boolean;
  /** The steepest fall along one of them, beyond its error, over a step that moves some variable by its size. */
  readonly flatSlope?: number;
  /** With estimated gradients, the largest entry of the Lagrangian's gradient along the tangents, as values show it. */
  readonly residual?: number;
  /** With estimated gradients, whether a further value failed to bear out the slopes and the curvature. */
  readonly unconfirmed?: boolean;
  /** Whether only some directions were looked at, so that to have found no negative curvature proves little. */
  readonly sampled?: boolean;
  /** The Hessian on those tangents, in relative variables. */
  readonly reduced?: Float64Array;
}

/** The rules of one examination. */
export interface SecondOrderOptions {
  /** Whether to use the problem's own Hessian, and not differences of the gradient. */
  readonly exact: boolean;
  /** A limit is active within this distance, relative to the variables' sizes. */
  readonly near: number;
  /** A limit binds if leaving it by a variable's size would raise the objective by more than this. */
  readonly leastCost: number;
  /** The most tangent directions to examine. With more, nothing is given. @default Infinity */
  readonly largest?: number;
  /** How much the objective varies over the variables' sizes, if that is known to be less than 1. @default 1 */
  readonly unit?: number;
}

/** The slopes along a tangent space's directions, whose reduced Hessian has been factored. */
interface Model {
  readonly slopes: Float64Array;
  readonly errors?: Float64Array;
  readonly residual?: number;
  readonly unconfirmed?: boolean;
}

class Examination {
  private readonly sizes: Float64Array;
  private readonly active: Active[];
  private readonly loose: Active[];
  private readonly free: number[] = [];
  private readonly held: number[] = [];
  private hessian: Float64Array = floats(0);
  private faces = 0;

  constructor(
    private readonly evaluator: Evaluator,
    private readonly point: Point,
    private readonly options: SecondOrderOptions,
  ) {
    const n = point.x.length;
    this.sizes = variableSizes(evaluator, point);
    this.active = findActive(evaluator, point, options.near, options.leastCost);
    this.loose = this.active.filter((limit) => !limit.binding);
    let j = 0;
    for (const { index, binding } of this.active) {
      if (binding && index >= n) this.held.push(index);
      if (!binding || index >= n) continue;
      while (j < index) this.free.push(j++);
      j++;
    }
    while (j < n) this.free.push(j++);
  }

  run(): SecondOrder | undefined {
    const { evaluator, point } = this;
    const space = this.tangents(this.held);
    if (space.dimension === 0) return { definite: true, concave: false };
    if (space.dimension > (this.options.largest ?? Infinity)) return undefined;
    const gradient = floats(point.x.length);
    lagrangianGradient(point, point.multipliers, gradient);
    const model =
      this.options.exact || evaluator.derivativeSource === "exact"
        ? this.fromDerivatives(space, gradient)
        : this.fromValues(space);
    if (!model) return undefined;

    const step = floats(space.dimension);
    const decrease = space.factors.newtonStep(model.slopes, step);
    const newton = { direction: space.expand(step), curvature: 2 * decrease };
    const { unconfirmed, residual } = model;
    if (space.factors.rank === space.dimension)
      return { definite: true, concave: false, newton, reduced: space.reduced, unconfirmed, residual };
    const concave = space.isConcave() && !this.active.some((limit) => limit.binding && limit.side !== 0);
    const { flats, flatSlope } = this.listFlat(space, model);
    const negative = this.searchCone(space, this.held);
    return {
      definite: false,
      concave,
      newton,
      reduced: space.reduced,
      unconfirmed,
      residual,
      flat: mix(flats),
      flats,
      flatSlope,
      dependent: this.isDependent(),
      negative: negative && this.deepen(negative, flats),
    };
  }

  private tangents(held: readonly number[]): TangentSpace {
    return new TangentSpace(this.point, this.free, this.sizes, held, relativeError(this.evaluator));
  }

  private fromDerivatives(space: TangentSpace, gradient: Float64Array): Model | undefined {
    const { evaluator, point, free, sizes } = this;
    const hessian = denseHessian(evaluator, point, free, this.options.exact);
    if (!hessian) return undefined;
    let next = 0;
    for (const j of free) for (const i of free) hessian[next++] *= sizes[i] * sizes[j];
    this.hessian = hessian;
    this.reduce(space);
    return { slopes: space.project(gradient) };
  }

  /** What the first samples cannot tell from flat is sampled again, along directions conjugate to the rest. */
  private fromValues(space: TangentSpace): Model | undefined {
    const { dimension, factors, reduced } = space;
    const curvature = new ValueCurvature(this.evaluator, this.point, space);
    let residual = 0;
    let chosen = Array.from(curvature.slopes.keys());
    for (let round = 0; chosen.length > 0; round++) {
      if (!curvature.measure(chosen)) return undefined;
      if (round === 0) {
        this.hessian = space.widen();
        residual = maxNorm(
          space.expand(curvature.slopesAtPoint().slopes).map((move, j) => move && move / this.sizes[j] ** 2),
        );
      }
      factors.factor(reduced, dimension, dimension, curvature.floors);
      const pairs = round === MOST_RESAMPLINGS ? [] : conjugates(space);
      space.replace(pairs);
      chosen = pairs.map(([k]) => k);
    }
    return { ...curvature.slopesAtPoint(), residual, unconfirmed: !curvature.isConfirmed() };
  }

  private reduce(space: TangentSpace): TangentSpace {
    const source = this.options.exact ? "hessian" : this.evaluator.derivativeSource;
    space.reduce(this.hessian, NOISE[source], TRUNCATION[source] * (this.options.unit ?? 1));
    return space;
  }

  /** The loose limits that a move along sign · direction would cross. */
  private crossed(direction: Float64Array, sign: number): number[] {
    const { normals, x } = this.point;
    const margin = CROSSING * maxNorm(direction);
    const crosses = ({ index, side }: Active): boolean =>
      index < x.length
        ? sign * side * direction[index] > margin
        : sign * side * columnDot(normals, index - x.length, direction) > margin * columnMax(normals, index - x.length);
    return this.loose.filter(crosses).map((limit) => limit.index);
  }

  /** Looks for negative curvature on this face of the feasible cone, and then on the faces that blocked it. */
  private searchCone(space: TangentSpace, held: readonly number[]): Bend | undefined {
    const { dimension, reduced } = space;
    const p = floats(dimension);
    if (!space.factors.negativeDirection(p)) return undefined;
    let curvature = 0;
    for (let k = 0; k < dimension; k++) curvature += p[k] * dotAt(reduced, k * dimension, p, 0, dimension);
    const direction = space.expand(p);
    const ways = [1, -1].map((sign) => ({ sign, blockers: this.crossed(direction, sign) }));
    for (const { sign, blockers } of ways.sort((a, b) => a.blockers.length - b.blockers.length)) {
      if (blockers.length === 0) {
        scaleInto(direction, sign, direction);
        return { direction, curvature };
      }
      if (++this.faces > MOST_FACES) return undefined;
      const face = [...held, ...blockers];
      const found = this.searchCone(this.reduce(this.tangents(face)), face);
      if (found) return found;
    }
    return undefined;
  }

  /** Adds each other feasible direction that makes the curvature more negative, so that many saddles are left at once. */
  private deepen(bend: Bend, others: readonly Float64Array[]): Bend {
    let deepest = bend;
    for (const other of others) {
      if (!(this.curvatureAlong(other) < WORTH_ADDING * bend.curvature) || this.crossed(other, 1).length > 0) continue;
      if (other.some((move, j) => move * deepest.direction[j] !== 0)) continue;
      const direction = other.map((move, j) => move + deepest.direction[j]);
      const curvature = this.curvatureAlong(direction);
      if (curvature < deepest.curvature) deepest = { direction, curvature };
    }
    return deepest;
  }

  private curvatureAlong(direction: Float64Array): number {
    const { free, sizes, hessian } = this;
    const p = Float64Array.from(free, (j) => direction[j] / sizes[j]);
    return p.reduce((sum, move, a) => sum + (move && move * dotAt(hessian, a * p.length, p, 0, p.length)), 0);
  }

  /** The directions with no curvature, each turned into the feasible side where it can be, and else downhill. */
  private listFlat(space: TangentSpace, { slopes, errors }: Model): { flats: Float64Array[]; flatSlope: number } {
    const p = floats(space.dimension);
    let flatSlope = 0;
    const flats = Array.from({ length: space.dimension - space.factors.rank }, (_, k) => {
      space.factors.remainderDirection(space.factors.rank + k, p);
      const direction = space.expand(p);
      const slope = dot(slopes, p);
      const preference = this.crossed(direction, -1).length - this.crossed(direction, 1).length || -slope;
      const length = maxNorm(direction.map((move, j) => move && move / this.sizes[j]));
      const error = errors ? dot(errors, p.map(Math.abs)) : 0;
      flatSlope = Math.max(flatSlope, ((preference < 0 ? slope : -slope) - error) / length);
      scaleInto(direction, (preference < 0 ? -1 : 1) / length, direction);
      return direction;
    });
    return { flats, flatSlope };
  }

  private isDependent(): boolean {
    const all = [...this.held, ...this.loose.map((limit) => limit.index)];
    return this.free.length - this.tangents(all).dimension < all.length;
  }
}

/** The flat directions that differ from those of the basis, each with the place of the one that it began as. */
function conjugates({ dimension, factors }: TangentSpace): [number, Float64Array][] {
  const pairs: [number, Float64Array][] = [];
  for (let k = factors.rank; k < dimension; k++) {
    const p = floats(dimension);
    factors.remainderDirection(k, p);
    const own = factors.rowAt(k);
    if (p.some((weight, a) => a !== own && Math.abs(weight) > ALREADY_CONJUGATE)) pairs.push([own, p]);
  }
  return pairs;
}

/** Unequal weights keep a symmetric problem from cancelling along the mixture. */
function mix(directions: readonly Float64Array[]): Float64Array {
  const mixture = floats(directions[0].length);
  for (const [k, direction] of directions.entries()) addScaled(mixture, 1 + k / directions.length, direction);
  return mixture;
}

/** Examines the Lagrangian's curvature at a point, with dense algebra. Gives nothing if the Hessian is not finite. */
export function examineSecondOrder(
  evaluator: Evaluator,
  point: Point,
  options: SecondOrderOptions,
): SecondOrder | undefined {
  return new Examination(evaluator, point, options).run();
}
