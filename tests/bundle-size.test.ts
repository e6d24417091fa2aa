import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { bundle } from "./support/bundle.js";

test.each([
  ['export * from "@karush/descent"; export * from "@karush/linesearch";', 15_000],
  ['export { solve } from "karush";', 80_000],
])("%s bundles to under %i bytes, gzipped", async (contents, most) => {
  expect(gzipSync(await bundle(contents)).length).toBeLessThan(most);
});
