import asc from "assemblyscript/asc";

const FLAGS =
  "-O3 --shrinkLevel 1 --converge --enable simd --runtime stub --noAssert --importMemory --noExportMemory -o out.wasm";

/** `src/kernels/binary.ts` decodes this, and says why it is not base 64. */
const FIRST_DIGIT = 35;
const DIGITS = 88;
const encode = (byte) =>
  (byte < DIGITS ? "" : String.fromCharCode(FIRST_DIGIT + DIGITS + Math.floor(byte / DIGITS) - 1)) +
  String.fromCharCode(FIRST_DIGIT + (byte % DIGITS));

/** The WebAssembly for an AssemblyScript file, as a string literal. Sources come from `readFile`, if it is given. */
export async function assemble(entry, readFile) {
  let binary;
  const writeFile = (_name, contents) => {
    binary = contents;
  };
  const { error, stderr } = await asc.main([entry, ...FLAGS.split(" ")], { writeFile, ...(readFile && { readFile }) });
  if (error) throw new Error(stderr.toString());
  return JSON.stringify(Array.from(binary, encode).join(""));
}
