// A hanging chain takes the shape of a catenary.
import { readFileSync } from "node:fs";
import { byName, readMod, solve } from "karush";

const problem = readMod(readFileSync(new URL("models/chain.mod", import.meta.url)), { data: { links: 200 } });

export const result = solve(problem);
export const sag = -byName(problem, result).variables["y[100]"];
console.log(result.status, `The middle hangs ${sag.toFixed(4)} below the ends.`);
