// The factor model on histories of the size of a stock index, through the page.
import type { Page } from "@playwright/test";
import { expect, test } from "./fixtures";
import { weeklyPrices } from "./histories";
import { field, openFile, openTab, secondsUntil } from "./sharing";

const returns = 264;
const [mostSolveSeconds, mostTestSeconds] = [1, 10];

async function openHistory(page: Page, assets: number, k: string) {
  await openFile(page, "prices.csv", weeklyPrices(assets, returns));
  await expect(page).toHaveURL(/factor/);
  await field(page, "Most assets, k").fill(k);
}

for (const assets of [476, 2196]) {
  for (const [k, lower] of [
    ["10", "0"],
    ["20", "-0.3"],
  ] as const) {
    test(`${k} of ${assets}, from ${lower} up`, async ({ page }) => {
      await openHistory(page, assets, k);
      await field(page, "Min weight").fill(lower);
      const seconds = await secondsUntil(page, "Solve", "Proven best");
      console.log(`Proven in ${seconds.toFixed(2)} s`);
      expect(seconds).toBeLessThan(mostSolveSeconds);
    });
  }
}

test("twenty rebalances of 10 of 476", async ({ page }) => {
  await openHistory(page, 476, "10");
  await secondsUntil(page, "Solve", "Proven best");
  await openTab(page, "Test");
  await field(page, "Rebalance every").fill("8");
  const seconds = await secondsUntil(page, "Run the test", "20 rebalances, 20 proven");
  console.log(`Tested in ${seconds.toFixed(2)} s`);
  expect(seconds).toBeLessThan(mostTestSeconds);
});
