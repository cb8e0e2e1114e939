import type { Page } from "@playwright/test";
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
  await expect(page.getByRole("radio", { name: "Paper’s grid" })).toHaveCount(0);
  await page.getByRole("button", { name: "Run", exact: true }).click();
  const firstMean = page.getByRole("cell", { name: "−0.0087" }).first();
  await expect(firstMean).toBeVisible();
  await page.getByRole("button", { name: "Stop" }).click();
  await expect(page.getByText("Stopped", { exact: true })).toBeVisible();
  await expect(firstMean).toBeVisible();

  await page.reload();
  await expect(page.getByText(/trials kept on this device. Run goes on/)).toBeVisible();
  await expect(firstMean).toBeVisible();
  await expect(page.getByRole("button", { name: "Stop" })).toBeDisabled();
  await page.getByRole("button", { name: "Use the quick grid" }).click();
  await expect(page.getByText("up to 7.5 days")).toHaveCount(0);
});

const storageKey = "dashqp-experiment-difficulty";
const storedRows = (page: Page) => page.evaluate((key) => localStorage.getItem(key)?.split("\n") ?? [], storageKey);

async function runToEnd(page: Page, button: string, status: string) {
  await page.getByRole("button", { name: button, exact: true }).click();
  await expect(page.locator(".lab-status-line p").first()).toHaveText(`Finished · ${status}`);
}

test("finished trials survive a reload, and serve only the same settings", async ({ page }) => {
  await page.goto(linkTo("experiments", { name: "difficulty", ...tiny }));
  await runToEnd(page, "Run", "2 of 2 trials");
  const first = await storedRows(page);
  expect(first.map((line) => JSON.parse(line))).toMatchObject([1, 2].map((seed) => ({ p: 20, seed, budget: 30 })));

  await page.getByLabel("Seeds").fill("3");
  await expect(page).toHaveURL(/seeds=3/);
  await expect(page).not.toHaveURL(/study=run/);
  await page.reload();
  await expect(page.getByText("2 of 3 trials kept on this device")).toBeVisible();
  await expect(page.locator("figcaption").first()).toContainText("2 seeds");
  await runToEnd(page, "Run", "3 of 3 trials, 2 of them kept from before");
  expect(await storedRows(page)).toEqual([...first, expect.stringContaining('"seed":3')]);

  await page.getByLabel("Places k").fill("4");
  await runToEnd(page, "Run", "3 of 3 trials");
  const others = (await storedRows(page)).slice(3);
  await page.getByLabel("Places k").fill("3");
  await runToEnd(page, "Run", "3 of 3 trials, 3 of them kept from before");
  await runToEnd(page, "Start afresh", "3 of 3 trials");
  expect(await storedRows(page)).toEqual([...others, ...Array(3).fill(expect.stringContaining('"k":3'))]);
});

test("a damaged row costs only its own trial", async ({ page }) => {
  await page.goto(linkTo("experiments", { name: "difficulty", ...tiny }));
  await runToEnd(page, "Run", "2 of 2 trials");
  const [whole, cut = ""] = await storedRows(page);
  const damaged = ["null", "", '{"p":"x"}', whole, cut.slice(0, -9)].join("\n");
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [storageKey, damaged] as const);
  await page.reload();
  await expect(page.getByText("2 of 2 trials, 1 of them kept from before")).toBeVisible();
});

test("where storage is refused, trials are kept for the tab, and the page says so", async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(window, "localStorage", { get: () => new URL("forbidden") }));
  await page.goto(linkTo("experiments", { name: "difficulty", ...tiny }));
  await runToEnd(page, "Run", "2 of 2 trials");
  await expect(page.getByText("2 of 2 trials kept until this tab closes")).toBeVisible();
  await page.getByLabel("Seeds").fill("3");
  await runToEnd(page, "Run", "3 of 3 trials, 2 of them kept from before");
});
