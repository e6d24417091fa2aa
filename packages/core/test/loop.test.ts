import { expect, test } from "vitest";
import { recorder } from "../../../tests/support/index.js";
import { iterate, solve } from "../src/index.js";
import { BOWL, halving } from "./support.js";

/** A method that visits these points, and then ends so. */
const visiting = (points, ending = { status: "stalled", message: "No more points" }) => ({
  name: "visiting",
  create({ point, evaluator }) {
    const left = [...points];
    return {
      step() {
        if (left.length === 0) return ending;
        point.x.set(left.shift());
        evaluator.values(point);
        evaluator.derivatives(point);
        return { note: "visit", size: 2 };
      },
    };
  },
});

const LINE = { minimize: ([x]) => -x, gradient: () => [-1], start: [1] };
const CAPPED = { ...LINE, constraints: [{ value: ([x]) => x, gradient: () => [1], upper: 2 }] };
const decades = (count) => Array.from({ length: count }, (_, k) => [10 ** (k + 1)]);

test("observers see the start and each iterate, with its step", () => {
  const { seen, observers } = recorder();
  solve(BOWL, { method: visiting([[2, 1]]), observers });
  expect(seen).toMatchObject([
    { iteration: 0, objective: 65, stepLength: 0, note: "" },
    { iteration: 1, objective: 10, stepLength: 5, note: "visit", stepSize: 2, kkt: { stationarity: 6 } },
  ]);
});

test.each([
  [{ maxIterations: 3 }, "limit", 3],
  [{ maxSeconds: 0 }, "limit", 0],
  [{ signal: { aborted: true } }, "aborted", 0],
])("%j ends the solve", (options, status, iterations) => {
  expect(solve(BOWL, { method: halving(), ...options })).toMatchObject({ status, iterations });
  expect(Array.from(iterate(BOWL, { method: halving(), ...options }))).toHaveLength(iterations + 1);
});

test("the core, and not the method, says what is optimal", () => {
  expect(solve(BOWL, { method: visiting([[1, -2]]) }).status).toBe("optimal");
  expect(solve(BOWL, { method: visiting([[1, -1]], { status: "optimal", message: "Trust me" }) }).status).toBe(
    "stalled",
  );
});

test("a method that always says that it can recover still ends", () => {
  const create = () => ({ step: () => ({ status: "stalled", message: "Not yet" }), recover: () => true });
  expect(solve(BOWL, { method: { name: "hopeful", create } }).status).toBe("stalled");
});

test("iterations that achieve nothing are a stall", () => {
  const { status, iterations } = solve(BOWL, { method: visiting(Array(99).fill([2, 1])) });
  expect([status, iterations > 10 && iterations < 20]).toEqual(["stalled", true]);
});

test("the best feasible iterate is kept, and refutes a claim of infeasibility", () => {
  const result = solve(CAPPED, { method: visiting([[1.5], [1.2], [7]], { status: "infeasible", message: "Lost" }) });
  expect([result.status, result.x[0], result.bestFeasible.x[0]]).toEqual(["stalled", 7, 1.5]);
});

test.each([
  ["a steady fall", LINE, "unbounded"],
  ["a fall that fades", { minimize: ([x]) => x ** -0.1, gradient: ([x]) => [-0.1 * x ** -1.1], start: [1] }, "stalled"],
  ["a fall outside the constraints", CAPPED, "stalled"],
])("%s without end is judged as what it is", (_, problem, status) => {
  expect(solve(problem, { method: visiting(decades(25)) }).status).toBe(status);
});
