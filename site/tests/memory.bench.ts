// Prints each worker's wasm memory after the paper's largest problem. That memory never shrinks, so it is the peak.
import { nameOf, prepare, printTable, type Recipe } from "./benchmark";
import { expect, test } from "./fixtures";

const recipe: Recipe = { p: 3000, k: 300, kappa: 1e6, seed: 1 };
const seconds = 10;

/** Runs first in each worker, which otherwise keeps its memory to itself. */
function exposeMemory() {
  const { instantiate } = WebAssembly;
  Reflect.set(WebAssembly, "instantiate", async (module: WebAssembly.Module, imports: WebAssembly.Imports) => {
    const instance = await instantiate(module, imports);
    Reflect.set(globalThis, "wasmMemory", instance.exports.mem);
    return instance;
  });
}

test("memory", async ({ library, page }) => {
  await page.context().route("**/dashqp-worker.js*", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `(${exposeMemory})();${await response.text()}` });
  });
  const { browser } = await prepare(library, recipe);
  expect(await browser(2, seconds)).toMatchObject({ status: "time_limit", threads: 2 });
  const megabytes = await Promise.all(
    page
      .workers()
      .map((worker) => worker.evaluate(() => Reflect.get(globalThis, "wasmMemory").buffer.byteLength / 1e6)),
  );
  printTable(
    `Megabytes of wasm memory after ${seconds} s on two threads`,
    ["problem", "first worker", "second worker"],
    [[nameOf(recipe), ...megabytes]],
  );
  expect(megabytes).toHaveLength(2);
  expect(Math.max(...megabytes)).toBeLessThan(400);
});
