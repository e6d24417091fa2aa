import { floats, integers, requireMemory } from "../allocate.js";

/** A whole number that WebAssembly holds in 32 bits. */
export type Int = number;

/**
 * A module of kernels in both its forms, as `assembly/compile.mjs` writes it.
 *
 * The module is written in the part of TypeScript that AssemblyScript also compiles. Its interfaces list typed arrays, which
 * together make one record. Its functions take that record, arrays of that record and numbers, and return a number or
 * nothing. They may index an array, read its length and fill it. They allocate nothing, and use `Math.pow` for `**`.
 * A variable that starts as a whole number is an `Int`, unless it is declared as a `number`.
 */
export interface Compiled<Kernels> {
  readonly plain: Kernels;
  /** The bytes of one entry of each array, in the order of their addresses in the record. */
  readonly fields: Readonly<Record<string, number>>;
  /** The WebAssembly, in base 64. */
  readonly binary: string;
}

/** For each array of a record, its contents, or its length if it starts as zeros. */
export type Layout<Arrays> = { readonly [Name in keyof Arrays]: Arrays[Name] | number };

/** A record of arrays, and the kernels that can work on it. */
export interface Placed<Arrays, Kernels> {
  readonly arrays: Arrays;
  readonly kernels: Kernels;
}

type Vector = Float64Array | Int32Array;
type Entry = [name: string, contents: Vector | number];

/** Below this many bytes, a memory of its own costs more than the kernels save. */
const LEAST_BYTES = 1 << 14;

const PAGE_BYTES = 1 << 16;

/** Each array is aligned to this many bytes, and as many before it hold its length. */
const WORD = 8;

/** Nothing stands for a binary that this environment has refused, as a strict Content Security Policy does. */
const modules = new Map<string, WebAssembly.Module | undefined>();

function moduleOf(binary: string): WebAssembly.Module | undefined {
  if (!modules.has(binary)) {
    modules.set(binary, undefined);
    modules.set(binary, new WebAssembly.Module(Uint8Array.from(atob(binary), (letter) => letter.charCodeAt(0))));
  }
  return modules.get(binary);
}

const lengthOf = (contents: Vector | number): number => (typeof contents === "number" ? contents : contents.length);

const aligned = (bytes: number): number => WORD * Math.ceil(bytes / WORD);

/** Copies the arrays into a memory. The record of their addresses is at its start. */
function layOut(
  { fields }: Compiled<unknown>,
  entries: Entry[],
  { buffer }: WebAssembly.Memory,
): Record<string, Vector> {
  const names = Object.keys(fields);
  const words = new Int32Array(buffer);
  const arrays: Record<string, Vector> = {};
  let used = aligned(4 * names.length);
  for (const [name, contents] of entries) {
    const length = lengthOf(contents);
    words[used / 4] = length;
    words[names.indexOf(name)] = used + WORD;
    arrays[name] = new (fields[name] === 4 ? Int32Array : Float64Array)(buffer, used + WORD, length);
    if (typeof contents !== "number") arrays[name].set(contents);
    used += WORD + aligned(fields[name] * length);
  }
  return arrays;
}

function inWebAssembly(
  compiled: Compiled<unknown>,
  entries: Entry[],
  bytes: number,
): Placed<unknown, unknown> | undefined {
  const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
  const module = moduleOf(compiled.binary);
  if (!module) return undefined;
  const { exports } = new WebAssembly.Instance(module, {
    env: { memory },
    Math: Math as unknown as WebAssembly.ModuleImports,
  });
  const arrays = layOut(compiled, entries, memory);
  const addresses = new Map<unknown, number>(Object.values(arrays).map((array) => [array, array.byteOffset]));
  addresses.set(arrays, 0);
  const address = (argument: unknown): number => {
    const value = typeof argument === "number" ? argument : addresses.get(argument);
    if (value === undefined) throw new TypeError("A kernel was given an array that is not in its record");
    return value;
  };
  const kernels: Record<string, unknown> = {};
  for (const [name, kernel] of Object.entries(exports))
    kernels[name] = (...given: unknown[]): unknown => (kernel as CallableFunction)(...given.map(address));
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
  const { fields, plain } = compiled;
  const entries = Object.entries(layout) as Entry[];
  let bytes = aligned(4 * Object.keys(fields).length);
  for (const [name, contents] of entries) bytes += WORD + aligned(fields[name] * lengthOf(contents));
  requireMemory(bytes, "The work space of the solver", "Look for a term or constraint that couples many variables.");
  try {
    const placed = bytes >= LEAST_BYTES && inWebAssembly(compiled, entries, bytes);
    if (placed) return placed as Placed<Arrays, Kernels>;
  } catch {
    // WebAssembly is missing or forbidden, or has no address space left.
  }
  const arrays: Record<string, Vector> = {};
  for (const [name, contents] of entries)
    arrays[name] = typeof contents !== "number" ? contents : fields[name] === 4 ? integers(contents) : floats(contents);
  return { arrays: arrays as Arrays, kernels: plain };
}
