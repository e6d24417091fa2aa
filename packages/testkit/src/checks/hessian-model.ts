import type { HessianEstimate, HessianModel } from "@karush/hessian-approx";
import { allFinite, cholesky, expandSymmetric } from "@karush/linalg";
import { createPoint, defineProblem, Evaluator } from "@karush/problem";
import { demand, demandClose, demandIndependent, STATELESS, verify } from "../conformance.js";

const PATH = [
  [1, 2],
  [0.5, 1],
  [0.7, 0.2],
  [0.1, 0.3],
  [0.1, 0.3],
];
const LAST_STEP = [-0.6, 0.1];

/** The objective has the Hessian [4 1; 1 corner]. With `multipliers`, one for each point, there is a constraint whose Hessian is I. */
interface Course {
  readonly corner: number;
  readonly weight: number;
  readonly multipliers?: readonly number[];
}

const BOWL: Course = { corner: 3, weight: 1 };

/** The model after one update, with its matrix written out. */
interface Station {
  readonly evaluator: Evaluator;
  readonly estimate: HessianEstimate;
  readonly full: Float64Array;
}

function evaluatorFor({ corner, multipliers }: Course): Evaluator {
  const ball = {
    value: ([a, b]: number[]) => (a * a + b * b) / 2,
    gradient: (x: number[]) => x,
    hessian: () => [
      [1, 0],
      [0, 1],
    ],
    upper: 1,
  };
  return new Evaluator(
    defineProblem({
      start: PATH[0],
      minimize: ([a, b]) => 2 * a * a + a * b + (corner * b * b) / 2,
      gradient: ([a, b]) => [4 * a + b, a + corner * b],
      hessian: () => [
        [4, 1],
        [1, corner],
      ],
      constraints: multipliers ? [ball] : [],
    }),
  );
}

function expanded({ matrix }: HessianEstimate): Float64Array {
  const full = new Float64Array(4);
  expandSymmetric(matrix, full);
  return full;
}

/** The matrix after one update at x, for a problem without constraints. */
function updated(evaluator: Evaluator, estimate: HessianEstimate, x: readonly number[]): Float64Array {
  const point = createPoint(evaluator.problem);
  point.x.set(x);
  demand(
    evaluator.values(point) && evaluator.derivatives(point) && estimate.update(point, 1, point.multipliers),
    "update failed",
  );
  return expanded(estimate);
}

/** Updates the model along the path. As in a solve, one point and one vector of multipliers are overwritten each time. */
function* walk(model: HessianModel, course: Course): Generator<Station> {
  const evaluator = evaluatorFor(course);
  const estimate = model.create(evaluator);
  const point = createPoint(evaluator.problem);
  const multipliers = point.multipliers.slice();
  const shape = (): string => `${estimate.matrix.lower.rowIndices} ${estimate.matrix.terms.length}`;
  const first = shape();
  for (const [k, x] of PATH.entries()) {
    point.x.set(x);
    multipliers.fill(course.multipliers?.[k] ?? 0);
    point.multipliers.set(multipliers);
    evaluator.values(point);
    evaluator.derivatives(point);
    const before = JSON.stringify([point, multipliers]);
    demand(estimate.update(point, course.weight, multipliers), `update did not return true at [${x}]`);
    demand(before === JSON.stringify([point, multipliers]), "update changed the point or the multipliers");
    demand(shape() === first, "the matrix changed its pattern");
    yield { evaluator, estimate, full: expanded(estimate) };
  }
}

const end = (model: HessianModel, course: Course): Station => [...walk(model, course)][PATH.length - 1];
const times = ([p, q, , r]: Iterable<number>, [a, b]: readonly number[]): number[] => [p * a + q * b, q * a + r * b];

