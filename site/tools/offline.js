// Writes the service worker, which names every file of a release with its hash.
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";

const hashOf = (/** @type {Buffer | string} */ content) => createHash("sha256").update(content).digest("base64");

/**
 * @param {string} folder
 * @param {string[]} names The release's files in that folder.
 */
export async function writeServiceWorker(folder, names) {
  const version = (await readFile(join(folder, "version.txt"), "utf8")).trim();
  // The page asks for itself and for the programs by other addresses than their names.
  const addressOf = (/** @type {string} */ name) =>
    name === "index.html" ? "" : name.replace(/\.wasm$/, `.wasm?v=${version}`);
  const entryOf = async (/** @type {string} */ name) => [
    addressOf(name),
    `sha256-${hashOf(await readFile(join(folder, name)))}`,
  ];
  const files = JSON.stringify(Object.fromEntries(await Promise.all(names.toSorted().map(entryOf))));
  await build({
    entryPoints: ["site/offline/serviceWorker.ts"],
    outfile: join(folder, "service-worker.js"),
    bundle: true,
    minify: true,
    define: { RELEASE_FILES: files, RELEASE: JSON.stringify(hashOf(files)) },
  });
}
