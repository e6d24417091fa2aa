import { expect, test } from "vitest";
import { cholesky, denseLdl, trianglePattern } from "../src/index.js";
import { borrowKernels, returnKernels } from "../src/kernels/lending.js";

/** I + 1 1ᵀ, whose product with a vector of ones is n + 1 in each entry. */
function system(n) {
  const pattern = trianglePattern(n);
  const values = new Float64Array(pattern.rowIndices.length).fill(1);
  for (let j = 0; j < n; j++) values[pattern.columnStarts[j]] = 2;
  return { factors: denseLdl().create(pattern), values, b: new Float64Array(n).fill(n + 1) };
}

function sharedLength() {
  const kernels = borrowKernels();
  returnKernels(kernels);
  return kernels.reserve(0).length;
}

test("a factorisation survives another one inside its callback", () => {
  const [outer, inner] = [system(400), system(450)];
  let nested = 0;
  outer.factors.factor(outer.values, () => !inner.factors.factor(inner.values) || ++nested < 0);
  expect(nested).toBeGreaterThan(0);
  for (const { factors, b } of [outer, inner]) {
    factors.solve(b);
    expect(Math.max(...b.map((x) => Math.abs(x - 1)))).toBeLessThan(1e-10);
  }
});

test("a large factorisation leaves no large heap behind, and can be repeated", () => {
  const n = 1100;
  const { factors, values } = system(n);
  for (const _ of [1, 2]) expect(factors.factor(values)).toEqual({ positive: n, negative: 0, zero: 0 });
  expect(sharedLength()).toBeLessThan(n * n);
  const identity = Float64Array.from({ length: n * n }, (_, k) => (k % (n + 1) === 0 ? 1 : 0));
  expect(cholesky(identity, n)).toBe(true);
  expect(sharedLength()).toBeLessThan(n * n);
});

test("a larger heap detaches no buffer", () => {
  const kernels = borrowKernels();
  const small = kernels.reserve(1);
  expect(kernels.reserve(small.length + 1).length).toBeGreaterThan(small.length);
  expect(small.length).toBeGreaterThan(0);
});

test("a heap that 32 bits could not address is refused with its size", () => {
  expect(() => borrowKernels().reserve(2 ** 30)).toThrow(/needs at least 8.0 GiB; the limit is 2 GiB/);
});
