import { build } from "esbuild";
import { released } from "../../compat/library";
import { expect, test } from "./fixtures";

test("the first release's program runs against the library", async ({ page, library }) => {
  const bundle = await build({ entryPoints: ["compat/library.ts"], bundle: true, globalName: "compat", write: false });
  await page.addScriptTag({ content: bundle.outputFiles[0]?.text });
  expect(await library.evaluate((library) => Reflect.get(globalThis, "compat").program(library))).toEqual(released);
});
