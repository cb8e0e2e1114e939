import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Runs a module beside the example files and the npm package of the built site, and returns what it prints. */
export function runInNode(source: string): string {
  const folder = mkdtempSync(join(tmpdir(), "dashqp-"));
  const library = join(folder, "node_modules/dashqp");
  try {
    execFileSync("node", ["release/npm.js", library]);
    cpSync("package.json", join(library, "package.json"));
    cpSync("examples", join(folder, "examples"), { recursive: true });
    writeFileSync(join(folder, "main.mjs"), source);
    return execFileSync("node", ["main.mjs"], { cwd: folder, encoding: "utf8" });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
