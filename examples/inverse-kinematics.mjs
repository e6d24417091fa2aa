// An arm of three links follows a target, bending as little as it can. Each solve starts from the last.
import { Model, prepare } from "karush";

const lengths = [1, 0.8, 0.5];
const model = new Model();
const { formula: f, sum } = model;
const joints = model.variables("joint", 3, { lower: -2.5, upper: 2.5, start: 0.4 });
const [across, up] = model.parameter("target", [1.5, 1]);
const angles = joints.map((_, k) => sum(joints.slice(0, k + 1)));

model.constraint(
  "across",
  sum(angles, (angle, k) => f`${lengths[k]} * cos(${angle})`),
  { equals: across },
);
model.constraint(
  "up",
  sum(angles, (angle, k) => f`${lengths[k]} * sin(${angle})`),
  { equals: up },
);
model.minimize(sum(joints, (joint) => f`${joint}^2`));

const solver = prepare(model.build());
export const poses = [1, 1.1, 1.2, 1.3].map((height) => solver.solve({ parameters: { target: [1.5, height] } }));
for (const { status, x, iterations } of poses) console.log(status, x, iterations);
