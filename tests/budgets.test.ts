import * as k from "karush";
import { expect, test } from "vitest";

const range = (n, f) => Array.from({ length: n }, (_, j) => f(j));
const misfit = (x) => x.map((value, j) => (value - j) ** 2 + value);
const total = (x) => misfit(x).reduce((sum, value) => sum + value);

/** Wraps functions so that the solve is aborted during their call number `last`. */
function abortingAt(last) {
  const state = { calls: 0, signal: { aborted: false } };
  state.watch = (f) => (x) => {
    state.signal.aborted = ++state.calls >= last;
    return f(x);
  };
  return state;
}

test.each([30, 70, 130])("no call follows an abort during call %i of a differenced objective", (last) => {
  const state = abortingAt(last);
  const result = k.solve({ minimize: state.watch(total), start: range(50, () => 1) }, { signal: state.signal });
  expect([result.status, state.calls]).toEqual(["aborted", last]);
  expect(result.objective).toBe(total([...result.x]));
});

test("nor one during the probing of a Jacobian's pattern, but for the values at the start", () => {
  const state = abortingAt(20);
  const constraints = [{ value: state.watch(misfit), upper: 1e6 }];
  const result = k.solve({ start: range(150, () => 1), constraints }, { signal: state.signal });
  expect(result.status).toBe("aborted");
  expect(state.calls).toBeLessThanOrEqual(21);
});

test("nor one while residuals are differenced", () => {
  const state = abortingAt(25);
  const result = k.leastSquares(
    { residuals: state.watch(misfit), start: range(50, () => 1) },
    { signal: state.signal },
  );
  expect([result.status, state.calls]).toEqual(["aborted", 25]);
});

test("a time limit that has passed leaves only the start's value to be found", () => {
  const result = k.solve({ minimize: total, start: range(3000, () => 1) }, { maxSeconds: 0 });
  expect([result.status, result.evaluations.objective]).toEqual(["limit", 1]);
});

test("whichever call is the last, the result holds the values at its x", () => {
  const constraints = [{ value: ([x, y]) => x * x + y * y, equals: 1 }];
  for (let last = 1; last < 60; last++) {
    const { watch, signal } = abortingAt(last);
    const result = k.solve({ minimize: watch(total), start: [3, 2], constraints }, { signal });
    const x = [...result.x];
    expect([result.objective, result.constraints[0]]).toEqual([total(x), constraints[0].value(x)]);
  }
});
