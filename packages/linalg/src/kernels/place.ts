import { floats, integers, requireMemory } from "../allocate.js";
import { compileBinary } from "./binary.js";

/** A whole number that WebAssembly holds in 32 bits. */
export type Int = number;

/**
 * A module of kernels in both its forms, as `assembly/compile.mjs` writes it.
 *
 * The module is written in the part of TypeScript that AssemblyScript also compiles. Its interfaces list typed arrays, which
 * together make one record. Its functions take that record and up to three of its arrays or numbers, and return a number or
 * nothing. They may index an array, read its length and fill it. They allocate nothing, and use `Math.pow` for `**`.
 * A variable that starts as a whole number is an `Int`, unless it is declared as a `number`.
 */
export interface Compiled<Kernels> {
  readonly plain: Kernels;
  /** Makes each array of the record, in the order of their addresses. It is a literal, so engines give all records one fast shape. */
  record(layout: object, floats: Maker<Float64Array>, integers: Maker<Int32Array>): object;
  /** The WebAssembly, for `compileBinary`. */
  readonly binary: string;
}

/** For each array of a record, its contents, or its length if it starts as zeros. */
export type Layout<Arrays> = { readonly [Name in keyof Arrays]: Arrays[Name] | number };

/** A record of arrays, and the kernels that can work on it. */
export interface Placed<Arrays, Kernels> {
  readonly arrays: Arrays;
  readonly kernels: Kernels;
}

/** Makes one array of a record from its contents or its length. One that the layout leaves out is empty. */
type Maker<Vector> = (contents?: Vector | number) => unknown;

/** Below this many bytes, a memory of its own costs more than the kernels save. */
const LEAST_BYTES = 1 << 14;

const PAGE_BYTES = 1 << 16;

/** Each array is aligned to this many bytes, and as many before it hold its length. */
const WORD = 8;

/** Room for the record of addresses. */
const RECORD_BYTES = 512;

/** Nothing stands for a binary that this environment has refused, as a strict Content Security Policy does. */
const modules = new Map<string, WebAssembly.Module | undefined>();

function moduleOf(binary: string): WebAssembly.Module | undefined {
  if (!modules.has(binary)) {
    modules.set(binary, undefined);
    modules.set(binary, compileBinary(binary));
  }
  return modules.get(binary);
}

const lengthOf = (contents: ArrayLike<number> | number = 0): number =>
  typeof contents === "number" ? contents : contents.length;

const aligned = (bytes: number): number => WORD * Math.ceil(bytes / WORD);

const plainFloats: Maker<Float64Array> = (contents) => (typeof contents === "number" ? floats(contents) : contents);
const plainIntegers: Maker<Int32Array> = (contents) => (typeof contents === "number" ? integers(contents) : contents);

/** The size of a memory that holds the record. */
function countBytes(compiled: Compiled<unknown>, layout: object): number {
  let bytes = RECORD_BYTES;
  compiled.record(
    layout,
    (contents) => (bytes += WORD + WORD * lengthOf(contents)),
    (contents) => (bytes += WORD + aligned(4 * lengthOf(contents))),
  );
  return bytes;
}

/** Lays the arrays out in a memory that begins with the record of their addresses. */
function inWebAssembly(
  compiled: Compiled<unknown>,
  layout: object,
  bytes: number,
): Placed<unknown, unknown> | undefined {
  const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
  const module = moduleOf(compiled.binary);
  if (!module) return undefined;
  const words = new Int32Array(memory.buffer);
  const addresses = new Map<unknown, number>();
  let used = RECORD_BYTES;
  const add = (Type: typeof Float64Array | typeof Int32Array, contents?: ArrayLike<number> | number): unknown => {
    const array = new Type(memory.buffer, used + WORD, lengthOf(contents));
    if (typeof contents === "object") array.set(contents);
    words[used / 4] = array.length;
    words[addresses.size] = array.byteOffset;
    addresses.set(array, array.byteOffset);
    used += WORD + aligned(array.byteLength);
    return array;
  };
  const addressOf = (argument: unknown = 0): number => {
    const address = typeof argument === "number" ? argument : addresses.get(argument);
    if (address === undefined) throw new TypeError("A kernel was given an array that is not in its record");
    return address;
  };
  const arrays = compiled.record(
    layout,
    (contents) => add(Float64Array, contents),
    (contents) => add(Int32Array, contents),
  );
  addresses.set(arrays, 0);
  const imports = { env: { memory }, Math: Math as unknown as WebAssembly.ModuleImports };
  const kernels: Record<string, unknown> = {};
  for (const [name, kernel] of Object.entries(new WebAssembly.Instance(module, imports).exports)) {
    kernels[name] = (record: unknown, a: unknown, b: unknown, c: unknown): unknown =>
      (kernel as CallableFunction)(addressOf(record), addressOf(a), addressOf(b), addressOf(c));
  }
  return { arrays, kernels };
}

/**
 * Makes a record of arrays for a module of kernels. A large one lies in a WebAssembly memory of its own, if there can be one.
 * Arrays that the layout gives may be copied, so only those of the record are to be used from then on.
 */
export function place<Arrays, Kernels>(
  compiled: Compiled<Kernels>,
  layout: NoInfer<Layout<Arrays>>,
): Placed<Arrays, Kernels> {
  const bytes = countBytes(compiled, layout);
  requireMemory(bytes, "The work space of the solver", "Look for a term or constraint that couples many variables.");
  try {
    const placed = bytes >= LEAST_BYTES && inWebAssembly(compiled, layout, bytes);
    if (placed) return placed as Placed<Arrays, Kernels>;
  } catch {
    // WebAssembly is missing or forbidden, or has no address space left.
  }
  return { arrays: compiled.record(layout, plainFloats, plainIntegers) as Arrays, kernels: compiled.plain };
}