/** Throws unless the estimate is about right along the last step. One that is not diagonal must also map it aright. */
function demandLearnt(model: HessianModel, course: Course): void {
  const { weight, corner, multipliers = [0] } = course;
  const pull = multipliers[multipliers.length - 1];
  const { full } = end(model, course);
  const [a, b] = LAST_STEP;
  const [p, q] = times(full, LAST_STEP);
  const [u, v] = times([4 * weight + pull, weight, weight, corner * weight + pull], LAST_STEP);
  const ratio = (a * p + b * q) / (a * u + b * v);
  demand(ratio > 0.5 && ratio < 2, `its curvature is ${ratio} times the true one`);
  const close = Math.hypot(p - u, q - v) <= 0.1 * Math.hypot(u, v);
  demand(full[1] === 0 || close, `B s is [${[p, q]}], and the gradient changed by [${[u, v]}]`);
}

/** Throws a `ConformanceError` unless the model keeps the promises of `HessianModel`. */
export function checkHessianModel(model: HessianModel): void {
  verify(model, {
    "It stays finite, even when updated twice at one point": () => {
      for (const { full } of walk(model, BOWL)) demand(allFinite(full), `the matrix is [${full}]`);
    },
    "It learns the curvature along the last step": () => demandLearnt(model, BOWL),
    "It weighs the objective": () => demandLearnt(model, { ...BOWL, weight: 10 }),
    "It adds the constraints' curvature, times their multipliers": () =>
      demandLearnt(model, { ...BOWL, multipliers: PATH.map(() => 20) }),
    "It takes the newest multipliers at both ends of a step": () =>
      demandLearnt(model, { ...BOWL, multipliers: [2, 2, 2, 20, 20] }),
    "It is positive definite if it says so": () => {
      for (const { full } of walk(model, { ...BOWL, corner: -9 }))
        demand(!model.positiveDefinite || cholesky(full, 2), "on a saddle it was not");
    },
    "It calls second derivatives only if it says that it is exact": () =>
      demand(!!model.exact || end(model, BOWL).evaluator.counts.hessian === 0, "it called them"),
    "If it says that it is exact, it is the problem's own Hessian from the first point on": () => {
      const corners = model.positiveDefinite ? [3] : [3, -9];
      for (const corner of model.exact ? corners : [])
        for (const { full } of walk(model, { corner, weight: 1 }))
          demandClose("the matrix", full, [4, 1, 1, corner], 1e-12);
    },
    "Its reset forgets what earlier points taught": () => {
      const [taught, otherwise] = [BOWL, { corner: 3, weight: 1000 }].map((course) => {
        const { evaluator, estimate } = end(model, course);
        estimate.reset?.();
        return estimate.reset ? updated(evaluator, estimate, PATH[0]) : [];
      });
      demandClose("after a reset and an update, the matrix", otherwise, taught, 1e-9);
    },
    "Its stretch multiplies the curvature along a direction": () => {
      const { estimate, full } = end(model, BOWL);
      estimate.stretch?.(Float64Array.of(1, 0), 3);
      if (estimate.stretch) demandClose("the curvature", [expanded(estimate)[0]], [3 * full[0]], 1e-9);
    },
    "What it saves lets a later solve go on from the same estimate": () => {
      const { evaluator, estimate, full } = end(model, BOWL);
      const later = estimate.save && model.create(evaluator, estimate.save());
      if (later) demandClose("the matrix", updated(evaluator, later, PATH[PATH.length - 1]), full, 1e-9);
    },
    "Its solve inverts its matrix": () => {
      const { estimate, full } = end(model, BOWL);
      const b = Float64Array.from(times(full, [1, -2]));
      estimate.solve?.(b);
      if (estimate.solve) demandClose("B⁻¹ B v", b, [1, -2], 1e-8);
    },
    "It accepts a saved state of any size": () => model.create(evaluatorFor(BOWL), new Float64Array(7)),
    [STATELESS]: () =>
      demandIndependent(function* (other) {
        for (const { full } of walk(model, other ? { corner: 30, weight: 2 } : BOWL)) yield full;
      }),
  });
}
