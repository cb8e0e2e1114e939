// How long the page takes to open one download for each of many tickers.
import { mkdir, writeFile } from "node:fs/promises";
import { printTable } from "./benchmark";
import { expect, test } from "./fixtures";
import { download, quoteRows } from "./quotes";

const [tickers, days, targetSeconds] = [500, 2520, 10];

test("500 files of ten years' daily quotes", async ({ page }, { outputDir }) => {
  test.setTimeout(300_000);
  await mkdir(outputDir, { recursive: true });
  const paths = Array.from({ length: tickers }, (_, ticker) => `${outputDir}/S${ticker}.csv`);
  let bytes = 0;
  for (const [ticker, path] of paths.entries()) {
    const { buffer } = download(path, quoteRows(ticker, days));
    bytes += buffer.length;
    await writeFile(path, buffer);
  }
  await page.goto("#solve");
  await page.getByRole("radio", { name: "Open a file" }).check();
  const start = performance.now();
  await page.locator("input[type=file]").setInputFiles(paths);
  await page.getByRole("heading", { name: `Prices of ${tickers} assets` }).waitFor({ timeout: 200_000 });
  const seconds = (performance.now() - start) / 1000;
  printTable("From the picker to what was read", ["files", "MB", "seconds"], [[tickers, bytes / 1e6, seconds]]);
  expect(seconds).toBeLessThan(targetSeconds);
});
