import { clear, floatsFrom, integers } from "@karush/linalg";
import { changeParameters, type Parameters, type Problem } from "@karush/problem";
import { ownRange, seal } from "@karush/problem/internal";
import { compile } from "./compile.js";
import type { Graph } from "./graph.js";
import { Hessian } from "./hessian.js";
import { Jacobian } from "./jacobian.js";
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
  readonly jacobian: Jacobian;
  hessian?: Hessian;
}

function bind(compiled: Compiled, parameters: Parameters): Problem {
  const { definition, tape, jacobian } = compiled;
  const { program, values, adjoints } = tape;
  const { roots } = program;
  const m = roots.length - 1;
  const flat = floatsFrom((definition.parameterOrder ?? Object.keys(parameters)).flatMap((name) => parameters[name]));
  const hessian = (): Hessian => {
    compiled.hessian ??= new Hessian(program);
    return compiled.hessian;
  };
  return seal({
    sense: definition.sense,
    start: definition.start.slice(),
    startMultipliers: definition.startMultipliers?.slice(),
    bounds: ownRange(definition.bounds),
    constraintBounds: ownRange(definition.constraintBounds),
    normalsPattern: jacobian.pattern,
    parameters,
    variableName: definition.variableName,
    constraintName: definition.constraintName,
    objective(x) {
      tape.evaluate(x, flat);
      return values[roots[m]];
    },
    constraints(x, out) {
      tape.evaluate(x, flat);
      for (let i = 0; i < m; i++) out[i] = values[roots[i]];
    },
    gradient(x, out) {
      tape.differentiate(x, flat);
      adjoints[roots[m]] = 1;
      tape.sweepAll();
      for (let j = 0; j < out.length; j++) out[j] = adjoints[j];
      clear(adjoints);
    },
    normals(x, out) {
      tape.differentiate(x, flat);
      jacobian.evaluate(tape, out);
    },
    hessianPattern: () => hessian().pattern,
    hessian(x, weight, multipliers, out) {
      const structure = hessian();
      tape.differentiate(x, flat);
      adjoints[roots[m]] = weight;
      for (let i = 0; i < m; i++) adjoints[roots[i]] += multipliers[i];
      tape.sweepAll();
      structure.evaluate(tape, out);
      clear(adjoints);
    },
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
  return bind({ definition, tape: new Tape(program), jacobian: new Jacobian(program, m) }, definition.parameters ?? {});
}
