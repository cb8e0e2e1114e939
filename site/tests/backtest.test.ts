// The walk-forward test on the page.
import type { Page } from "@playwright/test";
import { expectAccessible } from "./accessibility";
import { expect, test } from "./fixtures";
import { weeklyPrices } from "./histories";
import { choose, field, openFile, openTab, press, savedBy, solve, unfold } from "./sharing";

/** A is the calmer on the first two returns, and B on the next two. */
const fiveMonths = `date,A,B
2024-01-31,100,100
2024-02-29,101,120
2024-03-31,100,100
2024-04-30,110,101
2024-05-31,99,100
2024-06-30,100,105
`;

const panel = (page: Page) => page.getByRole("region", { name: "Walk-forward test" });
const scores = (page: Page) => page.getByRole("region", { name: "Figures of the test" }).locator("tbody tr");

async function openTest(page: Page, prices: string, k: string) {
  await openFile(page, "prices.csv", prices);
  await field(page, "Most assets, k").fill(k);
  await solve(page);
  await expect(page.getByRole("heading", { name: "Proven best" })).toBeVisible();
  await openTab(page, "Test");
}

test("a test shows what followed each rebalance, and its settings and figures can be kept", async ({ page }) => {
  await openTest(page, fiveMonths, "1");
  await field(page, "Returns to fit on").fill("5");
  await press(page, "Run the test");
  await expect(panel(page).getByRole("alert")).toContainText("Returns to fit on: is 5, which leaves none");

  await field(page, "Returns to fit on").fill("2");
  await field(page, "Rebalance every").fill("2");
  await press(page, "Run the test");
  await expect(panel(page).getByText("2 rebalances, 2 proven")).toBeVisible();
  // 1.1 × 0.9 × 1.05, and for equal weights 0.995 × (100/99 + 1.05)/2.
  await expect(panel(page).locator(".lead")).toContainText(
    "From 2024-03-31 to 2024-06-30, a sum of 1 became 1.04, against 1.02",
  );
  await expect(scores(page).first()).toContainText("10.0%200%");
  await unfold(page, "List of rebalances");
  await expect(panel(page).getByRole("row", { name: /2024-05-31/ })).toContainText("B 100.0%");
  await expect(page).toHaveURL(/test-every=2/);
  const growth = panel(page).locator("figure", { hasText: "Growth of 1" });
  expect(String(await savedBy(growth.getByRole("button", { name: /SVG/ })))).toContain("Equal weights");
  await expectAccessible(page, ".backtest");
});

test("one click compares the estimators", async ({ page }) => {
  await openTest(page, weeklyPrices(12, 130), "3");
  await press(page, "Compare estimators");
  await expect(panel(page).getByText("15 rebalances, 15 proven")).toBeVisible();
  await expect(scores(page).locator("th")).toHaveText(["Factor model", "Ledoit-Wolf", "Sample", "Equal weights"]);
  const promises = await scores(page).locator("td:nth-of-type(4)").allTextContents();
  expect(new Set(promises).size).toBeGreaterThan(2);
  await choose(page, "Factor model");
  await expect(panel(page).locator(".lead")).toContainText(`promised at ${promises[0]}`);
});

test("a stopped comparison gives every row over the same period", async ({ page }) => {
  await openTest(page, weeklyPrices(60, 4000), "5");
  await field(page, "Rebalance every").fill("1");
  await press(page, "Compare estimators");
  await expect(scores(page).last()).toContainText("%");
  await press(page, "Stop the test");
  await expect(panel(page).getByText(/Stopped after/)).toBeVisible();
  await expect(panel(page).getByText(/Every figure is from [\d-]{10} to [\d-]{10},/)).toBeVisible();
  await expect(scores(page).last()).toContainText("%");
});

test("Stop keeps the rebalances that are done", async ({ page }) => {
  await openTest(page, weeklyPrices(60, 4000), "5");
  await field(page, "Rebalance every").fill("1");
  await press(page, "Run the test");
  await expect(panel(page).getByText("Holdings over time")).toBeVisible();
  await press(page, "Stop the test");
  await expect(panel(page).getByText(/Stopped after [1-9][\d,]* of 3,896 rebalances/)).toBeVisible();
  await expect(panel(page).getByText("Holdings over time")).toBeVisible();
});
