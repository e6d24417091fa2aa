import { accessSync, constants, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { formatTable, loadCatalogue } from "@karush/cli/internal";
import { findIpopt } from "../peers/ipopt.js";
import { buildDriver, NATIVE_PEERS } from "../peers/native.js";
import { listProblems } from "./problems.js";
import { type Outcome, Sandbox } from "./sandbox.js";
import { profile, type Row, summaryRows } from "./summary.js";

export interface Flags {
  readonly solvers: string;
  readonly plugin?: string[];
  readonly ampl?: string[];
  readonly derivatives: string;
  readonly only?: string;
  readonly seconds: string;
  readonly json?: string;
  readonly profile?: string[];
}

const PEERS = ["karush", "nlopt-js", "fmin", ...NATIVE_PEERS];

/** Runs solvers over problems, and gives the rows of the summary. Progress goes to standard error. */
export async function runCorpus(folder: string | undefined, flags: Flags): Promise<string[][]> {
  const { plugin: plugins = [], ampl = [], profile: profiles = [], json, only } = flags;
  const settings = { plugins, ampl, seconds: Number(flags.seconds), derivatives: Number(flags.derivatives) };
  if (!(settings.seconds > 0)) throw new Error("--seconds must be a positive number");
  if (![0, 1, 2].includes(settings.derivatives)) throw new Error("--derivatives must be 0, 1 or 2");
  for (const path of json ? [json, ...profiles] : profiles) accessSync(dirname(path), constants.W_OK);
  const named = flags.solvers.split(",");
  const catalogue = await loadCatalogue(plugins);
  for (const name of named) if (!PEERS.includes(name)) catalogue.combination(name);
  if (named.some((name) => NATIVE_PEERS.includes(name))) buildDriver();
  if (named.includes("ipopt")) process.stderr.write(`${findIpopt().note}\n`);
  const solvers = [...named, ...ampl];
  const entries = listProblems(folder).filter(({ name }) => only?.split(",").includes(name) ?? true);
  if (entries.length === 0) throw new Error("There is no problem to run");
  const sandbox = new Sandbox(settings);
  const rows: Row[] = [];
  for (const entry of entries) {
    const row: Outcome[] = [];
    for (const solver of solvers) row.push(await sandbox.run({ entry, solver }));
    const verdicts = row.map(({ verdict }, s) => `${solvers[s]} ${verdict}`);
    process.stderr.write(formatTable([[`${rows.push(row)}/${entries.length} ${entry.name}:`, verdicts.join(", ")]]));
  }
  await sandbox.close();
  const runs = rows.flatMap((row, p) =>
    row.map((outcome, s) => ({ problem: entries[p].name, solver: solvers[s], ...outcome })),
  );
  if (json) writeFileSync(json, `${JSON.stringify({ settings, runs }, undefined, 1)}\n`);
  for (const [k, path] of profiles.entries())
    writeFileSync(path, `${profile(solvers, rows, k === 0 ? "seconds" : "evaluations")}\n`);
  return summaryRows(
    solvers.map((name) => (name === "ipopt" ? `ipopt ${findIpopt().version}` : name)),
    rows,
  );
}
