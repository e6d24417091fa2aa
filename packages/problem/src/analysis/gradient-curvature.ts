import { addScaled, dot, floats, KktSystem, matrixOn, multiplySymmetric, stepFrom } from "@karush/linalg";
import { HessianDifferences } from "../differences/hessian-differences.js";
import type { Evaluator } from "../evaluator.js";
import type { Point } from "../problem.js";
import { findActive, variableSizes } from "./active-set.js";
import { HessianProducts } from "./hessian-products.js";
import { LeastChange } from "./least-change.js";
import type { Bend, SecondOrder, SecondOrderOptions } from "./second-order.js";
import { examineSparse, mixedDirection } from "./sparse-second-order.js";

/** A Hessian on a pattern is believed if its product with a vector is off by at most this share. */
const AGREEMENT = 1e-4;

/** The search for negative curvature takes at most this many products, and ends when its residual is down to this share. */
const MOST_PRODUCTS = 100;
const CONVERGED = 1e-5;

/** Keeps dependent constraints from making the projection singular. */
const DUAL_REGULARISATION = 1e-12;

/** Examines the curvature of a large problem that has exact first derivatives alone. */
export function examineByGradients(
  evaluator: Evaluator,
  point: Point,
  { near, leastCost }: Pick<SecondOrderOptions, "near" | "leastCost">,
  interrupted: () => boolean,
): SecondOrder | undefined {
  const sizes = variableSizes(evaluator, point);
  const products = new HessianProducts(evaluator, point, sizes);
  const assembled = examineAssembled(evaluator, point, sizes, products, interrupted);
  if (assembled) return assembled;
  const projection = new LeastChange(point.normals, DUAL_REGULARISATION);
  projection.sizes.set(sizes);
  for (const { index, binding } of findActive(evaluator, point, near, leastCost)) {
    if (binding && index < sizes.length) projection.sizes[index] = 0;
    else if (binding) projection.gives[index - sizes.length] = 0;
  }
  if (!projection.factor(point.normals, interrupted)) return undefined;
  const negative = findNegative(products, projection, sizes, interrupted);
  return negative === undefined
    ? undefined
    : { definite: false, concave: false, sampled: true, negative: negative || undefined };
}

/** The sparse check on a differenced Hessian. Nothing if there is no sparse pattern, or it misses entries here. */
function examineAssembled(
  evaluator: Evaluator,
  point: Point,
  sizes: Float64Array,
  products: HessianProducts,
  interrupted: () => boolean,
): SecondOrder | undefined {
  if (!evaluator.sparseHessian) return undefined;
  const hessian = { lower: matrixOn(evaluator.sparseHessian), terms: [] };
  if (!new HessianDifferences(evaluator).estimate(point, 1, point.multipliers, hessian.lower.values)) return undefined;
  const v = mixedDirection(sizes);
  const [expected, found] = [floats(v.length), floats(v.length)];
  multiplySymmetric(hessian, v, expected);
  products.multiply(v, found);
  const largest = (entry: (j: number) => number): number =>
    sizes.reduce((most, size, j) => Math.max(most, size * Math.abs(entry(j))), 0);
  if (
    !(
      largest((j) => found[j] - expected[j]) <=
      AGREEMENT *
        Math.max(
          largest((j) => found[j]),
          evaluator.sizes.objective,
        )
    )
  )
    return undefined;
  return examineSparse(evaluator, point, hessian, new KktSystem(hessian, point.normals), interrupted);
}

/**
 * Projected conjugate gradients on H d = r, for an arbitrary r. They meet a direction of negative curvature as soon as
 * Lanczos's method would show one. False if they meet none, and nothing if they could not finish.
 */
function findNegative(
  products: HessianProducts,
  projection: LeastChange,
  sizes: Float64Array,
  interrupted: () => boolean,
): Bend | false | undefined {
  const r = mixedDirection(sizes).map((move, j) => move && move / sizes[j] ** 2);
  const [p, image] = [floats(r.length), floats(r.length)];
  const whole = sizes.reduce((sum, size, j) => sum + (size * r[j]) ** 2, 0);
  for (let k = 0, last = Infinity; k < MOST_PRODUCTS; k++) {
    const z = projection.solve(r);
    const square = dot(r, z);
    if (square <= CONVERGED ** 2 * whole) break;
    stepFrom(z, square / last, p, p);
    products.multiply(p, image);
    const curvature = dot(p, image);
    if (interrupted() || !Number.isFinite(curvature)) return undefined;
    if (curvature <= 0) return curvature < 0 && { direction: p, curvature };
    addScaled(r, -square / curvature, image);
    last = square;
  }
  return false;
}
