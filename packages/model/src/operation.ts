import { erf, erfSlope } from "./erf.js";

/** What a node of a graph computes. The enum is constant so that the switches over it become jump tables. */
// biome-ignore lint/suspicious/noConstEnum: it is private to this package, and inlining is the point
export const enum Op {
  Variable,
  Constant,
  Parameter,
  /** The node's number, plus its operands times their weights. */
  Linear,
  Product,
  Quotient,
  Power,
  Atan2,
  Square,
  /** The operand to the power of the node's number. */
  ConstantPower,
  Sqrt,
  Exp,
  Log,
  Log10,
  Sin,
  Cos,
  Tan,
  Asin,
  Acos,
  Atan,
  Sinh,
  Cosh,
  Tanh,
  Asinh,
  Acosh,
  Atanh,
  Log1p,
  Expm1,
  Erf,
  // From here on, second derivatives are zero.
  Abs,
  Min,
  Max,
  /** The second operand if the first is not zero, and else the third. */
  Choice,
  // From here on, first derivatives are zero too. Truth is 1, and falsehood 0.
  Floor,
  Ceil,
  Less,
  LessOrEqual,
  Equal,
}

/** Small whole exponents are multiplied out, which is several times faster than `Math.pow`. */
export function raise(base: number, exponent: number): number {
  if (exponent === 1) return base;
  if (exponent === 2) return base * base;
  if (exponent === 3) return base * base * base;
  if (exponent === 4) return base * base * (base * base);
  // biome-ignore lint/style/useExponentiationOperator: in WebAssembly the operator would not be the host's own
  return Math.pow(base, exponent);
}

/** The value of an operation with one or two operands, a and b. For a constant power, b is the exponent. */
export function apply(op: Op, a: number, b: number): number {
  switch (op) {
    case Op.Product:
      return a * b;
    case Op.Quotient:
      return a / b;
    case Op.Power:
      return raise(a, b);
    case Op.Atan2:
      return Math.atan2(a, b);
    case Op.Square:
      return a * a;
    case Op.ConstantPower:
      return raise(a, b);
    case Op.Sqrt:
      return Math.sqrt(a);
    case Op.Exp:
      return Math.exp(a);
    case Op.Log:
      return Math.log(a);
    case Op.Log10:
      return Math.log10(a);
    case Op.Sin:
      return Math.sin(a);
    case Op.Cos:
      return Math.cos(a);
    case Op.Tan:
      return Math.tan(a);
    case Op.Asin:
      return Math.asin(a);
    case Op.Acos:
      return Math.acos(a);
    case Op.Atan:
      return Math.atan(a);
    case Op.Sinh:
      return Math.sinh(a);
    case Op.Cosh:
      return Math.cosh(a);
    case Op.Tanh:
      return Math.tanh(a);
    case Op.Asinh:
      return Math.asinh(a);
    case Op.Acosh:
      return Math.acosh(a);
    case Op.Atanh:
      return Math.atanh(a);
    case Op.Log1p:
      return Math.log1p(a);
    case Op.Expm1:
      return Math.expm1(a);
    case Op.Erf:
      return erf(a);
    case Op.Abs:
      return Math.abs(a);
    case Op.Min:
      return Math.min(a, b);
    case Op.Max:
      return Math.max(a, b);
    case Op.Floor:
      return Math.floor(a);
    case Op.Ceil:
      return Math.ceil(a);
    case Op.Less:
      return a < b ? 1 : a >= b ? 0 : Number.NaN;
    case Op.LessOrEqual:
      return a <= b ? 1 : a > b ? 0 : Number.NaN;
    default:
      return a === b ? 1 : 0;
  }
}

/** The derivative of a function of one operand at a, where its value is v. For a constant power, p is the exponent. */
export function slope(op: Op, a: number, v: number, p: number): number {
  switch (op) {
    case Op.Square:
      return 2 * a;
    case Op.ConstantPower:
      return p * raise(a, p - 1);
    case Op.Sqrt:
      return 0.5 / v;
    case Op.Exp:
      return v;
    case Op.Log:
      return 1 / a;
    case Op.Log10:
      return Math.LOG10E / a;
    case Op.Sin:
      return Math.cos(a);
    case Op.Cos:
      return -Math.sin(a);
    case Op.Tan:
      return 1 + v * v;
    case Op.Asin:
      return 1 / Math.sqrt(1 - a * a);
    case Op.Acos:
      return -1 / Math.sqrt(1 - a * a);
    case Op.Atan:
      return 1 / (1 + a * a);
    case Op.Sinh:
      return Math.cosh(a);
    case Op.Cosh:
      return Math.sinh(a);
    case Op.Tanh:
      return 1 / raise(Math.cosh(a), 2);
    case Op.Asinh:
      return 1 / Math.sqrt(a * a + 1);
    case Op.Acosh:
      return 1 / Math.sqrt(a * a - 1);
    case Op.Atanh:
      return 1 / (1 - a * a);
    case Op.Log1p:
      return 1 / (1 + a);
    case Op.Expm1:
      return Math.exp(a);
    case Op.Erf:
      return erfSlope(a);
    case Op.Abs:
      return a < 0 ? -1 : 1;
    default:
      return 0;
  }
}

/** The second derivative of a smooth function of one operand at a, where its value is v and its derivative d. */
export function curvature(op: Op, a: number, v: number, d: number, p: number): number {
  switch (op) {
    case Op.Square:
      return 2;
    case Op.ConstantPower:
      return p * (p - 1) * raise(a, p - 2);
    case Op.Sqrt:
      return (-0.5 * d) / a;
    case Op.Log:
    case Op.Log10:
      return -d / a;
    case Op.Sin:
    case Op.Cos:
      return -v;
    case Op.Tan:
      return 2 * v * d;
    case Op.Asin:
    case Op.Acos:
      return a * d * d * d;
    case Op.Atan:
      return -2 * a * d * d;
    case Op.Tanh:
      return -2 * v * d;
    case Op.Asinh:
    case Op.Acosh:
      return -a * d * d * d;
    case Op.Atanh:
      return 2 * a * d * d;
    case Op.Log1p:
      return -d * d;
    case Op.Expm1:
      return d;
    case Op.Erf:
      return -2 * a * d;
    // The exponential and the hyperbolic sine and cosine are their own second derivatives.
    default:
      return v;
  }
}
