// Writes the library, its worker and the site into DIST. Run it through build.sh.
import { copyFile, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { build } from "esbuild";

const dist = process.env.DIST;
const version = (await readFile(join(dist, "version.txt"), "utf8")).trim();
const chunkPrefix = "site-";

const common = {
  bundle: true,
  minify: true,
  write: false,
  format: "esm",
  charset: "utf8",
  target: ["es2022", "safari16.4"],
  outdir: dist,
  define: { BUILD_VERSION: JSON.stringify(version) },
};

/** Has core compute the first screen's picture, so that the page need not wait for the wasm. */
async function firstLandscape() {
  const { outputFiles } = await build({
    ...common,
    entryPoints: ["site/tools/firstLandscape.ts"],
    alias: { "go-runtime": process.env.GO_RUNTIME },
  });
  const tool = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  return tool.firstLandscape(await readFile(join(dist, "dashqp.wasm")));
}
common.define.FIRST_LANDSCAPE = JSON.stringify(await firstLandscape());

const builds = await Promise.all([
  // Unsplit, so that the library is just dashqp.js, dashqp-worker.js and dashqp.wasm.
  build({
    ...common,
    entryPoints: { dashqp: "wasm/client/index.ts", "dashqp-worker": "wasm/worker/main.ts" },
    alias: { "go-runtime": process.env.GO_RUNTIME },
  }),
  build({ ...common, entryPoints: { workbook: "site/views/solve/file/workbookWorker.ts" } }),
  // Chunks stay in the top folder because the client looks for its worker beside itself.
  build({ ...common, entryPoints: { site: "site/main.tsx" }, splitting: true, chunkNames: `${chunkPrefix}[hash]` }),
]);

const isChunk = (path) => basename(path).startsWith(chunkPrefix);
// site.css already has every view's rules, which esbuild repeats for each lazy chunk.
const files = builds.flatMap((b) => b.outputFiles).filter(({ path }) => !(isChunk(path) && path.endsWith(".css")));

for (const name of (await readdir(dist)).filter(isChunk)) await rm(join(dist, name));
for (const { path, contents } of files) await writeFile(path, contents);
for (const name of await readdir("site/static")) await copyFile(join("site/static", name), join(dist, name));
await writeFile(join(dist, "dashqp.d.ts"), await declarations());

/** One self-contained file: the public types, then index.ts's functions without their bodies. */
async function declarations() {
  const index = await readFile("wasm/client/index.ts", "utf8");
  const functions = [...index.matchAll(/(\/\*\*[\s\S]*?\*\/)\nexport async function (.*) \{\n/g)].map(
    ([, comment, signature]) =>
      `${comment}\nexport declare function ${signature.replace(/(\w+): (\w+) = \{\}/, "$1?: $2")};\n`,
  );
  return [await readFile("wasm/client/types.ts", "utf8"), ...functions].join("\n");
}
