import asc from "assemblyscript/asc";

const FLAGS = "-O3 --enable simd --runtime stub --noAssert --importMemory --outFile out.wasm".split(" ");

/** The WebAssembly for an AssemblyScript file, in base 64. Sources come from `readFile`, if it is given. */
export async function assemble(entry, readFile) {
  let binary;
  const writeFile = (_name, contents) => {
    binary = contents;
  };
  const { error, stderr } = await asc.main([entry, ...FLAGS], { writeFile, ...(readFile && { readFile }) });
  if (error) throw new Error(stderr.toString());
  return Buffer.from(binary).toString("base64");
}
