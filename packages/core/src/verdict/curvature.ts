import { KktSystem, matrixOn } from "@karush/linalg";
import { examineSecondOrder, examineSparse, type Point, type SecondOrder } from "@karush/problem";
import { examineByGradients } from "@karush/problem/internal";
import type { CertifierContext } from "./terms.js";

/** The dense check takes n³ operations. Estimated gradients cost so much more that it may then have more variables. */
const LARGEST_DENSE = 120;
const LARGEST_ESTIMATED = 600;

/** From this many variables on the sparse check comes first, since it confirms a strict minimum sooner. */
const LEAST_SPARSE = 25;

/** A limit this near counts as active, and one that costs this share of the objective's size to leave, as binding. */
const NEAR = 1e-6;
const LEAST_COST = 1e-7;

/** The curvature at the point, from the problem's own derivatives. Nothing if that is too dear, or was interrupted. */
export function examineCurvature(terms: CertifierContext, point: Point): SecondOrder | undefined {
  const { evaluator, exact } = terms;
  const n = point.x.length;
  const dense = n <= (evaluator.derivativeSource === "exact" ? LARGEST_DENSE : LARGEST_ESTIMATED);
  const sparse = exact && (n >= LEAST_SPARSE || !dense) ? examineSparsely(terms, point) : undefined;
  const { objective } = evaluator.sizes;
  const limits = { near: NEAR, leastCost: LEAST_COST * objective };
  if (!dense && !exact && evaluator.derivativeSource === "exact")
    return examineByGradients(evaluator, point, limits, terms.interrupted);
  if (sparse?.definite || !dense) return sparse;
  return examineSecondOrder(evaluator, point, {
    exact,
    unit: Math.min(1, objective),
    largest: LARGEST_DENSE,
    ...limits,
  });
}

function examineSparsely({ evaluator, keep, interrupted }: CertifierContext, point: Point): SecondOrder | undefined {
  const hessian = { lower: matrixOn(evaluator.hessianPattern), terms: [] };
  if (!evaluator.hessian(point, 1, point.multipliers, hessian.lower.values)) return undefined;
  const system = keep("certifier", () => new KktSystem(hessian, point.normals));
  return examineSparse(evaluator, point, hessian, system, interrupted);
}
