// Prints the speed of linalg's BenchmarkKernels with and without vector instructions, native and in the browser.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { printTable } from "./benchmark";
import { expect, test } from "./fixtures";

const flags = ["-test.run=^$", "-test.bench=Kernels", "-test.benchtime=0.25s"];

function run(program: string, args: string[], env = {}): string {
  return execFileSync(program, args, { encoding: "utf8", env: { ...process.env, ...env } });
}

function compile(env: Record<string, string>): string {
  const program = test.info().outputPath("kernels");
  run("go", ["test", "-c", "-o", program, "./core/internal/linalg"], env);
  return program;
}

async function runInBrowser(page: Page, program: string): Promise<string> {
  if (process.env.RELOOP !== "off") run(String(process.env.RELOOPER), [program]);
  await page.route("**/kernels.wasm", (route) => route.fulfill({ path: program, contentType: "application/wasm" }));
  await page.addScriptTag({ path: join(run("go", ["env", "GOROOT"]).trim(), "lib/wasm/wasm_exec.js") });
  return page.evaluate(async (flags) => {
    let output = "";
    console.log = (line) => {
      output += `${line}\n`;
    };
    const go = Object.assign(new Go(), { argv: ["kernels", ...flags] });
    await go.run((await WebAssembly.instantiateStreaming(fetch("kernels.wasm"), go.importObject)).instance);
    // Go's runtime can leave a timer behind, which throws if it fires after the exit.
    for (let timer = window.setTimeout(() => {}); timer > 0; timer--) clearTimeout(timer);
    return output;
  }, flags);
}

function speedsIn(output: string): Map<string, number> {
  expect(output).toMatch(/GFLOP\/s\nPASS/);
  const lines = output.matchAll(/^BenchmarkKernels\/(\w+).*\s(\S+) GFLOP\/s/gm);
  return new Map([...lines].map(([, name, speed]) => [String(name).replaceAll("_", " "), Number(speed)]));
}

test("kernels", async ({ page, library: _blankPage }) => {
  test.setTimeout(600_000);
  // The vector builds take their GOEXPERIMENT from build.sh.
  const [plain, vector] = [{ GOEXPERIMENT: "" }, {}];
  const native = (env = {}) => speedsIn(run(compile(env), flags));
  const browser = async (env = {}) =>
    speedsIn(await runInBrowser(page, compile({ ...env, GOOS: "js", GOARCH: "wasm" })));
  const pairs = [[native(plain), native(vector)] as const, [await browser(plain), await browser(vector)] as const];
  printTable(
    "GFLOP/s of the vector kernels, and their speed-up over plain Go",
    ["kernel", "native", "speed-up", "browser", "speed-up"],
    [...(pairs[0]?.[0].keys() ?? [])].map((name) => [
      name,
      ...pairs.flatMap(([slow, fast]) => [Number(fast.get(name)), Number(fast.get(name)) / Number(slow.get(name))]),
    ]),
  );
});
