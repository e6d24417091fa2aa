import { clampInto, floats } from "@karush/linalg";
import type { Parameters, Problem } from "@karush/problem";
import type { Structure } from "@karush/problem/internal";
import { compile } from "./compile.js";
import { type Compiled, prepare } from "./compiled.js";
import { isTied } from "./kinks/kinks.js";
import { LiftedGraph } from "./kinks/lifted-graph.js";
import { createLifter, type KinkedModel } from "./kinks/lifter.js";
import { createLifting } from "./kinks/lifting.js";
import { Ties } from "./kinks/ties.js";
import { LongSums } from "./long-sums.js";
import type { Outline } from "./outline.js";
import { presolve } from "./presolve/presolve.js";

/** Makes a problem of a compiled graph. */
export type Binder = (compiled: Compiled, outline: Outline, parameters?: Parameters) => Problem;

/** The graph without these kinks, compiled. A prepared solver asks for the same one again and again. */
function liftOnce(compiled: Compiled, kinks: readonly number[]): NonNullable<Compiled["lifted"]> {
  const { program } = compiled.tape;
  const key = kinks.join();
  if (compiled.lifted?.key === key) return compiled.lifted;
  const graph = new LiftedGraph(program, new Set(kinks));
  const roots = Array.from(program.roots, (v) => graph.places[v]);
  const all = [...roots.slice(0, -1), ...graph.constraints.map(({ node }) => node), ...roots.slice(-1)];
  const lifted = compile(graph.graph, program.variableCount + graph.variables.length, all);
  compiled.lifted = { key, graph, compiled: prepare(lifted, compiled.parameterOrder) };
  return compiled.lifted;
}

function kinkedModel(compiled: Compiled, problem: Problem, parameters: Float64Array, bind: Binder): KinkedModel {
  const { tape, kinks } = compiled;
  const valuesAt = (x: ArrayLike<number>): Float64Array => {
    const inside = floats(problem.start.length).map((_, j) => x[j]);
    clampInto(inside, problem.bounds);
    return tape.nodeValues(inside, parameters);
  };
  const lift: KinkedModel["lift"] = (chosen, ranges, demands) => {
    const { graph, compiled: smooth } = liftOnce(compiled, chosen);
    const make = (outline: Outline, posed: Problem): Problem => bind(smooth, outline, posed.parameters);
    return createLifting({ graph, ranges, demands, valuesAt, bind: make }, problem);
  };
  return { program: tape.program, kinks, valuesAt, lift };
}

/** The structure of the problem `own`, whose parameters have these values. */
export function describeStructure(compiled: Compiled, own: Problem, parameters: Float64Array, bind: Binder): Structure {
  // A copy with other functions is another problem, and sizes that the user gives fit only the one as posed.
  const isSame = ({ objective, constraints, scale, noise }: Problem): boolean =>
    objective === own.objective && constraints === own.constraints && !scale && !noise;
  return {
    splitHessian() {
      compiled.longSums ??= new LongSums(compiled.tape);
      return compiled.longSums.split(parameters);
    },
    presolve(problem) {
      if (!isSame(problem)) return undefined;
      return presolve(problem, compiled.tape.program, (program, outline) =>
        bind(prepare(program, compiled.parameterOrder), outline, own.parameters),
      );
    },
    acrossKinks(x, sizes) {
      const { tape, kinks } = compiled;
      const values = kinks.length > 0 && tape.nodeValues(x, parameters);
      if (!values || !kinks.some((v) => isTied(tape.program, values, v))) return [];
      compiled.ties ??= new Ties(tape.program, kinks);
      return compiled.ties.across(x, sizes, parameters, values.slice());
    },
    lifter(problem) {
      if (compiled.kinks.length === 0 || !isSame(problem)) return undefined;
      return createLifter(kinkedModel(compiled, problem, parameters, bind), problem);
    },
  };
}
