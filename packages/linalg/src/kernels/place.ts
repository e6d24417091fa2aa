import { floats, integers, requireMemory } from "../allocate.js";

/**
 * A module of kernels in both its forms, as `assembly/compile.mjs` writes it.
 *
 * The module is written in the part of TypeScript that AssemblyScript also compiles. Its interfaces list typed arrays, which
 * together make one record. Its functions take that record, arrays and numbers, and return a number or
 * nothing. They must not write to an array that is not in the record. They may index an array, read its length and fill it. They allocate nothing, and use `Math.pow` for `**`.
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

/** Room for the record of addresses, and for the lengths of the arrays that a call lends. */
const SPARE_BYTES = 1024;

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

/** A WebAssembly memory that begins with the record of its arrays' addresses. */
class Heap {
  readonly memory: WebAssembly.Memory;
  readonly arrays: Record<string, Vector> = {};
  private readonly addresses = new Map<unknown, number>([[this.arrays, 0]]);
  private readonly words: Int32Array;
  private readonly doubles: Float64Array;
  private used: number;

  constructor(fields: Compiled<unknown>["fields"], entries: Entry[], bytes: number) {
    const names = Object.keys(fields);
    this.memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
    const { buffer } = this.memory;
    [this.words, this.doubles, this.used] = [
      new Int32Array(buffer),
      new Float64Array(buffer),
      aligned(4 * names.length),
    ];
    for (const [name, contents] of entries) {
      const address = this.claim(lengthOf(contents), fields[name]);
      const array = new (fields[name] === 4 ? Int32Array : Float64Array)(buffer, address, lengthOf(contents));
      if (typeof contents !== "number") array.set(contents);
      this.words[names.indexOf(name)] = address;
      this.arrays[name] = array;
      this.addresses.set(array, address);
    }
  }

  /** Calls a kernel with addresses for its arrays. Those from outside are copied in for the call. */
  call(kernel: CallableFunction, given: unknown[]): unknown {
    const { used } = this;
    const result = kernel(
      ...given.map((value) => (typeof value === "number" ? value : (this.addresses.get(value) ?? this.lend(value)))),
    );
    this.used = used;
    return result;
  }

  private lend(array: unknown): number {
    if (!ArrayBuffer.isView(array)) throw new TypeError("A kernel was given something that is not in its record");
    const address = this.claim(array.byteLength / WORD, WORD);
    this.doubles.set(array as Float64Array, address / WORD);
    return address;
  }

  private claim(length: number, bytes: number): number {
    const address = this.used + WORD;
    this.words[this.used / 4] = length;
    this.used = address + aligned(bytes * length);
    return address;
  }
}

function inWebAssembly(
  { fields, binary }: Compiled<unknown>,
  entries: Entry[],
  bytes: number,
): Placed<unknown, unknown> | undefined {
  const heap = new Heap(fields, entries, bytes);
  const module = moduleOf(binary);
  if (!module) return undefined;
  const imports = { env: { memory: heap.memory }, Math: Math as unknown as WebAssembly.ModuleImports };
  const kernels: Record<string, unknown> = {};
  for (const [name, kernel] of Object.entries(new WebAssembly.Instance(module, imports).exports))
    kernels[name] = (...given: unknown[]): unknown => heap.call(kernel as CallableFunction, given);
  return { arrays: heap.arrays, kernels };
}

/**
 * Makes a record of arrays for a module of kernels. A large one lies in a WebAssembly memory of its own, if there can be one.
 * Arrays that the layout gives may be copied, so only those of the record are to be used from then on. `lent` is the most numbers that
 * one call passes in other arrays.
 */
export function place<Arrays, Kernels>(
  compiled: Compiled<Kernels>,
  layout: NoInfer<Layout<Arrays>>,
  lent: number = 0,
): Placed<Arrays, Kernels> {
  const { fields, plain } = compiled;
  const entries = Object.entries(layout) as Entry[];
  let bytes = SPARE_BYTES + WORD * lent;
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
