// Uses the packages as their users would, away from the checkout. Run ./build.sh package first.

import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { test as base, expect, type Page } from "@playwright/test";
import { buildSync } from "esbuild";
import { linkTo } from "../site/lib/linkFormat";
import { watchForFaults } from "../site/tests/fixtures";
import { provenAnswer } from "../site/tests/sharing";
import { serve } from "../site/tools/serve.js";
import { examples, pageOf } from "../site/views/gallery/examples";
import { released } from "./library";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const packaged = (ending: string) => resolve(process.env.PACKAGES ?? "packages", `dashqp-${version}${ending}`);

interface Scratch {
  folder: string;
  run(program: string, ...args: string[]): string;
  write(name: string, text: string): void;
}

const test = base.extend<{ scratch: Scratch }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  scratch: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), "dashqp-"));
    await use({
      folder,
      run: (program, ...args) => execFileSync(program, args, { cwd: folder, encoding: "utf8" }),
      write: (name, text) => writeFileSync(join(folder, name), text),
    });
    rmSync(folder, { recursive: true });
  },
});

/** Installs the npm package beside the compatibility program, as program.js. */
function install({ folder, run, write }: Scratch, packages = [packaged(".tgz")]): void {
  write("package.json", '{"type": "module", "private": true}');
  run("npm", "install", "--no-audit", "--no-fund", ...packages);
  buildSync({ entryPoints: ["release/library.ts"], outfile: join(folder, "program.js"), format: "esm" });
}

const script = (from: string, show: string) =>
  `import * as dashqp from "${from}"; import { program } from "./program.js";
   program(dashqp).then((lines) => ${show}(JSON.stringify(lines)));`;
const pageThatRuns = (from: string) => `<body><script type="module">${script(from, "document.body.append")}</script>`;

async function visit(page: Page, folder: string, hash: string, look: () => Promise<unknown>): Promise<void> {
  const { server, url } = await serve({ folder, base: "/a/sub-path/" });
  const faults = await watchForFaults(page.context(), url);
  await page.goto(url + hash);
  await look().finally(() => server.close());
  expect(faults).toEqual([]);
}

const showsReleased = (page: Page) => () => expect(page.locator("body")).toHaveText(JSON.stringify(released));

test("the site's archive works from a sub-path", async ({ page, scratch }) => {
  scratch.run("tar", "-xzf", packaged("-site.tar.gz"), "--strip-components=1");
  const previews = ["card.png", ...examples.map(pageOf).flatMap((name) => [name, name.replace(".html", ".png")])];
  expect(scratch.run("ls").split("\n")).toEqual(expect.arrayContaining(previews));
  await visit(page, scratch.folder, linkTo("solve", { p: "30", k: "3", run: "1" }), async () =>
    expect((await provenAnswer(page)).names).toHaveLength(3),
  );
});

test("the npm package solves from a plain page", async ({ page, scratch }) => {
  install(scratch);
  scratch.write("index.html", pageThatRuns("./node_modules/dashqp/dashqp.js"));
  await visit(page, scratch.folder, "", showsReleased(page));
});

test("the npm package solves from a Vite app, built or in development", async ({ page, scratch }) => {
  // The last major release that runs on every Node 20.
  install(scratch, [packaged(".tgz"), "vite@6"]);
  scratch.write("index.html", pageThatRuns("dashqp"));
  scratch.run("npx", "vite", "build", "--base=./");
  await visit(page, join(scratch.folder, "dist"), "", showsReleased(page));

  const { createServer } = await import(join(scratch.folder, "node_modules/vite/dist/node/index.js"));
  const vite = await (await createServer({ root: scratch.folder, server: { host: "127.0.0.1" } })).listen();
  await page.goto(vite.resolvedUrls.local[0]);
  await showsReleased(page)().finally(() => vite.close());
});

function expectToWorkInNode(scratch: Scratch): void {
  scratch.write("main.js", script("dashqp", "console.log"));
  expect(JSON.parse(scratch.run("node", "main.js"))).toEqual(released);
  const programs = ["library.ts", "tables.ts", "proofs.ts"];
  for (const name of programs) cpSync(`release/${name}`, join(scratch.folder, name));
  scratch.run("tsc", "--strict", "--noEmit", "--module", "nodenext", ...programs);
  const prices = readFileSync(join(scratch.folder, "node_modules/dashqp/examples/prices.csv"), "utf8");
  expect(prices).toBe(readFileSync("examples/prices.csv", "utf8"));
}

