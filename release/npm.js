// Lays out the npm package in the folder given, from a built site. Run it through build.sh.
import { copyFile, mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";
import { common, dist, libraryEntries } from "../site/tools/library.js";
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
for (const name of ["dashqp.js", "dashqp-worker.js", "dashqp.wasm", "dashqp.d.ts", "problem.schema.json"]) {
  await copyFile(join(dist, name), join(folder, name));
}
await copyFile("LICENSE", join(folder, "LICENSE"));
await copyFile("docs/library.md", join(folder, "README.md"));
await writeFile(join(folder, "notices.txt"), noticesText([...wasmNotices(), ...npmNotices([metafile])]));

const { name, version, description, license, type, engines } = JSON.parse(await readFile("package.json", "utf8"));
const types = "./dashqp.d.ts";
const exports = { ".": { types, node: "./dashqp-node.js", default: "./dashqp.js" }, "./*": "./*" };
const manifest = { name, version, description, license, type, engines, types, exports, sideEffects: false };
await writeFile(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
