// Fits two decays to made-up readings, from values alone. The amounts must add up to 5, and the first decay is the faster.
import { solve } from "karush";

const curve = ([a, fast, b, slow], t) => a * Math.exp(-fast * t) + b * Math.exp(-slow * t);
const readings = Array.from({ length: 30 }, (_, k) => [k / 5, curve([3, 2, 2, 0.3], k / 5) + 0.002 * Math.sin(7 * k)]);

export const result = solve({
  minimize: (p) => readings.reduce((sum, [t, y]) => sum + (curve(p, t) - y) ** 2, 0),
  start: [1, 1, 1, 0.1],
  bounds: { lower: 0 },
  constraints: [
    { name: "total", value: ([a, , b]) => a + b, equals: 5 },
    { name: "order", value: ([, fast, , slow]) => fast - slow, lower: 0.1 },
  ],
});
console.log(result.status, result.x);