test("the npm package solves in Node, and its types fit", ({ scratch }) => {
  install(scratch);
  expectToWorkInNode(scratch);
});

test("the git URL of the last commit builds, and solves in Node and on a page", async ({ page, scratch }) => {
  install(scratch, [
    `git+${pathToFileURL(".")}#${execFileSync("git", ["rev-parse", "HEAD"], { encoding: "utf8" }).trim()}`,
  ]);
  expectToWorkInNode(scratch);
  scratch.write("index.html", pageThatRuns("./node_modules/dashqp/dashqp.js"));
  await visit(page, scratch.folder, "", showsReleased(page));
});

test("a Go program imports core and solves", ({ scratch }) => {
  scratch.write("go.mod", `module user\ngo 1.26.0\nrequire dashqp v0.0.0\nreplace dashqp => "${resolve(".")}"\n`);
  scratch.write(
    "main.go",
    `package main
     import ("context"; "fmt"; "dashqp/core")
     func main() {
       problem := &core.Problem{Sigma: [][]float64{{1, 0}, {0, 1}}, Mu: []float64{2, 4}, K: 1}
       result, err := core.Solve(context.Background(), problem, core.Options{})
       fmt.Printf("%s %.1f %v", result.Status, result.Weights, err)
     }`,
  );
  expect(scratch.run("go", "run", ".")).toBe("optimal [0.0 2.0] <nil>");
});

function unpackCommand({ run }: Scratch): void {
  const platform = `${process.platform.replace("darwin", "macos")}-${process.arch.replace("x64", "amd64")}`;
  run("tar", "-xzf", packaged(`-${platform}.tar.gz`), "--strip-components=1");
}

test("this machine's command solves", ({ scratch }) => {
  unpackCommand(scratch);
  expect(scratch.run("./dashqp", "--version")).toBe(`dashqp ${version}\n`);
  expect(scratch.run("./dashqp", "solve", resolve("release/factors.json"))).toContain("Proven best");
});

/**
 * HiGHS takes no integers beside a quadratic objective, and no indicator rows. So bounds hold each binary
 * at its value in the start, and an indicator row is kept or dropped as that value says.
 */
function withBinariesFixed(model: string, start: string): string {
  const [continuous = "", binaries = ""] = model.split("Binaries\n");
  const fixed = start.split("\n").filter((line) => binaries.includes(` ${line.split(" ")[0]}\n`));
  const rows = continuous.replace(/^( \w+:) (\w+) = 0 ->(.*\n)/gm, (_, name, binary, row) =>
    fixed.includes(`${binary} 0`) ? name + row : "",
  );
  return `${rows}${fixed.map((line) => ` ${line.replace(" ", " = ")}\n`).join("")}End\n`;
}

test("HiGHS reads the command's models, and finds the same objective for the same selection", async ({ scratch }) => {
  unpackCommand(scratch);
  scratch.write("package.json", '{"private": true}');
  scratch.run("npm", "install", "--no-audit", "--no-fund", "highs@1.15.3");
  const highs = await createRequire(join(scratch.folder, "package.json"))("highs")();
  const read = (name: string) => readFileSync(join(scratch.folder, name), "utf8");
  const outputs = ["--scale-objective", "--lp", "model.lp", "--start", "start.mst", "--result", "result.json"];
  for (const [file, ...limits] of [["problem.json"], ["factors.json"], ["prices.csv", "--k=2", "--min-buy=0.2"]]) {
    scratch.run("./dashqp", "export", resolve(`release/${file}`), ...limits, ...outputs);
    const model = read("model.lp");
    const factor = Number(model.match(/multiplied by (\S+),/)?.[1] ?? 1);
    const { Status, ObjectiveValue } = highs.solve(withBinariesFixed(model, read("start.mst")));
    expect(Status, file).toBe("Optimal");
    expect(ObjectiveValue / factor / JSON.parse(read("result.json")).objective, file).toBeCloseTo(1, 6);
  }
});
