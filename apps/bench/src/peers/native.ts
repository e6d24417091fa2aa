import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Answer, ENOUGH_SECONDS, MOST_REPEATS } from "../answer.js";
import { findIpopt } from "./ipopt.js";
import { withStub } from "./stub.js";

export const NATIVE_PEERS: readonly string[] = ["ipopt", "nlopt"];

const SOURCES = fileURLToPath(new URL("../../native", import.meta.url));
const PACKAGES = "gcc libamplsolver-dev libnlopt-dev libopenblas-dev";

/** IPOPT looks at the clock only between iterations, so it is killed at this multiple of its limit. */
const OVERRUN = 1.4;

/** Each version of IPOPT has a driver of its own. */
function driver(): string {
  return fileURLToPath(new URL(`../peer-${findIpopt().version}`, import.meta.url));
}

/** Compiles the driver, unless it is newer than its sources. */
export function buildDriver(): void {
  const [files, path] = [readdirSync(SOURCES).map((name) => join(SOURCES, name)), driver()];
  if (existsSync(path) && files.every((file) => statSync(file).mtimeMs < statSync(path).mtimeMs)) return;
  const libraries = ["-lnlopt", "-lamplsolver", "-lm", "-ldl"];
  const flags = ["-O2", "-I/usr/include/ampl-netlib-solvers", "-o", path, ...findIpopt().flags, ...libraries];
  const { status, stderr } = spawnSync("cc", [...files.filter((file) => file.endsWith(".c")), ...flags], {
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`The native peers need these packages of Debian: ${PACKAGES}\n${stderr ?? ""}`);
}

/** Runs a native peer on one thread. It times itself, so starting it does not count. */
export function runNative(peer: string, bytes: Uint8Array, seconds: number): Answer {
  const { stdout, status } = withStub(bytes, (stub) =>
    spawnSync(driver(), [peer, `${stub}.nl`, ...[seconds, MOST_REPEATS, ENOUGH_SECONDS].map(String)], {
      encoding: "utf8",
      env: { ...process.env, OPENBLAS_NUM_THREADS: "1", OMP_NUM_THREADS: "1" },
      maxBuffer: Infinity,
      timeout: Math.ceil(1000 * (OVERRUN * seconds + ENOUGH_SECONDS + 1)),
      killSignal: "SIGKILL",
    }),
  );
  if (status !== 0) return { status: "failed", x: [], seconds };
  const [head, x, multipliers] = stdout
    .split("\n")
    .slice(-4)
    .map((line) => line.split(" ").filter(Boolean));
  return {
    status: head[0],
    seconds: Number(head[1]),
    evaluations: Number(head[2]),
    x: x.map(Number),
    multipliers: multipliers.length > 0 ? multipliers.map(Number) : undefined,
  };
}
