// Writes the library, its worker and the site into DIST. Run it through build.sh.
import { readdir, readFile, rm, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { noticesText, npmNotices, wasmNotices } from "../../release/notices.js";
import { common, declarations, dist, libraryEntries } from "./library.js";
import { writeServiceWorker } from "./offline.js";

const chunkPrefix = "site-";
const bundle = (options) => build({ ...common, write: false, metafile: true, outdir: dist, ...options });

/** Has core compute the first screen's picture, so that the page need not wait for the wasm. */
async function firstLandscape() {
  const { outputFiles } = await bundle({ entryPoints: ["site/tools/firstLandscape.ts"] });
  const tool = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  return tool.firstLandscape(await readFile(join(dist, "dashqp.wasm")));
}

const builds = await Promise.all([
  bundle({ entryPoints: libraryEntries("dashqp") }),
  bundle({ entryPoints: { workbook: "site/views/solve/file/workbookWorker.ts" } }),
  bundle({
    entryPoints: ["site/preflight.ts"],
    format: "iife",
    target: "es2015",
    supported: { arrow: false, "template-literal": false },
  }),
  bundle({
    entryPoints: { site: "site/main.tsx" },
    splitting: true,
    // Chunks stay in the top folder because the client looks for its worker beside itself.
    chunkNames: `${chunkPrefix}[hash]`,
    define: { ...common.define, FIRST_LANDSCAPE: JSON.stringify(await firstLandscape()) },
  }),
]);

const isChunk = (name) => name.startsWith(chunkPrefix);
const files = new Map();
for (const { path, contents } of builds.flatMap(({ outputFiles }) => outputFiles)) {
  const name = basename(path);
  // site.css already has every view's rules, which esbuild repeats for each lazy chunk.
  if (!(isChunk(name) && name.endsWith(".css"))) files.set(name, contents);
}
for (const name of await readdir("site/static")) files.set(name, await readFile(join("site/static", name)));
files.set("notices.txt", noticesText([...wasmNotices(), ...npmNotices(builds.map(({ metafile }) => metafile))]));

for (const name of (await readdir(dist)).filter(isChunk)) await rm(join(dist, name));
for (const [name, contents] of files) await writeFile(join(dist, name), contents);
await writeFile(join(dist, "dashqp.d.ts"), await declarations());
await writeServiceWorker(dist, [...files.keys(), "dashqp.wasm"]);
