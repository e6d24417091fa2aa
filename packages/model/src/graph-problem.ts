import { copyInto, floatsFrom, integers, type SparsePattern } from "@karush/linalg";
import { changeParameters, type Parameters, type Problem } from "@karush/problem";
import { ownRange, SPLIT_HESSIANS, type SplitHessian, seal } from "@karush/problem/internal";
import { compile } from "./compile.js";
import type { Graph } from "./graph.js";
import { planJacobian } from "./jacobian.js";
import { LONGEST_SUM, LongSums } from "./long-sums.js";
import { Tape } from "./tape.js";

/** A problem whose functions are nodes of a graph. */
export interface GraphDefinition
  extends Pick<
    Problem,
    "sense" | "start" | "startMultipliers" | "bounds" | "constraintBounds" | "variableName" | "constraintName"
  > {
  /** The node of the objective. */
  readonly objective: number;
  /** The node of each constraint. */
  readonly constraints: ArrayLike<number>;
  /** The parameters. Their values, flattened in the order of `parameterOrder`, are what `graph.parameter` indexes. */
  readonly parameters?: Parameters;
  /** The names of the parameters. @default their order in `parameters` */
  readonly parameterOrder?: readonly string[];
}

/** What all the problems that differ only in their parameters share. */
interface Compiled {
  readonly definition: GraphDefinition;
  readonly tape: Tape;
  readonly normalsPattern: SparsePattern;
  longSums?: LongSums;
}

function bind(compiled: Compiled, parameters: Parameters): Problem {
  const { definition, tape, normalsPattern } = compiled;
  const m = normalsPattern.columns;
  const flat = floatsFrom((definition.parameterOrder ?? Object.keys(parameters)).flatMap((name) => parameters[name]));
  const hessian = (x: Float64Array, weight: number, multipliers: Float64Array, out: Float64Array): void =>
    copyInto(tape.findHessian(x, flat, weight, multipliers).hessian, out);
  const split = (): SplitHessian | undefined => {
    compiled.longSums ??= new LongSums(tape);
    return compiled.longSums.split(flat);
  };
  if (normalsPattern.rows > LONGEST_SUM) SPLIT_HESSIANS.set(hessian, split);
  return seal({
    sense: definition.sense,
    start: definition.start.slice(),
    startMultipliers: definition.startMultipliers?.slice(),
    bounds: ownRange(definition.bounds),
    constraintBounds: ownRange(definition.constraintBounds),
    normalsPattern,
    parameters,
    variableName: definition.variableName,
    constraintName: definition.constraintName,
    objective: (x) => tape.evaluate(x, flat)[m],
    constraints(x, out) {
      const outputs = tape.evaluate(x, flat);
      for (let i = 0; i < m; i++) out[i] = outputs[i];
    },
    gradient: (x, out) => tape.writeGradient(x, flat, out),
    normals: (x, out) => tape.writeNormals(x, flat, out),
    hessianPattern: () => tape.planHessian().pattern,
    hessian,
    withParameters: (changes) => bind(compiled, changeParameters(parameters, changes)),
  });
}

/** A `Problem` with exact sparse first and second derivatives, from the nodes of a graph. */
export function compileProblem(graph: Graph, definition: GraphDefinition): Problem {
  const m = definition.constraints.length;
  const roots = integers(m + 1);
  roots.set(definition.constraints);
  roots[m] = definition.objective;
  const program = compile(graph, definition.start.length, roots);
  const jacobian = planJacobian(program);
  return bind(
    { definition, tape: new Tape(program, jacobian), normalsPattern: jacobian.pattern },
    definition.parameters ?? {},
  );
}
