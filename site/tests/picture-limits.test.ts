// What the pictures of a solve do with counts, trades and the Sharpe ratio.
import { linkTo } from "../lib/linkFormat";
import { expect, test } from "./fixtures";

const prices = { source: "file", sample: "prices", k: "3", lower: "0", run: "1" };
const holdings = { current: "Bank A,50%\nFood B,50%", currentUnit: "weights" };

test("a branch on the number of longs names each side, clear of the other and of the axis", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await page.goto(
    linkTo("solve", { p: "600", k: "30", kappa: "30", seed: "2", timeLimit: "30", run: "1", show: "tree" }),
  );
  await expect(page.getByRole("heading", { name: "Proven best" })).toBeVisible({ timeout: 40_000 });
  const labels = page.locator(".tree-count text");
  await expect(labels).toHaveCount(2);
  const limit = async (side: string) => Number((await labels.filter({ hasText: side }).textContent())?.match(/\d+/));
  // More than n longs leave at most k − n − 1 shorts.
  expect((await limit("long")) + (await limit("short"))).toBe(29);

  for (const width of [390, 1366]) {
    await page.setViewportSize({ width, height: 768 });
    const drawing = page.getByRole("img", { name: /The search tree/ });
    const texts = drawing.getByText(/^(Depth|at most)/);
    await expect(texts).toHaveCount(3);
    const boxes = await texts.evaluateAll((all) => all.map((text) => text.getBoundingClientRect().toJSON()));
    const edges = boxes.toSorted((a, b) => a.left - b.left).flatMap(({ left, right }) => [left, right]);
    expect([...edges, width]).toEqual([...edges, width].toSorted((a, b) => a - b));
  }

  // Node 2 is the first below the root. It lies on the right, at the end of the solid edge, and the story agrees.
  const solid = page.locator(".tree-count", { has: page.locator("path:not([stroke-dasharray])") });
  await page.getByRole("slider", { name: "Node" }).fill("2");
  await expect(labels).toHaveCount(1);
  await expect(page.locator(".tree-story")).toContainText(`allows ${await solid.textContent()}`);
  const ring = page.locator('.drawing circle[r="8"]');
  const centre = `${await ring.getAttribute("cx")} ${await ring.getAttribute("cy")}M`;
  expect(await solid.locator("path").getAttribute("d")).toContain(centre);
});

test("with trading costs the frontier has no curve for any k", async ({ page }) => {
  const frontier = { ...prices, ...holdings, tab: "sizes", sweep: "frontier", "sweep-frontier": "3", study: "sweep" };
  const figure = page.getByRole("figure").filter({ hasText: "Efficient frontier" });
  const reference = figure.locator("path[stroke-dasharray]");
  await page.goto(linkTo("solve", frontier));
  await expect(figure).toContainText("Any number");
  await expect(reference).toHaveAttribute("d", /L/);
  await page.goto(linkTo("solve", { ...frontier, tradeCost: "0.1%" }));
  await expect(figure).toContainText("least variance plus trading costs");
  await expect(figure.locator(".sweep-dots circle")).toHaveCount(3);
  await expect(figure).not.toContainText("Any number");
  await expect(reference).toHaveAttribute("d", "");
});

const leftOut: [settings: Record<string, string>, words: string][] = [
  [{ goal: "sharpe" }, "volatility that earns at least the answer’s return"],
  [{ fewest: "2", minBuy: "5%" }, "leaves out minimum buys and the rules on the number held"],
  [{ lower: "-0.3", maxGross: "120%" }, "leaves out the cap on gross exposure"],
  [{ ...holdings, tradeCost: "0.1%" }, "leaves out the cost of trading"],
  [{ ...holdings, maxTurnover: "100%" }, "leaves out the cap on turnover"],
];

test("the landscape is drawn without what it has no term for, and says so", async ({ page }) => {
  for (const [settings, words] of leftOut) {
    await page.goto(linkTo("solve", { ...prices, ...settings, show: "rivals" }));
    const figure = page.getByRole("figure").filter({ hasText: words });
    await expect(figure).toContainText(/The centre is the answer, and its (estimated )?volatility is [\d.]+%/);
    await expect(figure.locator(".land-bands path").first()).toBeVisible();
  }
});
