import type { Ending, Method, MethodContext, MethodRun, Step } from "@karush/core";
import { exactHessian, finiteDifferenceHessian, type HessianModel } from "@karush/hessian-approx";
import { floats, type Range } from "@karush/linalg";
import { checkKeys, checkPlugin } from "@karush/options";
import { activeSet, kktSolver, type QpSolver, type QuadraticProgram } from "@karush/qp-solver";
import { stalled } from "./globalization/globalization.js";
import { TrialPoint } from "./globalization/trial.js";

/** The subproblem is solved to this share of the problem's tolerance. */
const ACCURACY = 1e-3;

const FAILURES = {
  infeasible: "The linearised constraints cannot be met",
  unbounded: "The subproblem has no minimum",
  stalled: "The subproblem could not be solved",
  limit: "The subproblem was interrupted",
};

/** Options of `localSqp`. */
export interface LocalSqpOptions {
  /** The Hessian of the Lagrangian. @default exactHessian() if the problem has one, else finiteDifferenceHessian() */
  readonly hessian?: HessianModel;
  /** The solver of the subproblems. @default kktSolver() if all limits are equalities, else activeSet() */
  readonly qp?: QpSolver;
}

function hasInequality({ lower, upper }: Range): boolean {
  return lower.some((limit, k) => limit !== upper[k] && (limit > -Infinity || upper[k] < Infinity));
}

/** Writes the limits on a change of these values. */
function limitChange(limits: Range, values: Float64Array, out: Range): void {
  for (let k = 0; k < values.length; k++) {
    out.lower[k] = limits.lower[k] - values[k];
    out.upper[k] = limits.upper[k] - values[k];
  }
}

function createRun(context: MethodContext, model: HessianModel, solver: QpSolver): MethodRun {
  const { problem, point, evaluator, interrupted } = context;
  const { rows: n, columns: m } = point.normals;
  const hessian = model.create(evaluator, context.memory[model.name]);
  const program: QuadraticProgram = {
    get hessian() {
      return hessian.matrix;
    },
    linear: point.gradient,
    normals: point.normals,
    constraintBounds: { lower: floats(m), upper: floats(m) },
    bounds: { lower: floats(n), upper: floats(n) },
  };
  const run = solver.create(program);
  const trial = new TrialPoint(context);
  const accuracy = ACCURACY * context.tolerance;
  const start = { multipliers: { constraints: point.multipliers, bounds: floats(n) } };
  const settings = { absoluteTolerance: accuracy, relativeTolerance: accuracy, start, interrupted };

  function step(): Step | Ending {
    if (!hessian.update(point, 1, point.multipliers))
      return { status: "evaluation-error", message: "The Hessian is not finite" };
    limitChange(problem.bounds, point.x, program.bounds);
    limitChange(problem.constraintBounds, point.constraints, program.constraintBounds);
    const { status, x: d, multipliers } = run.solve(settings);
    if (status !== "optimal" && status !== "saddle") return stalled(FAILURES[status]);
    start.multipliers.bounds.set(multipliers.bounds);
    if (trial.visit(d, 1) && trial.take(multipliers.constraints)) return { size: 1 };
    return { status: "evaluation-error", message: "The full step ends where a function or a derivative is not finite" };
  }

  return { secondDerivatives: model.exact, step, save: () => (hessian.save ? { [model.name]: hessian.save() } : {}) };
}

/** Local SQP: the full step of each subproblem, and its multipliers. It converges quadratically, but only from nearby. */
export function localSqp(options: LocalSqpOptions = {}): Method {
  checkKeys("localSqp", options, ["hessian", "qp"]);
  const { hessian, qp } = options;
  checkPlugin("localSqp: hessian", hessian);
  checkPlugin("localSqp: qp", qp);
  return {
    name: "local-sqp",
    create(context) {
      const { problem } = context;
      const model = hessian ?? (problem.hessian ? exactHessian() : finiteDifferenceHessian());
      const inequalities = hasInequality(problem.bounds) || hasInequality(problem.constraintBounds);
      if (inequalities && qp?.equalitiesOnly) throw new TypeError(`localSqp: ${qp.name} handles equalities alone`);
      return createRun(context, model, qp ?? (inequalities ? activeSet() : kktSolver()));
    },
  };
}
