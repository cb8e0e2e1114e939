// Gathers the licences of what a build really holds. As a script, prints those of a Go program.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** @typedef {{ title: string, terms: string }} Notice */

const read = (/** @type {string} */ path) => readFileSync(path, "utf8").trim();
const manifestOf = (/** @type {string} */ folder) => JSON.parse(read(join(folder, "package.json")));

/**
 * @param {string} title
 * @param {string} folder
 * @param {string} [declared] The licence that a manifest names, for a package that ships no text.
 * @returns {Notice}
 */
function noticeOf(title, folder, declared) {
  const names = readdirSync(folder).filter((name) => /^(licen[cs]e|copying|notice|patents)/i.test(name));
  if (names.length > 0) return { title, terms: names.map((name) => read(join(folder, name))).join("\n\n") };
  if (!declared) throw new Error(`${title} states no licence, so it cannot be shipped.`);
  return { title, terms: `Licence: ${declared}` };
}

/**
 * Go itself, and the modules that some programs link.
 * @param {string[]} programs
 * @param {Record<string, string>} [target] GOOS and GOARCH, if not those of the environment.
 */
function goNotices(programs, target) {
  const go = (/** @type {string[]} */ ...args) =>
    execFileSync("go", args, { encoding: "utf8", env: { ...process.env, ...target } })
      .split("\n")
      .filter(Boolean);
  const [version, root = ""] = go("env", "GOVERSION", "GOROOT");
  const format = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}";
  const modules = [...new Set(go("list", "-deps", "-f", format, ...programs))].sort().map((line) => line.split("\t"));
  return [noticeOf(`Go (${version})`, root), ...modules.map(([title = "", folder = ""]) => noticeOf(title, folder))];
}

export const wasmNotices = () => goNotices(["./wasm", "./wasm/proofs"], { GOOS: "js", GOARCH: "wasm" });

/**
 * The npm packages that put code into these bundles.
 * @param {import("esbuild").Metafile[]} metafiles
 */
export function npmNotices(metafiles) {
  const inputs = metafiles.flatMap(({ outputs }) => Object.values(outputs)).flatMap((o) => Object.keys(o.inputs));
  return [...new Set(inputs.flatMap(packagesBehind))].sort().map((folder) => {
    const { name, version, license } = manifestOf(folder);
    return noticeOf(`${name} ${version}`, folder, license);
  });
}

/** The package that holds a file, and any dependency of which it keeps a copy there. */
function packagesBehind(/** @type {string} */ path) {
  const [, folder, inside = ""] = /^(.*node_modules\/(?:@[^/]+\/)?[^/]+)(.*)/.exec(path) ?? [];
  if (!folder) return [];
  const copied = Object.keys(manifestOf(folder).dependencies ?? {}).filter((name) => inside.includes(`/${name}/`));
  return [folder, ...copied.map((name) => `node_modules/${name}`)];
}

/** @param {Notice[]} notices */
export function noticesText(notices) {
  const own = noticeOf(`DASH Solver ${manifestOf(".").version}`, ".");
  const sections = [own, ...notices].map(({ title, terms }) => `${title}\n${"=".repeat(title.length)}\n\n${terms}\n`);
  // The byte order mark tells browsers the encoding, which plain file servers do not.
  return `\ufeffThe licences of DASH Solver and of the software that is built into it.\n\n\n${sections.join("\n\n")}`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  process.stdout.write(noticesText(goNotices([process.argv[2] ?? "."])));
}
