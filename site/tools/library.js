// How the library is bundled, for the site's folder and for the npm package.
import { readFile } from "node:fs/promises";
import { join } from "node:path";

export const dist = process.env.DIST;
const version = (await readFile(join(dist, "version.txt"), "utf8")).trim();

/** The esbuild options of every bundle. */
export const common = {
  bundle: true,
  minify: true,
  format: "esm",
  charset: "utf8",
  target: ["es2022", "chrome111", "firefox121", "safari16.4"],
  alias: { "go-runtime": process.env.GO_RUNTIME },
  define: { BUILD_VERSION: JSON.stringify(version) },
};

/** The client and its worker. Unsplit, so that with the wasm they are the whole library. */
export const libraryEntries = (name) => ({ [name]: "wasm/client/index.ts", [`${name}-worker`]: "wasm/worker/main.ts" });

/** One self-contained file: the public types, then index.ts's functions without their bodies. */
export async function declarations() {
  const index = await readFile("wasm/client/index.ts", "utf8");
  const functions = [...index.matchAll(/(\/\*\*[\s\S]*?\*\/)\nexport async function (.*) \{\n/g)].map(
    ([, comment, signature]) =>
      `${comment}\nexport declare function ${signature.replace(/(\w+): (\w+) = \{\}/g, "$1?: $2")};\n`,
  );
  const generated = await readFile("wasm/client/generated/public.ts", "utf8");
  const written = await readFile("wasm/client/types.ts", "utf8");
  return [generated, written.replace(/^(import|export) type [*{][^;]* from ".*";\n+/gm, ""), ...functions].join("\n");
}
