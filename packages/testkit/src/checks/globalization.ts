import { type Globalization, sqp } from "@karush/sqp";
import { demand, verify } from "../conformance.js";
import { type Case, demandSolved, FROM_AFAR, methodPromises, solveAudited } from "./solving.js";

const HYPERBOLA: Case = {
  name: "√(1 + x²)",
  problem: {
    minimize: ([x]) => Math.hypot(1, x),
    gradient: ([x]) => [x / Math.hypot(1, x)],
    hessian: ([x]) => [[Math.hypot(1, x) ** -3]],
    start: [3],
  },
  x: [0],
};

const LOGARITHM: Case = {
  name: "x − log(x − 5)",
  problem: {
    minimize: ([x]) => x - Math.log(x - 5),
    gradient: ([x]) => [1 - 1 / (x - 5)],
    hessian: ([x]) => [[(x - 5) ** -2]],
    start: [9],
  },
  x: [6],
};

/** Throws a `ConformanceError` unless the globalisation keeps the promises of `Globalization`. */
export function checkGlobalization(globalization: Globalization): void {
  const method = sqp({ globalization });
  verify(globalization, {
    ...methodPromises(method, FROM_AFAR),
    "It converges where full steps diverge": () => demandSolved(method, HYPERBOLA),
    "It steps back from where a function is undefined": () => demandSolved(method, LOGARITHM),
    "It stalls when the subproblem has no solution, so that restoration takes over": () => {
      const constraints = [
        { value: ([x]: number[]) => x, gradient: () => [1], lower: 2 },
        { value: ([x]: number[]) => x, gradient: () => [1], upper: 1 },
      ];
      const { status, message } = solveAudited(method, {
        minimize: ([x]) => x * x,
        gradient: ([x]) => [2 * x],
        start: [3],
        constraints,
      });
      demand(status === "infeasible", `on 2 ≤ x ≤ 1 it ended as ${status}: ${message}`);
    },
  });
}
