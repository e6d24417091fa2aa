import type { HessianEstimate, HessianModel } from "@karush/hessian-approx";
import { allFinite, cholesky, expandSymmetric, multiplySymmetric, norm } from "@karush/linalg";
import { createPoint, defineProblem, Evaluator } from "@karush/problem";
import { demand, demandClose, demandRepeatable, STATELESS, verify } from "./conformance.js";

const PATH = [
  [1, 2],
  [0.5, 1],
  [0.7, 0.2],
  [0.1, 0.3],
  [0.1, 0.3],
];
const NO_MULTIPLIERS = new Float64Array(0);

/** Walks the path on the quadratic with the Hessian [4 1; 1 corner], and shows each estimate to `inspect`. */
function walk(
  model: HessianModel,
  corner: number,
  inspect: (estimate: HessianEstimate, full: Float64Array) => void = () => {},
): { evaluator: Evaluator; estimate: HessianEstimate } {
  const evaluator = new Evaluator(
    defineProblem({
      start: PATH[0],
      minimize: ([a, b]) => 2 * a * a + a * b + (corner * b * b) / 2,
      gradient: ([a, b]) => [4 * a + b, a + corner * b],
      hessian: () => [
        [4, 1],
        [1, corner],
      ],
    }),
  );
  const estimate = model.create(evaluator);
  const point = createPoint(evaluator.problem);
  const shape = (): string => `${estimate.matrix.lower.rowIndices} ${estimate.matrix.terms.length}`;
  const first = shape();
  for (const x of PATH) {
    point.x.set(x);
    evaluator.values(point);
    evaluator.derivatives(point);
    const before = JSON.stringify(point);
    demand(estimate.update(point, 1, NO_MULTIPLIERS), `update failed at [${x}]`);
    demand(before === JSON.stringify(point), "update changed the point");
    demand(shape() === first, "the matrix changed its pattern");
    const full = new Float64Array(4);
    expandSymmetric(estimate.matrix, full);
    inspect(estimate, full);
  }
  return { evaluator, estimate };
}

function times({ matrix }: HessianEstimate, v: Float64Array): Float64Array {
  const image = new Float64Array(2);
  multiplySymmetric(matrix, v, image);
  return image;
}

/** Throws a `ConformanceError` unless the model keeps the promises of `HessianModel`. */
export function checkHessianModel(model: HessianModel): void {
  verify(model, {
    "It stays finite, even when updated twice at one point": () =>
      walk(model, 3, (_, full) => demand(allFinite(full), `the matrix is [${full}]`)),
    "It learns the curvature along the last step": () => {
      const [a, b] = [-0.6, 0.1];
      const [p, q] = times(walk(model, 3).estimate, Float64Array.of(a, b));
      const ratio = (a * p + b * q) / (4 * a * a + 2 * a * b + 3 * b * b);
      demand(ratio > 0.5 && ratio < 2, `its curvature is ${ratio} times the true one`);
    },
    "It is positive definite if it says so": () =>
      walk(model, -9, (_, full) => demand(!model.positiveDefinite || cholesky(full, 2), "on a saddle it was not")),
    "It calls second derivatives only if it says that it is exact": () =>
      demand(!!model.exact || walk(model, 3).evaluator.counts.hessian === 0, "it called them"),
    "Its solve inverts its matrix": () => {
      const { estimate } = walk(model, 3);
      const b = times(estimate, Float64Array.of(1, -2));
      estimate.solve?.(b);
      if (estimate.solve) demandClose("B⁻¹ B v", b, [1, -2], 1e-8);
    },
    "It accepts a saved state of any size": () => model.create(walk(model, 3).evaluator, new Float64Array(7)),
    [STATELESS]: () => demandRepeatable(() => norm(times(walk(model, 3).estimate, Float64Array.of(1, 1)))),
  });
}
