// AssemblyScript. What `compile.mjs` puts in the place of JavaScript's typed arrays and of Math.

export type Int = i32;

/** The address of an array's first entry. Its length is stored in the eight bytes before that. */
@final @unmanaged
class Pointer<T> {
  @inline get length(): i32 {
    return load<i32>(changetype<usize>(this) - 8);
  }

  @inline @operator("[]") at(k: i32): T {
    return load<T>(changetype<usize>(this) + ((k as usize) << alignof<T>()));
  }

  @inline @operator("[]=") put(k: i32, value: T): void {
    store<T>(changetype<usize>(this) + ((k as usize) << alignof<T>()), value);
  }

  fill(value: T): void {
    if (value == 0) memory.fill(changetype<usize>(this), 0, (this.length as usize) << alignof<T>());
    else for (let k = 0, end = this.length; k < end; k++) this[k] = value;
  }
}

export type Float64Array = Pointer<f64>;
export type Int32Array = Pointer<i32>;

/** The elementary functions are the host's own, so that both forms of a kernel round alike. */
export namespace Math {
  export const LOG10E = NativeMath.LOG10E;
  export const PI = NativeMath.PI;
  @inline export function abs(x: f64): f64 { return f64.abs(x); }
  @inline export function sqrt(x: f64): f64 { return f64.sqrt(x); }
  @inline export function floor(x: f64): f64 { return f64.floor(x); }
  @inline export function ceil(x: f64): f64 { return f64.ceil(x); }
  @inline export function min(x: f64, y: f64): f64 { return f64.min(x, y); }
  @inline export function max(x: f64, y: f64): f64 { return f64.max(x, y); }
  @external("Math", "pow") export declare function pow(x: f64, y: f64): f64;
  @external("Math", "atan2") export declare function atan2(x: f64, y: f64): f64;
  @external("Math", "exp") export declare function exp(x: f64): f64;
  @external("Math", "log") export declare function log(x: f64): f64;
  @external("Math", "log10") export declare function log10(x: f64): f64;
  @external("Math", "log1p") export declare function log1p(x: f64): f64;
  @external("Math", "expm1") export declare function expm1(x: f64): f64;
  @external("Math", "sin") export declare function sin(x: f64): f64;
  @external("Math", "cos") export declare function cos(x: f64): f64;
  @external("Math", "tan") export declare function tan(x: f64): f64;
  @external("Math", "asin") export declare function asin(x: f64): f64;
  @external("Math", "acos") export declare function acos(x: f64): f64;
  @external("Math", "atan") export declare function atan(x: f64): f64;
  @external("Math", "sinh") export declare function sinh(x: f64): f64;
  @external("Math", "cosh") export declare function cosh(x: f64): f64;
  @external("Math", "tanh") export declare function tanh(x: f64): f64;
  @external("Math", "asinh") export declare function asinh(x: f64): f64;
  @external("Math", "acosh") export declare function acosh(x: f64): f64;
  @external("Math", "atanh") export declare function atanh(x: f64): f64;
}
