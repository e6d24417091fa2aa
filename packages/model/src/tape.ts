import { copyInto } from "@karush/linalg";
import { type Placed, place } from "@karush/linalg/internal";
import type { Program } from "./compile.js";
import { planHessian } from "./hessian.js";
import type { HessianPlan, HessianTape } from "./kernels/hessian.js";
import type { JacobianPlan, JacobianTape } from "./kernels/jacobian.js";
import { COMPILED } from "./kernels/kernels.generated.js";
import { type Curvature, planGradients } from "./node-gradients.js";
import type { Plan } from "./plan.js";

type Machine = Placed<JacobianTape & HessianTape, typeof COMPILED.plain>;

/**
 * Evaluates a program whose last root is the objective, and keeps its values and partial derivatives until the point changes.
 * Parameter vectors are never changed in place, so their identity is their state.
 */
export class Tape {
  private curvaturePlan: Curvature | undefined;
  /** It is made at the first evaluation, by when a solver has as a rule said whether it wants the Hessian. */
  private machine: Machine | undefined;
  private parameters: Float64Array | undefined;
  private isDifferentiated = false;

  /** Without a plan of the Jacobian, the tape must not be asked for it. */
  constructor(
    readonly program: Program,
    private readonly jacobian?: Plan<JacobianPlan>,
    private hessianPlan?: Plan<HessianPlan>,
  ) {}

  get curvature(): Curvature {
    this.curvaturePlan ??= planGradients(this.program);
    return this.curvaturePlan;
  }

  planHessian(): Plan<HessianPlan> {
    if (!this.hessianPlan) this.machine = this.parameters = undefined;
    this.hessianPlan ??= planHessian(this.program, this.curvature);
    return this.hessianPlan;
  }

  /** The values of the roots. */
  evaluate(x: Float64Array, parameters: Float64Array): Float64Array {
    this.machine ??= this.#makeMachine(parameters.length);
    const { arrays, kernels } = this.machine;
    copyInto(x, arrays.x);
    if (kernels.moveTo(arrays) === 0 && parameters === this.parameters) return arrays.outputs;
    copyInto(parameters, arrays.parameters);
    this.parameters = parameters;
    this.isDifferentiated = false;
    kernels.forward(arrays);
    return arrays.outputs;
  }

  /** The values of all the nodes, until the next evaluation. */
  nodeValues(x: Float64Array, parameters: Float64Array): Float64Array {
    this.evaluate(x, parameters);
    return (this.machine as Machine).arrays.values;
  }

  writeGradient(x: Float64Array, parameters: Float64Array, out: Float64Array): void {
    const { arrays, kernels } = this.#differentiate(x, parameters);
    kernels.findGradient(arrays);
    copyInto(arrays.gradient, out);
  }

  writeNormals(x: Float64Array, parameters: Float64Array, out: Float64Array): void {
    const { arrays, kernels } = this.#differentiate(x, parameters);
    kernels.findNormals(arrays);
    copyInto(arrays.normals, out);
  }

  /** The arrays in which the Hessian has been evaluated. */
  findHessian(x: Float64Array, parameters: Float64Array, weight: number, multipliers: Float64Array): HessianPlan {
    this.planHessian();
    const { arrays, kernels } = this.#differentiate(x, parameters);
    const m = arrays.seeds.length - 1;
    for (let i = 0; i < m; i++) arrays.seeds[i] = multipliers[i];
    arrays.seeds[m] = weight;
    kernels.findHessian(arrays);
    return arrays;
  }

  #differentiate(x: Float64Array, parameters: Float64Array): Machine {
    this.evaluate(x, parameters);
    const machine = this.machine as Machine;
    if (!this.isDifferentiated) machine.kernels.differentiate(machine.arrays);
    this.isDifferentiated = true;
    return machine;
  }

  #makeMachine(parameters: number): Machine {
    const { variableCount: n, size, ops, numbers, edgeStarts, operands, partials, roots } = this.program;
    const [values, adjoints, outputs, seeds] = [size, size, roots.length, roots.length];
    const own = {
      ops,
      numbers,
      edgeStarts,
      operands,
      partials,
      roots,
      parameters,
      values,
      adjoints,
      outputs,
      seeds,
      x: n,
      gradient: n,
    };
    const machine: Machine = place(COMPILED, Object.assign(own, this.jacobian?.layout, this.hessianPlan?.layout));
    if (this.hessianPlan) {
      machine.arrays.slopes.fill(1, 0, n);
      machine.kernels.gatherSlopes(machine.arrays, machine.arrays.steady);
    }
    return machine;
  }
}
