// Compiles a TypeScript module of kernels to WebAssembly: `node compile.mjs src/NAME.ts` writes `src/NAME.generated.ts`.
// `src/kernels/place.ts` says what such a module may contain.
import { readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, relative, resolve } from "node:path";
import { assemble } from "./assemble.mjs";

const INTERFACE = /export interface (\w+)[^{]*\{([^}]*)\}/g;
const FIELD = /readonly (\w+): (Float64Array|Int32Array);/g;
const IMPORT = /import (?:type )?\{([^}]*)\} from "([^"]*)";/g;
const DESTRUCTURING = /const \{([^}]*)\} =\s+(\w+);/g;
const PRELUDE = "Arrays, Float64Array, Int, Int32Array, Math";

const entry = process.argv[2];
const sources = new Map();
/** The arrays of all the interfaces, which become the fields of one record. */
const fields = {};

const names = (list) => list.match(/\w+/g).filter((name) => name !== "type");

const specifier = (file, target) => `./${relative(dirname(file), target).replaceAll("\\", "/")}`;

/** Spells out the few things that AssemblyScript has no syntax for. */
function translate(text) {
  return text
    .replace(INTERFACE, (_, name, members) => {
      for (const [, field, type] of members.matchAll(FIELD)) fields[field] = type;
      return `export type ${name} = Arrays;`;
    })
    .replace(IMPORT, (_, list, from) => {
      const values = names(list).filter((name) => name !== "Int");
      return values.length > 0 ? `import { ${values} } from "${from}";` : "";
    })
    .replace(DESTRUCTURING, (_, list, record) => `const ${names(list).map((name) => `${name} = ${record}.${name}`)};`);
}

/** Reads a module and those that it imports, and gives each the prelude. */
function load(file) {
  if (sources.has(file)) return;
  const text = translate(readFileSync(file, "utf8"));
  const prelude = specifier(file, "prelude");
  sources.set(file, `import { ${PRELUDE} } from "${prelude}"; ${text.replaceAll('.js";', '";')}`);
  for (const [, name] of text.matchAll(/from "(.*)\.js"/g)) load(resolve(dirname(file), `${name}.ts`));
}

load(resolve(entry));
const members = Object.entries(fields).map(([name, type]) => `${name}: ${type};`);
const prelude = readFileSync(new URL("prelude.as", import.meta.url), "utf8");
sources.set(resolve("prelude.ts"), `${prelude}\n@unmanaged export class Arrays { ${members.join(" ")} }`);

const binary = await assemble(entry, (file) => sources.get(resolve(file)) ?? null);
const made = Object.entries(fields).map(
  ([name, type]) => `${name}: ${type === "Int32Array" ? "integers" : "floats"}(layout.${name})`,
);
writeFileSync(
  entry.replace(/\.ts$/, ".generated.ts"),
  `import * as plain from "./${basename(entry, ".ts")}.js";
type Make = (contents: never) => unknown;
export const COMPILED = {
  plain,
  record: (layout: Record<string, never>, floats: Make, integers: Make): object => ({ ${made.join(", ")} }),
  binary: ${binary} as string,
};
`,
);
