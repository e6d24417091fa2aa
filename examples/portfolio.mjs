// An AMPL model with its data from JavaScript, and the price of a higher return.
import { readFileSync } from "node:fs";
import { byName, readMod, sensitivity, solve } from "karush";

const problem = readMod(readFileSync(new URL("models/portfolio.mod", import.meta.url)), {
  data: {
    ASSETS: ["bonds", "shares", "houses"],
    mean: { bonds: 0.03, shares: 0.09, houses: 0.06 },
    covariance: [
      [0.002, 0.001, 0.001],
      [0.001, 0.04, 0.01],
      [0.001, 0.01, 0.02],
    ],
    wanted: 0.06,
  },
});

export const result = solve(problem);
export const price = sensitivity(problem, result).toConstraint("gain").objective;
console.table(byName(problem, result).variables);
console.log(`Each further point of return adds ${(price / 100).toFixed(4)} to the variance.`);
