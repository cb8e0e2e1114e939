import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "./fixtures";

async function gzippedSize(name: string): Promise<number> {
  return gzipSync(await readFile(join(process.env.DIST ?? "dist", name)), { level: 9 }).length;
}

test("the first screen's download is under 120 KB gzipped", async ({ page, context, siteUrl }) => {
  const names = new Set<string>();
  context.on("request", (request) => names.add(request.url().slice(siteUrl.length) || "index.html"));
  await page.goto("");
  // The small panels come last, from the worker.
  await expect(page.locator(".land-strip .land-minimiser circle")).toHaveCount(6);
  const files = [...names].filter((name) => !name.startsWith("dashqp.wasm"));
  expect(files).toEqual(expect.arrayContaining(["index.html", "site.css", "site.js"]));
  const total = (await Promise.all(files.map(gzippedSize))).reduce((sum, size) => sum + size);
  console.log(`First screen: ${total} bytes`);
  expect(total).toBeLessThan(120_000);
});

test("the wasm's download is under 1.8 MB gzipped", async () => {
  const size = await gzippedSize("dashqp.wasm");
  console.log(`Wasm: ${size} bytes`);
  expect(size).toBeLessThan(1_800_000);
});
