// Files that tests read both with a browser and without.
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

export function blocksOf(path: string, language: string): string[] {
  const fence = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms");
  return Array.from(readFileSync(path, "utf8").matchAll(fence), ([, code = ""]) => code);
}

export async function gzippedSize(name: string): Promise<number> {
  return gzipSync(await readFile(join(process.env.DIST ?? "dist", name)), { level: 9 }).length;
}

export async function bundled(program = "release/tables.ts"): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [program],
    bundle: true,
    globalName: "compat",
    write: false,
  });
  return outputFiles[0]?.text ?? "";
}
