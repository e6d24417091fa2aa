import { dot, floats, scaleInto } from "@karush/linalg";
import { wolfe } from "@karush/linesearch";
import type { Direction } from "./direction.js";

/** Conjugacy rests on nearly exact searches. */
const CURVATURE = 0.1;

/** A direction with less than this share of the steepest slope is dropped for Cauchy's. */
const LEAST_DESCENT = 1e-3;

/** Nonlinear conjugate gradients: d⁺ = −g⁺ + β d, with Polak and Ribière's β = max(0, g⁺ᵀ(g⁺ − g) / gᵀg). */
export function conjugateGradient(): Direction {
  return {
    name: "conjugate-gradient",
    step: wolfe({ curvature: CURVATURE }),
    create({ point }) {
      const d = floats(point.x.length);
      const previous = floats(d.length);
      let previousSquare = 0;
      return {
        find({ gradient }, out) {
          const square = dot(gradient, gradient);
          const beta = previousSquare > 0 ? Math.max(0, (square - dot(gradient, previous)) / previousSquare) : 0;
          for (let j = 0; j < d.length; j++) d[j] = beta * d[j] - gradient[j];
          if (!(dot(gradient, d) <= -LEAST_DESCENT * square)) scaleInto(gradient, -1, d);
          previous.set(gradient);
          previousSquare = square;
          out.set(d);
          return undefined;
        },
        reset() {
          previousSquare = 0;
        },
      };
    },
  };
}
