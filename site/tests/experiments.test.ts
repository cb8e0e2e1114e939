import { linkTo } from "../lib/linkFormat";
import { expectAccessible } from "./accessibility";
import { expect, test } from "./fixtures";

const tiny = { p: "20", k: "3", kappa: "10", factors: "2", seeds: "2", budgets: "30" };

test("each tiny experiment runs from its link to its chart", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const marks = {
    comparison: [page.getByRole("img", { name: /^wins 100%, with 100% ties/ }).last(), 1],
    difficulty: [page.locator(".lab-tile"), 1],
    sensitivity: [page.locator(".lab-dot"), 8],
    filter: [page.locator(".lab-dot"), 2],
  } as const;
  for (const [name, [locator, count]] of Object.entries(marks)) {
    await page.goto(linkTo("experiments", { name, ...tiny }));
    await expect(page.getByText("Not run yet").first()).toBeVisible();
    await page.getByRole("button", { name: "Run", exact: true }).click();
    await expect(page.getByText("Finished", { exact: true })).toBeVisible();
    await expect(locator).toHaveCount(count);
    await expect(page.locator("figcaption").first()).toContainText("2 seeds");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  }
  await expectAccessible(page);
});

test("the paper's grid says its length first, shows results as they come, and keeps them on Stop", async ({ page }) => {
  await page.goto(linkTo("experiments", { grid: "full", k: "100" }));
  await expect(page.getByRole("alert")).toHaveText("Places k: must be at least 1, and less than every p");
  await page.getByLabel("Places k").fill("");
  await expect(page.getByText("up to 7.5 days")).toBeVisible();
  await page.getByRole("button", { name: "Run", exact: true }).click();
  const firstMean = page.getByRole("cell", { name: "−0.0087" }).first();
  await expect(firstMean).toBeVisible();
  await page.getByRole("button", { name: "Stop" }).click();
  await expect(page.getByText("Stopped", { exact: true })).toBeVisible();
  await expect(firstMean).toBeVisible();
});
