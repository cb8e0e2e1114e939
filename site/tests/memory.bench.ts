// Prints the workers' wasm memory as a solve goes on. That memory never shrinks, so it is the peak.
import { cp, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { serve } from "../tools/serve.js";
import { nameOf, prepare, printTable, type Recipe } from "./benchmark";
import { expect, type Library, test } from "./fixtures";

const recipe: Recipe = { p: 3000, k: 300, kappa: 1e6, seed: 1 };

/** Runs first in each worker, which otherwise keeps its memory to itself. */
function exposeMemory() {
  const { instantiate } = WebAssembly;
  Reflect.set(WebAssembly, "instantiate", async (module: WebAssembly.Module, imports: WebAssembly.Imports) => {
    const instance = await instantiate(module, imports);
    Reflect.set(globalThis, "wasmMemory", instance.exports.mem);
    return instance;
  });
}

/** The megabytes of the fullest worker, at five even times. */
async function watch(page: Page, threads: number, seconds: number): Promise<number[]> {
  const folder = test.info().outputPath("site");
  await cp(process.env.DIST ?? "dist", folder, { recursive: true });
  const script = join(folder, "dashqp-worker.js");
  await writeFile(script, `(${exposeMemory})();${await readFile(script, "utf8")}`);
  const { server, url } = await serve({ folder });
  await page.goto(`${url}version.txt`);
  const library = await page.evaluateHandle((url): Promise<Library> => import(url), `${url}dashqp.js`);
  const { browser } = await prepare(library, recipe);

  const solving = browser(threads, seconds);
  const megabytes = [];
  for (let look = 0; look < 5; look++) {
    await page.waitForTimeout(200 * seconds);
    const sizeOf = () => Reflect.get(globalThis, "wasmMemory").buffer.byteLength / 1e6;
    megabytes.push(Math.max(...(await Promise.all(page.workers().map((worker) => worker.evaluate(sizeOf))))));
  }
  expect(await solving).toMatchObject({ status: "time_limit", threads });
  await page.close();
  server.close();
  const times = megabytes.map((_, look) => `${((look + 1) * seconds) / 5} s`);
  printTable(`Megabytes of wasm memory, threads: ${threads}`, ["problem", ...times], [[nameOf(recipe), ...megabytes]]);
  return megabytes;
}

test("the paper's largest problem stays under 400 MB a worker", async ({ browser }) => {
  expect(Math.max(...(await watch(await browser.newPage(), 2, 20)))).toBeLessThan(400);
});

test("a solve of ten minutes levels off", async ({ browser }) => {
  test.setTimeout(700_000);
  const megabytes = await watch(await browser.newPage(), 1, 600);
  expect(megabytes[4]).toBeLessThan(400);
  expect(megabytes[4]).toBeLessThan(1.1 * Number(megabytes[2]));
});
