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
  record(layout: object, make: Maker): object;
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

/** An array that the layout leaves out is empty. */
type Contents<Vector> = Vector | number | undefined;

interface Maker {
  floats(contents: Contents<Float64Array>): Float64Array | undefined;
  integers(contents: Contents<Int32Array>): Int32Array | undefined;
}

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

const lengthOf = (contents: Contents<ArrayLike<number>> = 0): number =>
  typeof contents === "number" ? contents : contents.length;

const aligned = (bytes: number): number => WORD * Math.ceil(bytes / WORD);

const PLAIN: Maker = {
  floats: (contents) => (typeof contents === "number" ? floats(contents) : contents),
  integers: (contents) => (typeof contents === "number" ? integers(contents) : contents),
};

/** Makes nothing, and adds up what a heap would need. */
class Tally implements Maker {
  bytes = RECORD_BYTES;

  floats(contents: Contents<Float64Array>): undefined {
    this.bytes += WORD + WORD * lengthOf(contents);
  }

  integers(contents: Contents<Int32Array>): undefined {
    this.bytes += WORD + aligned(4 * lengthOf(contents));
  }
}

/** A WebAssembly memory that begins with the record of its arrays' addresses. */
class Heap implements Maker {
  readonly addresses = new Map<unknown, number>();
  private readonly words = new Int32Array(this.memory.buffer);
  private used = RECORD_BYTES;

  constructor(readonly memory: WebAssembly.Memory) {}

  floats(contents: Contents<Float64Array>): Float64Array {
    return this.add(
      new Float64Array(this.memory.buffer, this.claim(lengthOf(contents), WORD), lengthOf(contents)),
      contents,
    );
  }

  integers(contents: Contents<Int32Array>): Int32Array {
    return this.add(
      new Int32Array(this.memory.buffer, this.claim(lengthOf(contents), 4), lengthOf(contents)),
      contents,
    );
  }

  /** What a kernel gets for an argument. */
  addressOf(argument: unknown): number {
    const address = typeof argument === "number" ? argument : this.addresses.get(argument);
    if (address === undefined) throw new TypeError("A kernel was given an array that is not in its record");
    return address;
  }

  private add<Vector extends Float64Array | Int32Array>(array: Vector, contents: Contents<Vector>): Vector {
    if (typeof contents === "object") array.set(contents);
    this.words[this.addresses.size] = array.byteOffset;
    this.addresses.set(array, array.byteOffset);
    return array;
  }

  private claim(length: number, bytes: number): number {
    const address = this.used + WORD;
    this.words[this.used / 4] = length;
    this.used = address + aligned(bytes * length);
    return address;
  }
}

function inWebAssembly(
  compiled: Compiled<unknown>,
  layout: object,
  bytes: number,
): Placed<unknown, unknown> | undefined {
  const heap = new Heap(new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) }));
  const module = moduleOf(compiled.binary);
  if (!module) return undefined;
  const arrays = compiled.record(layout, heap);
  const imports = { env: { memory: heap.memory }, Math: Math as unknown as WebAssembly.ModuleImports };
  const kernels: Record<string, unknown> = {};
  for (const [name, kernel] of Object.entries(new WebAssembly.Instance(module, imports).exports)) {
    kernels[name] = (_record: unknown, a: unknown = 0, b: unknown = 0, c: unknown = 0): unknown =>
      (kernel as CallableFunction)(0, heap.addressOf(a), heap.addressOf(b), heap.addressOf(c));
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
  const tally = new Tally();
  compiled.record(layout, tally);
  const { bytes } = tally;
  requireMemory(bytes, "The work space of the solver", "Look for a term or constraint that couples many variables.");
  try {
    const placed = bytes >= LEAST_BYTES && inWebAssembly(compiled, layout, bytes);
    if (placed) return placed as Placed<Arrays, Kernels>;
  } catch {
    // WebAssembly is missing or forbidden, or has no address space left.
  }
  return { arrays: compiled.record(layout, PLAIN) as Arrays, kernels: compiled.plain };
}
