import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import * as k from "karush";
import { describe, expect, test } from "vitest";
import { listProblems } from "../apps/bench/dist/corpus/problems.js";
import { judge } from "../apps/bench/dist/corpus/verdict.js";
import { PROBLEMS } from "./support/index.js";

const read = (...path) => readFileSync(join(PROBLEMS, ...path));

const VALUES_ALONE = { gradient: undefined, normals: undefined, hessian: undefined, hessianPattern: undefined };

function tally(folder, options, withhold = {}) {
  const counts = { best: 0, solved: 0, false: 0, failed: 0 };
  for (const { path, reference } of listProblems(join(PROBLEMS, folder))) {
    const problem = k.readNl(readFileSync(path));
    const { status, x, multipliers } = k.solve({ ...problem, ...withhold }, options);
    counts[judge(problem, { status, x, multipliers: multipliers.constraints }, reference).verdict]++;
  }
  return { ...counts, solved: counts.solved + counts.best };
}

describe.skipIf(!PROBLEMS)("the public problems in KARUSH_PROBLEMS", () => {
  test.each([
    ["exact Hessians", {}, {}, 268, 256],
    ["BFGS", { method: k.sqp({ hessian: k.bfgs() }) }, {}, 255, 240],
    ["values alone", {}, VALUES_ALONE, 240, 225],
  ])("the small ones, with %s", (_, options, withhold, solved, best) => {
    const counts = tally("small", options, withhold);
    expect(counts.false).toBe(0);
    expect(counts.solved).toBeGreaterThanOrEqual(solved);
    expect(counts.best).toBeGreaterThanOrEqual(best);
  });

  test.each([
    ["the filter's limit on what feasibility may cost", "hs090", {}, 200],
    ["a verdict once the iterates settle", "palmer8c", {}, 14],
    ["restoration's new weights", "csfi2", VALUES_ALONE, 800],
    ["the end of the barrier's crawl", "heart8", VALUES_ALONE, 2000],
  ])("%s keeps %s short", (_, name, withhold, calls) => {
    const { status, evaluations } = k.solve({ ...k.readNl(read("small", `${name}.nl`)), ...withhold });
    expect(status).toBe("optimal");
    expect(Math.max(evaluations.objective, evaluations.constraints)).toBeLessThan(calls);
  });

  test.each(["deconvu", "orthrege"])("%s, whose start of zeros misleads the sizes", (name) => {
    const { path } = listProblems(join(PROBLEMS, "misses")).find((entry) => entry.name === name);
    expect(k.solve(k.readNl(path.endsWith(".gz") ? gunzipSync(readFileSync(path)) : readFileSync(path))).status).toBe(
      "optimal",
    );
  });

  test("certify fits the multipliers of many nearly dependent constraints", () => {
    const { path } = listProblems(join(PROBLEMS, "applied")).find((entry) => entry.name === "camshape200");
    const problem = k.readNl(path.endsWith(".gz") ? gunzipSync(readFileSync(path)) : readFileSync(path));
    expect(k.certify(problem, k.solve(problem).x).optimal).toBe(true);
  });

  test("every kind of .nl file", () => expect(tally("formats", {})).toMatchObject({ false: 0, failed: 0 }));

  test("a large problem that stalls beside a singularity is not called optimal on its tiny Newton step", () => {
    const problem = k.readNl(gunzipSync(read("large/nuffield.nl.gz")));
    const { status, x, multipliers } = k.solve(problem);
    expect(judge(problem, { status, x, multipliers: multipliers.constraints }, {}).verdict).not.toBe("false");
  });

  test("the traps", () => {
    for (const [name, { status, objectives = [] }] of Object.entries(
      JSON.parse(read("traps/expected.json").toString()),
    )) {
      const result = k.solve(k.readMod(read("traps", `${name}.mod`)));
      expect(result.status, name).toBe(status);
      if (status === "optimal")
        expect(Math.min(...objectives.map((value) => Math.abs(value - result.objective))), name).toBeLessThan(1e-5);
    }
  });

  test("every model is read, and 97% of those with a twin reach its objective or the known one", () => {
    const twins = new Map(listProblems(join(PROBLEMS, "small")).map((entry) => [`${entry.name}.mod`, entry]));
    const agreements = readdirSync(join(PROBLEMS, "models")).flatMap((file) => {
      const problem = k.readMod(read("models", file), { file, relax: true });
      if (!twins.has(file)) return [];
      const { path, reference } = twins.get(file);
      const { objective } = k.solve(problem);
      const near = (value) => Math.abs(objective - value) <= 1e-5 * Math.max(1, Math.abs(value));
      return [near(reference.objective) || near(k.solve(k.readNl(readFileSync(path))).objective)];
    });
    expect(agreements.filter(Boolean).length / agreements.length).toBeGreaterThanOrEqual(0.97);
  });

  test.each(["qsierra", "qfffff80", "stadat1", "yao"])("the ill-conditioned QP %s has no duality gap", (name) => {
    const { hessian, linear, constraints, bounds } = JSON.parse(gunzipSync(read("qp", `${name}.json.gz`)).toString());
    const result = k.solveQp(
      { hessian, linear, constraints, bounds },
      { absoluteTolerance: 1e-6, relativeTolerance: 0 },
    );
    expect(result.status).toBe("optimal");
    expect(Math.max(...Object.values(result.residuals))).toBeLessThan(1e-6);
  });
});
