// Compiles the SIMD kernels and embeds them in a TypeScript module, so that the package loads no file at run time.
import { writeFileSync } from "node:fs";
import { assemble } from "./assemble.mjs";

const binary = await assemble("assembly/kernels.ts");
writeFileSync("src/kernels/binary.generated.ts", `export const BINARY: string = ${binary};\n`);
