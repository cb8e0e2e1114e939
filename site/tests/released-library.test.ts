import { readFile } from "node:fs/promises";
import { build } from "esbuild";
import { released } from "../../release/library";
import { expect, test } from "./fixtures";
import { smallProblem } from "./problems";

test("the first release's program runs against the library", async ({ page, library }) => {
  const bundle = await build({ entryPoints: ["release/library.ts"], bundle: true, globalName: "compat", write: false });
  await page.addScriptTag({ content: bundle.outputFiles[0]?.text });
  expect(await library.evaluate((library) => Reflect.get(globalThis, "compat").program(library))).toEqual(released);
});

test("the library takes an offset and observations, and names a fault in them", async ({ library }) => {
  const seen = await library.evaluate(async ({ solve }) => {
    // Z is the identity and y is (3, 4), so the second item alone leaves an RSS of 9.
    const predictors = [Float64Array.of(1, 0), Float64Array.of(0, 1)];
    const problem = { sigma: predictors, mu: [6, 8], k: 1, offset: 25 };
    const { status, objective } = await solve({ ...problem, observations: { predictors, response: [3, 4] } });
    const field = await solve({ ...problem, observations: { predictors, response: [3, NaN] } }).catch(
      (error) => error.field,
    );
    return { status, objective, field };
  });
  expect(seen).toEqual({ status: "optimal", objective: expect.closeTo(-16, 9), field: "observations.response[1]" });
});

test("the library's result names the version and the options", async ({ library }) => {
  const { version } = JSON.parse(await readFile("package.json", "utf8"));
  const result = await library.evaluate(
    ({ solve }, problem) => solve(problem, { method: "exact", seed: 3 }),
    smallProblem,
  );
  expect([result.version, result.options]).toEqual([version, { method: "exact", seed: 3 }]);
});
