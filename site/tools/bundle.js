// Writes the library, its worker and the site into DIST. Run it through build.sh.
import { createHash } from "node:crypto";
import { mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { noticesText, npmNotices, wasmNotices } from "../../release/notices.js";
import { chunksByView, fewerChunks, sharedWithStart } from "./chunks.js";
import { common, declarations, dist, libraryEntries, programs } from "./library.js";
import { manualFiles, manualPrefix } from "./manual.js";
import { writeServiceWorker } from "./offline.js";
import { examplePrefix, previews, siteAddress } from "./previews.js";

const site = siteAddress(process.env.SITE_URL);
const chunkPrefix = "site-";
const bundle = (options) => build({ ...common, write: false, metafile: true, outdir: dist, ...options });

/**
 * Has a tool compute pictures with core, so that the page need not wait for the wasm.
 * The answer is kept for as long as the tool, which holds the wasm's version, stays the same.
 */
async function computedBy(file) {
  const { outputFiles } = await bundle({ entryPoints: [`site/tools/${file}`], loader: { ".css": "empty" } });
  const code = outputFiles[0].text;
  const folder = join(".cache", file);
  const keptAt = join(folder, createHash("sha256").update(code).digest("hex"));
  const kept = await readFile(keptAt, "utf8").catch(() => undefined);
  if (kept) return kept;

  await rm(folder, { recursive: true, force: true });
  await mkdir(folder, { recursive: true });
  await writeFile(`${keptAt}.mjs`, code);
  const tool = await import(pathToFileURL(`${keptAt}.mjs`).href);
  const json = await tool.compute(await readFile(join(dist, "dashqp.wasm")));
  await writeFile(keptAt, json);
  return json;
}

const main = "site/main.tsx";
const pageOptions = {
  entryPoints: { site: main },
  splitting: true,
  plugins: [sharedWithStart],
  // Chunks stay in the top folder because the client looks for its worker beside itself.
  chunkNames: `${chunkPrefix}[hash]`,
  define: {
    ...common.define,
    FIRST_LANDSCAPE: JSON.stringify(await computedBy("firstLandscape.ts")),
    GALLERY_PICTURES: JSON.stringify(await computedBy("galleryPictures.tsx")),
  },
};
const plain = await bundle(pageOptions);
const page = await bundle({
  ...pageOptions,
  loader: { ".css": "empty" },
  plugins: [sharedWithStart, fewerChunks(plain.metafile.inputs, main)],
});
// The plugin's imports would reorder the rules. site.css has every view's, which esbuild repeats for each lazy chunk.
page.outputFiles.push(...plain.outputFiles.filter(({ path }) => basename(path) === "site.css"));

const builds = await Promise.all([
  bundle({ entryPoints: libraryEntries("dashqp") }),
  bundle({ entryPoints: { workbook: "site/problem/file/workbookWorker.ts" } }),
  bundle({ entryPoints: { [manualPrefix]: "site/styles/manual.css" } }),
  bundle({
    entryPoints: ["site/preflight.ts"],
    format: "iife",
    target: "es2015",
    supported: { arrow: false, "template-literal": false },
  }),
  bundle({
    entryPoints: ["site/start.ts"],
    define: { ...common.define, CHUNKS_BY_VIEW: JSON.stringify(chunksByView(page.metafile.outputs, main)) },
  }),
  page,
]);

const isChunk = (name) => name.startsWith(chunkPrefix);
const files = new Map(await manualFiles());
for (const { path, contents } of builds.flatMap(({ outputFiles }) => outputFiles)) {
  files.set(basename(path), contents);
}
for (const name of await readdir("site/static")) files.set(name, await readFile(join("site/static", name)));
files.set("notices.txt", noticesText([...wasmNotices(), ...npmNotices(builds.map(({ metafile }) => metafile))]));

const textOf = (name) => Buffer.from(files.get(name)).toString();
const pictures = JSON.parse(await computedBy("galleryPictures.tsx"));
// Only chat programs and first arrivals ask for a preview's files, so they are not kept offline.
const previewed = await previews({ index: textOf("index.html"), css: textOf("site.css"), pictures, site });
files.set("index.html", previewed.index);

const mayBeStale = (name) => isChunk(name) || name.startsWith(manualPrefix) || name.startsWith(examplePrefix);
for (const name of (await readdir(dist)).filter(mayBeStale)) await rm(join(dist, name));
for (const [name, contents] of [...files, ...previewed.files]) await writeFile(join(dist, name), contents);
await writeFile(join(dist, "dashqp.d.ts"), await declarations());
await writeServiceWorker(dist, [...files.keys(), ...programs]);
