import { join } from "node:path";
import { build } from "esbuild";
import { ROOT } from "./index.js";

/** The text of a minified browser bundle of this module. */
export async function bundle(contents, resolveDir = join(ROOT, "packages/karush")) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return outputFiles[0].text;
}
