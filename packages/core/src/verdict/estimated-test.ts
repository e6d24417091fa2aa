import { addScaled, dot, floats, maxNorm } from "@karush/linalg";
import { lagrangianGradient, type Point, type SecondOrder, scatter } from "@karush/problem";
import { isCalibrated, NOTHING } from "@karush/problem/internal";
import { brief } from "../criteria/criterion.js";
import { ErrorGauge, type KktError } from "./kkt-error.js";
import { Probe } from "./probe.js";
import { coversSlopes, looseTolerance } from "./second-test.js";
import { type CertifierContext, NEARLY_STATIONARY, resolutionAt, roundingAt, SHORT_STEP } from "./terms.js";

/** Beyond this many times the differences' error, estimated multipliers may leave this relative residual. */
const ERRORS = 3;
const MULTIPLIER_ERROR = 2e-6;

/** Differences less accurate than the first share should be sharpened, and than the second hide the answer. */
const COARSE = 1e-5;
const HIDDEN = 1e-2;

/** A gradient below this is small in the user's own units, or beside the objective's if that is steeper. */
const LEVEL = 5e-6;

/** The Lagrangian's curvature across the limits is sampled this share of the variables' sizes away. */
const BIAS_DISTANCE = 1e-5;

/**
 * Whether a point is as stationary as estimated gradients can show. Along the tangents, only a model from further values
 * is believed. Where that is too dear, the differences must be central.
 */
export function passesEstimated(
  terms: CertifierContext,
  point: Point,
  error: KktError,
  second: SecondOrder | undefined,
): boolean {
  const { evaluator, tolerance } = terms;
  const { accuracy, sizes } = evaluator;
  const resolution = resolutionAt(terms, point);
  // A function that moves in steps looks flat between them.
  const isNoisy = !!accuracy.roughness && accuracy.value(point) > tolerance * sizes.objective;
  if (accuracy.roughness === "kinked" || (accuracy.roughness && resolution > HIDDEN)) return false;
  if (isNoisy && !isCalibrated(evaluator, point)) return false;
  const isSharp = resolution <= COARSE || isCalibrated(evaluator, point);
  const balances = (allowed: number): boolean =>
    isSharp && unexplained(terms, point, second) <= allowed && !isBiased(terms, point);
  if (!second) return evaluator.derivativeSource === "central" && !isNoisy && balances(tolerance);
  if (second.unconfirmed) return isCalibrated(evaluator, point) && !isNoisy && balances(looseTolerance(terms));
  if (!second.reduced) return balances(looseTolerance(terms));
  const hasNormals = second.reduced.length < point.x.length ** 2;
  if (hasNormals && !balances(MULTIPLIER_ERROR)) return false;
  if (!second.definite && (isNoisy || !coversSlopes(terms, point, error, second))) return false;
  return isSpent(terms, point, error, second);
}

/** Whether forward differences are far worse than they seem, as they are where a constraint's true gradient vanishes. */
function isBiased(terms: CertifierContext, point: Point): boolean {
  const { evaluator } = terms;
  if (evaluator.derivativeSource !== "forward" || point.multipliers.every((y) => y === 0)) return false;
  const direction = floats(point.x.length);
  scatter(evaluator, point.x, BIAS_DISTANCE, 0, direction);
  addScaled(direction, -1, point.x);
  const slopes = floats(direction.length);
  lagrangianGradient(point, point.multipliers, slopes);
  const bend = new Probe(terms, point).change(direction, 1) - dot(slopes, direction);
  const bias = (Math.abs(bend) * Math.sqrt(Number.EPSILON)) / BIAS_DISTANCE ** 2;
  return !(bias <= COARSE * evaluator.sizes.objective);
}

/** The relative stationarity that neither the error of the differences nor the model of the tangents accounts for. */
function unexplained({ evaluator }: CertifierContext, point: Point, second: SecondOrder | undefined): number {
  const modelled = second?.unconfirmed ? 0 : (second?.residual ?? 0);
  const forgiven = evaluator.accuracy.slopes(point).map((error) => ERRORS * (error + modelled));
  return new ErrorGauge(evaluator).measure(point, forgiven).stationarity;
}

/** Whether the model's Newton step is too short, or gains too little, to matter. */
function isSpent(
  terms: CertifierContext,
  point: Point,
  error: KktError,
  { newton, definite, residual = 0 }: SecondOrder,
): boolean {
  const { sizes, derivativeSource } = terms.evaluator;
  if (!newton || newton.direction.every((step, j) => Math.abs(step) <= SHORT_STEP * sizes.variable(j, point.x[j])))
    return true;
  // A long step cannot be taken on trust, so the gradient that it would remove must be small as it stands.
  const isLevel = residual <= LEVEL * Math.max(1, maxNorm(point.gradient));
  if (!isLevel && derivativeSource === "forward") return false;
  const least = Math.min(1, sizes.objective);
  const value = Math.abs(point.objective);
  if (!definite && error.slope * sizes.objective > NEARLY_STATIONARY * Math.max(least, value)) return false;
  const tolerated = isLevel || error.stationarity <= LEVEL ? terms.tolerance * Math.min(value, sizes.objective) : 0;
  return newton.curvature / 2 <= Math.max(roundingAt(terms, point), tolerated, NOTHING * least);
}

export function describeAccuracy(terms: CertifierContext, point: Point): string {
  const values = terms.evaluator.accuracy.value(point);
  return `the differences are accurate to ${brief(resolutionAt(terms, point))}, and the values to ${brief(values)}`;
}
