import { KktSystem } from "@karush/linalg";
import { expect, test, vi } from "vitest";
import { solveWith } from "./support.js";

test("the barrier and the certifier analyse one system between them", () => {
  const factor = vi.spyOn(KktSystem.prototype, "factor");
  const text = "var x {0..300} := 2; minimize f: sum {j in 1..300} (x[j]^2 - x[j - 1])^2 + (x[0] - 1)^2;";
  expect(solveWith(text, {}).status).toBe("optimal");
  expect(new Set(factor.mock.contexts).size).toBe(1);
  factor.mockRestore();
});

test("linear equations with no objective take one factorisation for the step, and one for the verdict", () => {
  const factor = vi.spyOn(KktSystem.prototype, "factor");
  const text = "var x {0..300}; s.t. first: x[0] = 1; s.t. next {j in 1..300}: x[j] = x[j - 1] + 1;";
  expect(solveWith(text, {}).status).toBe("optimal");
  expect(factor).toHaveBeenCalledTimes(2);
  factor.mockRestore();
});
