// Moves a cart by one metre, from rest to rest, in the least time, with an acceleration of at most 1.
import { Model, solve } from "karush";

const steps = 500;
const model = new Model();
const { formula: f } = model;
const time = model.variable("time", { lower: 0.1, start: 3 });
const position = model.variables("position", steps + 1);
const speed = model.variables("speed", steps + 1);
const push = model.variables("push", steps, { lower: -1, upper: 1 });
const h = f`${time} / ${steps}`;

model.constraint(
  "motion",
  push.map((_, k) => f`${position[k + 1]} - ${position[k]} - ${h} * (${speed[k]} + ${speed[k + 1]}) / 2`),
  { equals: 0 },
);
model.constraint(
  "force",
  push.map((u, k) => f`${speed[k + 1]} - ${speed[k]} - ${h} * ${u}`),
  { equals: 0 },
);
model.constraint("rest", [position[0], speed[0], speed[steps]], { equals: 0 });
model.constraint("arrival", position[steps], { equals: 1 });

export const result = solve(model.minimize(time).build());
console.log(result.status, `The move takes ${result.objective.toFixed(4)} seconds.`);
