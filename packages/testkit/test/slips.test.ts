import { expect, test } from "vitest";
import * as kit from "../src/index.js";
import * as k from "./support.js";

const plugin = (state, more = {}) => ({ name: "broken", create: () => ({ ...state }), ...more });

/** A plugin with one function of its state replaced. */
const spoilt = (original, method, replace) => ({
  ...original,
  create(...args) {
    const state = original.create(...args);
    state[method] = replace(state[method].bind(state), ...args);
    return state;
  },
});

/** A plugin whose state lives in the plugin, and is only reset by `create`. */
function shared(original, ...methods) {
  const slot = {};
  return {
    ...original,
    create(...args) {
      slot.state = original.create(...args);
      return {
        ...slot.state,
        ...Object.fromEntries(methods.map((name) => [name, (...given) => slot.state[name](...given)])),
      };
    },
  };
}

const backtracking = (accepts) =>
  plugin({
    search(line) {
      for (let step = Math.min(1, line.maxStep); step > 1e-20; step /= 2)
        if (accepts(line.valueAt(step) - line.value, step * line.slope)) return { step };
      return { failure: "none" };
    },
  });

const updating = (change) =>
  spoilt(
    k.bfgs(),
    "update",
    (update) =>
      (...args) =>
        update(...change(...args)),
  );
const merit = (value) => plugin({ merit: (now) => ({ value: value(now), decrease: 0.1, at: value }) });
const solving = (change) => spoilt(k.activeSet(), "solve", (solve) => (settings) => change(solve(settings)));
const reading = (change) => ({ ...k.activeSet(), create: (qp) => k.activeSet().create({ ...qp, ...change(qp) }) });
const adapting = (adapt) => plugin({ adapt });
const restoring = (change) => spoilt(k.squaredRestoration(), "step", (step, context) => () => change(step, context));
const stepping = (original, change) => spoilt(original, "step", (step, context) => () => change(step, context));
const STALLED = { status: "stalled", message: "No" };

/** It takes the old end of a step with the old multiplier, which adds their difference times the old normal to y. */
const staleMultipliers = spoilt(k.bfgs(), "update", (update) => {
  let [last, drift] = [undefined, [0, 0]];
  return (point, weight, multipliers) => {
    if (last && multipliers.length > 0) drift = drift.map((sum, j) => sum + (multipliers[0] - last.y) * last.normal[j]);
    last = { y: multipliers[0], normal: point.normals.values.slice() };
    return update({ ...point, gradient: point.gradient.map((slope, j) => slope + drift[j]) }, weight, multipliers);
  };
});

