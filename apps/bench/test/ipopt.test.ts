import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { findIpopt } from "../src/peers/ipopt.js";

const root = mkdtempSync(join(tmpdir(), "karush-ipopt-"));
afterAll(() => rmSync(root, { recursive: true }));

function install(version, headers) {
  mkdirSync(join(root, version, "include", headers), { recursive: true });
  writeFileSync(join(root, version, "include", headers, "IpoptConfig.h"), `#define IPOPT_VERSION "${version}"\n`);
  return join(root, version);
}

const [current, old] = [install("3.14.19", "coin-or"), install("3.9.2", "coin")];

test("the IPOPT that is named comes before that of the conda environment", () => {
  expect(findIpopt({ KARUSH_IPOPT: current, CONDA_PREFIX: old }).note).toBe("IPOPT is 3.14.19.");
  expect(findIpopt({ CONDA_PREFIX: current }).flags).toContain(join(current, "lib/libipopt.so"));
});

test("an old or missing IPOPT comes with the way to get the current one", () => {
  expect(findIpopt({ KARUSH_IPOPT: old }).note).toMatch(/^IPOPT is 3.9.2. .*conda-forge ipopt=3.14/);
  expect(() => findIpopt({ KARUSH_IPOPT: root })).toThrow(/There is no IPOPT in .*conda-forge/);
});
