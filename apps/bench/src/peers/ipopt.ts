import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const CURRENT = "3.14";

const ADVICE =
  `For IPOPT ${CURRENT}, run "micromamba create -p FOLDER -c conda-forge ipopt=${CURRENT}", ` +
  "and set KARUSH_IPOPT to that FOLDER.";

/** An installation of IPOPT, and what the C compiler needs to use it. */
export interface Ipopt {
  readonly version: string;
  readonly flags: readonly string[];
  /** Its version, and how to get the current one if it is older. */
  readonly note: string;
}

function installedAt(prefix: string): Ipopt | undefined {
  const headers = ["coin-or", "coin"].map((name) => join(prefix, "include", name));
  const folder = headers.find((path) => existsSync(join(path, "IpoptConfig.h")));
  if (!folder) return undefined;
  const version =
    /IPOPT_VERSION "([\w.]+)"/.exec(readFileSync(join(folder, "IpoptConfig.h"), "utf8"))?.[1] ?? "unknown";
  const library = join(prefix, "lib");
  // The folder may hold other builds of the remaining libraries, so only IPOPT itself is taken from it.
  const linking = prefix === "/usr" ? ["-lipopt"] : [join(library, "libipopt.so"), `-Wl,-rpath,${library}`];
  const isOld = version.localeCompare(CURRENT, "en", { numeric: true }) < 0;
  return { version, flags: [`-I${folder}`, ...linking], note: `IPOPT is ${version}.${isOld ? ` ${ADVICE}` : ""}` };
}

/** The IPOPT in `KARUSH_IPOPT`, or else in the active conda environment, or else the system's. */
export function findIpopt({ KARUSH_IPOPT, CONDA_PREFIX }: NodeJS.ProcessEnv = process.env): Ipopt {
  const prefixes = KARUSH_IPOPT ? [KARUSH_IPOPT] : [...(CONDA_PREFIX ? [CONDA_PREFIX] : []), "/usr"];
  const found = prefixes.map(installedAt).find(Boolean);
  if (!found) throw new Error(`There is no IPOPT in ${prefixes.join(" or ")}. ${ADVICE}`);
  return found;
}
