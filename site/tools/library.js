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

/** The wasm programs, which build.sh makes. */
export const programs = ["dashqp.wasm", "dashqp-proofs.wasm"];

/** The client and its worker. Unsplit, so that with the wasm they are the whole library. */
export const libraryEntries = (name) => ({ [name]: "wasm/client/index.ts", [`${name}-worker`]: "wasm/worker/main.ts" });

/** Each documented function of a module, without its body. A signature may take several lines. */
async function declaredIn(module) {
  const source = await readFile(`wasm/client/${module}.ts`, "utf8");
  return [...source.matchAll(/(\/\*\*(?:(?!\*\/).)*\*\/)\nexport async function (\w+)(\(.*?) \{\n/gs)].map(
    ([, comment, name, signature]) => ({
      name,
      text: `${comment}\nexport declare function ${name}${signature.replace(/(\w+): (\w+) = \{\}/g, "$1?: $2")};\n`,
    }),
  );
}

/** One self-contained file: the public types, then the functions that index.ts declares or passes on. */
export async function declarations() {
  const index = await readFile("wasm/client/index.ts", "utf8");
  const declared = await declaredIn("index");
  for (const [, passedOn, module] of index.matchAll(/^export \{ ([\w, ]+) \} from "\.\/(\w+)";$/gm))
    declared.push(...(await declaredIn(module)).filter(({ name }) => passedOn.split(", ").includes(name)));
  const functions = declared.map(({ text }) => text);
  const generated = await readFile("wasm/client/generated/public.ts", "utf8");
  const written = await readFile("wasm/client/types.ts", "utf8");
  return [generated, written.replace(/^(import|export) type [*{][^;]* from ".*";\n+/gm, ""), ...functions].join("\n");
}