const SLIPS = {
  checkStepRule: {
    "has no name": [{ create: k.armijo().create }, /has a name/],
    "ignores maxStep": [plugin({ search: () => ({ step: 1 }) }), /stays within maxStep/],
    "lets NaN pass": [backtracking((rise, fall) => !(rise > 1e-4 * fall)), /ends where φ is finite/],
    "has the slope's sign wrong": [backtracking((rise, fall) => rise <= -1e-4 * fall), /first step lowers φ/],
    "takes steps that are too short": [
      spoilt(k.armijo(), "search", (search) => (line) => search({ ...line, maxStep: Math.min(line.maxStep, 1e-6) })),
      /long enough/,
    ],
    "never gives up": [
      plugin({
        search: (line) => {
          for (;;) if (line.valueAt(1e-4) < line.value) return { step: 1e-4 };
        },
      }),
      /returning a failure/,
    ],
  },
  checkDirection: {
    "points uphill": [plugin({ find: ({ gradient }, out) => out.set(gradient) }), /no direction of descent/],
    "negates the gradient in place": [
      plugin({
        find({ gradient }, out) {
          out.set(gradient.map((g) => -g));
          gradient.set(out);
        },
      }),
      /after find, the point/,
    ],
    "returns the direction": [plugin({ find: ({ gradient }) => gradient.map((g) => -g) }), /no reason/],
    "shares its state": [shared(k.conjugateGradient(), "find"), /keeps its state/],
  },
  checkHessianModel: {
    "ignores the multipliers": [
      updating((point, weight, y) => [point, weight, y.map(() => 0)]),
      /constraints' curvature/,
    ],
    "negates the multipliers": [
      updating((point, weight, y) => [point, weight, y.map((v) => -v)]),
      /constraints' curvature/,
    ],
    "keeps old multipliers": [staleMultipliers, /newest multipliers/],
    "ignores the weight": [updating((point, _, y) => [point, 1, y]), /weighs the objective/],
    "forgets to subtract": [
      k.secantModel({ name: "half", update: (matrix, { y, found }) => matrix.addOuter(1 / found, y) }),
      /learns the curvature/,
    ],
    "claims to be definite": [{ ...k.sr1(), positiveDefinite: true }, /positive definite if it says so/],
    "says that it is exact": [{ ...k.bfgs(), exact: true }, /says that it is exact, it is/],
    "resets nothing": [spoilt(k.bfgs(), "reset", () => () => {}), /reset forgets/],
    "stretches the wrong way": [
      spoilt(k.bfgs(), "stretch", (stretch) => (d, factor) => stretch(d, 1 / factor)),
      /stretch multiplies/,
    ],
    "ignores what it saved": [{ ...k.bfgs(), create: (evaluator) => k.bfgs().create(evaluator) }, /What it saves/],
    "hides that it is exact": [{ ...k.exactHessian(), exact: false }, /calls second derivatives only/],
    "shares its state": [shared(k.bfgs(), "update"), /keeps its state/],
  },
  checkQpSolver: {
    "always says optimal": [solving((found) => Object.assign(found, { status: "optimal" })), /falls without end/],
    "negates the multipliers": [
      solving((found) => ({
        ...found,
        multipliers: { ...found.multipliers, constraints: found.multipliers.constraints.map((y) => -y) },
      })),
      /of the right sign/,
    ],
    "drops the terms of rank one": [
      reading(({ hessian }) => ({ hessian: { lower: hessian.lower, terms: [] } })),
      /terms of rank one/,
    ],
    "drops the upper bounds": [
      reading(({ bounds }) => ({ bounds: { ...bounds, upper: bounds.upper.map(() => Infinity) } })),
      /side of a range/,
    ],
    "copies the values once": [reading(({ linear }) => ({ linear: linear.slice() })), /values anew/],
    "claims to take indefinite programs": [{ ...k.interiorPoint(), indefinite: true }, /indefinite program/],
  },
  checkSymmetricSolver: {
    "invents the inertia": [
      spoilt(k.denseLdl(), "factor", (factor) => (values) => factor(values) && { positive: 3, negative: 0, zero: 0 }),
      /gives the inertia/,
    ],
    "factors in place": [
      spoilt(k.denseLdl(), "factor", (factor) => (values) => [factor(values), values.fill(0)][0]),
      /after factor, the matrix/,
    ],
    "shares its state": [shared(k.denseLdl(), "factor", "solve"), /keeps its state/],
  },
  checkGlobalization: {
    "never steps": [plugin({ step: () => STALLED }), /full steps diverge/],
    "takes any step": [
      k.trustRegion({ acceptance: plugin({ merit: () => ({ value: 1, decrease: 1, at: () => 0 }) }) }),
      /full steps diverge/,
    ],
    "throws without a step": [
      stepping(k.trustRegion(), (step) => {
        const outcome = step();
        if (/linearised/.test(outcome.message)) throw new Error("No step");
        return outcome;
      }),
      /restoration takes over/,
    ],
    "drops the multipliers": [
      stepping(k.trustRegion(), (step, { point }) => [step(), point.multipliers.fill(0)][0]),
      /problems with constraints/,
    ],
  },
  checkAcceptance: {
    "accepts anything": [
      plugin({ merit: () => ({ value: 1, decrease: 1, at: () => 0 }) }),
      /refuses a trial that is worse/,
    ],
    "ignores the violation": [merit(({ objective }) => objective), /heeds the violation/],
    "ignores the objective": [merit(({ violation }) => violation), /better in both aims/],
    "subtracts the penalty": [merit(({ objective, violation }) => objective - 10 * violation), /heeds the violation/],
  },
  checkRestoration: {
    "gives up at once": [plugin({ step: () => STALLED }), /reaches upper and lower limits/],
    "says infeasible at once": [
      plugin({ step: () => ({ ...STALLED, status: "infeasible" }) }),
      /reaches upper and lower limits/,
    ],
    "never ends": [restoring((step) => step() && {}), /ends where the constraints cannot be met/],
    "leaves stale derivatives": [
      restoring((step, { point }) => [step(), point.normals.values.fill(1)][0]),
      /leaves each point evaluated/,
    ],
  },
  checkScaling: {
    "divides by a gradient of zero": [
      adapting(({ normals }, { constraints }) => !constraints.fill(1 / Math.hypot(...normals.values))),
      /positive and finite/,
    ],
    "changes its factors in silence": [
      adapting(({ objective }, factors) => !Object.assign(factors, { objective: 1 / Math.hypot(1, objective) })),
      /says whether it has changed/,
    ],
    "always reports a change": [adapting(() => true), /says whether it has changed/],
    "scales the point": [adapting(({ gradient }) => !gradient.fill(1)), /after adapt, the point/],
  },
  checkBarrierUpdate: {
    "never lowers μ": [plugin({ next: ({ mu }) => mu }), /takes μ to the floor/],
    "raises a μ above 1": [plugin({ next: ({ mu }) => mu ** 1.5 }), /takes μ to the floor/],
    "gives zero": [plugin({ next: () => 0 }), /never to zero/],
    "trusts the probe": [plugin({ next: ({ probe }) => probe() }), /probe that fails/],
  },
  checkMethod: {
    "leaves stale values": [
      stepping(k.descent(), (step, { point }) => [step(), point.x.fill(0)][0]),
      /leaves each iterate evaluated/,
    ],
    "claims optimal": [plugin({ step: () => ({ ...STALLED, status: "optimal" }) }), /claimed optimal/],
    "ends without a message": [plugin({ step: () => ({ status: "stalled" }) }), /neither a step nor an ending/],
    "always recovers": [plugin({ step: () => STALLED, recover: () => true }), /could recover/],
    "moves the start": [
      stepping(k.descent(), (step, { problem, point }) => problem.start.set(point.x) ?? step()),
      /changed the problem/,
    ],
    "saves a plain array": [
      { name: "broken", create: (context) => ({ ...k.descent().create(context), save: () => ({ a: [1] }) }) },
      /What it saves/,
    ],
    "returns nothing": [stepping(k.descent(), (step) => void step()), /no object/],
    "calls the problem itself": [
      stepping(
        k.descent(),
        (step, { point, problem }) => [step(), Object.assign(point, { objective: problem.objective(point.x) })][0],
      ),
      /turns a maximum/,
    ],
    "retries for ever": [
      stepping(k.descent(), (step, { evaluator, problem }) => {
        const trial = k.createPoint(problem);
        for (let tries = 0; tries < 3; ) {
          trial.x[0]++;
          if (evaluator.values(trial)) tries++;
        }
        return step();
      }),
      /evaluations run out/,
    ],
    "shares its state": [shared(k.descent(), "step"), /keeps its state/],
  },
  checkStoppingCriterion: {
    "returns true": [plugin({ test: () => true }), /status with a message/],
    "stops at the start": [
      plugin({ test: ({ stepLength }) => (stepLength < 1e-9 ? STALLED : undefined) }),
      /take the start/,
    ],
    "shares its state": [shared(k.valueStagnation(1e-3), "test"), /keeps its state/],
  },
  checkObserver: {
    "changes the result": [
      plugin({ observe() {}, finish: (result) => result.x.fill(0) }),
      /leaves the solve and its result/,
    ],
    "needs an iterate": [
      {
        name: "last",
        create() {
          const seen = [];
          return { observe: (now) => seen.push(now), finish: () => seen[0].x };
        },
      },
      /no iterate/,
    ],
  },
  checkSampler: {
    "returns its point": [plugin({ next: (out) => out.map(() => 0.5) }), /points of the unit cube/],
    "keeps to the diagonal": [
      spoilt(k.latinHypercube(), "next", (next) => (out) => next(out) ?? out.fill(out[0])),
      /spreads them/,
    ],
    "ignores the seed": [plugin({ next: (out) => out.set(out.map(Math.random)) }), /keeps its state/],
  },
  checkLoss: {
    "is half the square": [
      plugin({ value: (r) => (r * r) / 2, slope: (r) => r, curvature: () => 1 }),
      /Near zero it is the square/,
    ],
    "has a wrong curvature": [plugin({ ...k.cauchy().create(), curvature: () => 2 }), /the curvature at/],
    "forgets negative residuals": [
      plugin({ ...k.huber().create(), slope: (r) => 2 * Math.min(r, 1) }),
      /the slope at -/,
    ],
  },
};

const checks = { ...kit };

test("every check has its slips", () => {
  expect(Object.keys(SLIPS).sort()).toEqual(
    Object.keys(checks)
      .filter((name) => name.startsWith("check"))
      .sort(),
  );
});

test.each(
  Object.entries(SLIPS).flatMap(([check, slips]) =>
    Object.entries(slips).map(([slip, rest]) => [check, slip, ...rest]),
  ),
)("%s names a plugin that %s", (check, _, broken, promise) => expect(() => checks[check](broken)).toThrow(promise));
