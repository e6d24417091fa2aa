import { Model, type Problem } from "karush";

/**
 * Steers Van der Pol's oscillator to rest with a bounded force, by the trapezoidal rule. Each step has three variables,
 * and the first state is the parameter `state`.
 */
export function oscillator(steps: number, duration: number): Problem {
  const model = new Model();
  const { formula: f, sum } = model;
  const h = duration / steps;
  const [position, speed] = model.parameter("state", [0, 1]);
  const p = model.variables("position", steps + 1);
  const v = model.variables("speed", steps + 1, { lower: -0.25 });
  const u = model.variables("force", steps, { lower: -1, upper: 1 });
  const pull = p.map((_, k) => f`(1 - ${p[k]}^2) * ${v[k]} - ${p[k]}`);
  model.constraint("first position", p[0], { equals: position }).constraint("first speed", v[0], { equals: speed });
  model.constraint(
    "motion",
    u.map((_, k) => f`${p[k + 1]} - ${p[k]} - ${h / 2} * (${v[k]} + ${v[k + 1]})`),
    { equals: 0 },
  );
  model.constraint(
    "push",
    u.map((_, k) => f`${v[k + 1]} - ${v[k]} - ${h / 2} * (${pull[k]} + ${pull[k + 1]} + 2 * ${u[k]})`),
    { equals: 0 },
  );
  return model.minimize(sum(u, (force, k) => f`${h} * (${p[k + 1]}^2 + ${v[k + 1]}^2 + ${force}^2)`)).build();
}
