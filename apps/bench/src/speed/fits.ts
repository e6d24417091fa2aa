import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { leastSquares } from "karush";
import { levenbergMarquardt } from "ml-levenberg-marquardt";
import { type Comparison, geometricMean, race } from "./timing.js";

/** A fit is solved if each parameter is right to this share. */
const DIGITS = 1e-4;

/** The peer has no test of convergence. For equal accuracy, each solver gets the fewest of these iterations that solve the fit. */
const ITERATIONS = [1, 2, 3, 4, 5, 7, 10, 15, 20, 30, 50, 70, 100, 200, 500, 1000];

/** One of NIST's regressions. Its model is a JavaScript expression in b1, b2, …, x and z. */
interface Regression {
  readonly model: string;
  readonly parameters: number[];
  readonly starts: number[][];
  readonly x: number[];
  readonly y: number[];
  readonly z?: number[];
}

function contenders({ model, parameters, x, y, z }: Regression, start: number[]): (() => ArrayLike<number>)[] {
  const names = parameters.map((_, j) => `b${j + 1}`);
  const curve = new Function(`[${names}]`, "x", "z", `const { exp, cos, sin, atan, PI: pi } = Math; return ${model};`);
  const isRight = (found: ArrayLike<number>): boolean =>
    parameters.every((value, j) => Math.abs(found[j] / value - 1) <= DIGITS);
  const own = ITERATIONS.map(
    (maxIterations) => (): Float64Array =>
      leastSquares({ residuals: (b) => y.map((value, i) => curve(b, x[i], z?.[i]) - value), start }, { maxIterations })
        .x,
  );
  const rows = { x: y.map((_, i) => i), y };
  const tuned = {
    initialValues: start,
    gradientDifference: start.map((value) => 1e-7 * Math.abs(value)),
    errorTolerance: 0,
  };
  const others = ITERATIONS.map((maxIterations) => (): number[] => {
    try {
      return levenbergMarquardt(rows, (b) => (i) => curve(b, x[i], z?.[i]), { ...tuned, maxIterations })
        .parameterValues;
    } catch {
      return [];
    }
  });
  const pair = [own, others].flatMap((runs) => runs.find((run) => isRight(run())) ?? []);
  return pair.length === 2 ? pair : [];
}

/** NIST's certified regressions without derivatives, where both solvers reach the certified values. */
export function fits(): Comparison[] {
  const path = join(process.env.KARUSH_PROBLEMS ?? "", "fits/nist.json");
  if (!existsSync(path)) {
    process.stderr.write("skipped: KARUSH_PROBLEMS must name a folder with fits/nist.json\n");
    return [];
  }
  const regressions: Regression[] = Object.values(JSON.parse(readFileSync(path, "utf8")));
  const pairs = regressions.flatMap((fit) => fit.starts.map((start) => contenders(fit, start)));
  const times = pairs.filter((pair) => pair.length > 0).map((pair) => race(...pair));
  const [own, other] = [0, 1].map((column) => geometricMean(times.map((row) => row[column])));
  return [
    {
      work: `${times.length} of NIST's fits, to four digits`,
      beside: "ml-levenberg-marquardt",
      own,
      other,
      unit: "ms",
    },
  ];
}
