import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const COMMAND = join(ROOT, "dist/karush.js");

/** The folder of public test problems, if there is one. */
export const PROBLEMS = process.env.KARUSH_PROBLEMS;

/** A folder that is removed after the file's tests, and a way to put files in it. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "karush-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const write = (name, contents) => {
    writeFileSync(join(folder, name), contents);
    return join(folder, name);
  };
  return { folder, write };
}

/** Runs a program to its end. */
export function run(program, args, options = {}) {
  return spawnSync(program, args, { cwd: ROOT, encoding: "utf8", maxBuffer: 2 ** 28, ...options });
}

export const karush = (args, options) => run(process.execPath, [COMMAND, ...args], options);

/** Each entry agrees to the tolerance, relative to max(1, |expected|). */
export function expectClose(found, expected, tolerance = 1e-6) {
  expect(found.length).toBe(expected.length);
  const errors = Array.from(expected, (value, k) => Math.abs(found[k] - value) / Math.max(1, Math.abs(value)));
  expect(Math.max(0, ...errors), `[${Array.from(found)}] against [${Array.from(expected)}]`).toBeLessThanOrEqual(
    tolerance,
  );
}

/** An observer that collects every iterate. */
export function recorder() {
  const seen = [];
  return { seen, observers: [{ name: "recorder", create: () => ({ observe: (progress) => seen.push(progress) }) }] };
}

/** Minimise (x₀ − 1)² + (x₁ − 2)² subject to x₀² + x₁² ≤ 1. The solution is (1, 2) / √5, with the multiplier √5 − 1. */
export const DISC_NL = `g3 1 1 0
 2 1 1 0 0
 1 1
 0 0
 2 2 2
 0 0 0 1
 0 0 0 0 0
 2 2
 0 0
 0 0 0 0 0
${"C0 o0 o5 v0 n2 o5 v1 n2".replaceAll(" ", "\n")}
O0 0
${"o0 o5 o0 v0 n-1 n2 o5 o0 v1 n-2 n2".replaceAll(" ", "\n")}
r
1 1
b
3
3
k1
1
J0 2
0 0
1 0
G0 2
0 0
1 0
`;
