// Writes the npm package's built files to the folder given, from a built site. Run it through build.sh.
import { copyFile, mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";
import { common, dist, libraryEntries, programs } from "../site/tools/library.js";
import { noticesText, npmNotices, wasmNotices } from "./notices.js";

const folder = process.argv[2];
await mkdir(folder, { recursive: true });

const { metafile } = await build({
  ...common,
  entryPoints: libraryEntries("dashqp-node"),
  platform: "node",
  inject: ["wasm/node/globals.ts"],
  outdir: folder,
  metafile: true,
});
for (const name of ["dashqp.js", "dashqp-worker.js", ...programs, "dashqp.d.ts", "problem.schema.json"]) {
  await copyFile(join(dist, name), join(folder, name));
}
await writeFile(join(folder, "notices.txt"), noticesText([...wasmNotices(), ...npmNotices([metafile])]));
