// Builds and solves one optimal control problem in a process of its own, and prints its time and its peak memory.
import { solve } from "karush";
import { oscillator } from "./oscillator.js";

const began = performance.now();
const { status } = solve(oscillator(Math.round(Number(process.argv[2]) / 3), 10));
process.stdout.write(
  JSON.stringify({ status, ms: performance.now() - began, MB: process.resourceUsage().maxRSS / 1024 }),
);
