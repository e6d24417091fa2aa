import { scaleInto } from "@karush/linalg";
import type { Direction } from "./direction.js";

/** Cauchy's direction, d = −∇J. */
export function steepest(): Direction {
  return {
    name: "steepest",
    create: () => ({
      find({ gradient }, out) {
        scaleInto(gradient, -1, out);
        return undefined;
      },
    }),
  };
}
