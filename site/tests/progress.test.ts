import type { Page } from "@playwright/test";
import type { Problem } from "../../wasm/client";
import { linkTo } from "../lib/linkFormat";
import { expectAccessible } from "./accessibility";
import { expect, test } from "./fixtures";
import { hardProblem, smallProblem } from "./problems";
import { choose, openTab, press, solve } from "./sharing";

const pictures = (page: Page) => page.getByRole("region", { name: "How the answer was found" });
const attention = (page: Page) => page.locator(".pictures-follow b").first();
const standings = (page: Page) => page.getByRole("table", { name: "Standings" }).locator("tbody tr");

async function solveFile(page: Page, problem: Problem, method: string, seconds = "10") {
  await page.goto(linkTo("solve", { method, timeLimit: seconds }));
  await choose(page, "Open a file");
  const buffer = Buffer.from(JSON.stringify({ version: 1, ...problem }));
  await page.locator("input[type=file]").setInputFiles({ name: "p.json", mimeType: "application/json", buffer });
  await expect(page.getByLabel("Most assets")).toHaveValue(String(problem.k));
  await solve(page);
  await expect(page.locator(".weights")).toBeVisible();
  await openTab(page, "How it was found");
}

/** The first of eight assets is far calmer than the rest, so every step picks it. */
const oneCalm = (names?: string[]): Problem => ({
  names,
  factors: { loadings: Array(8).fill([0]), specific: [1, 1e4, 1e4, 1e4, 1e4, 1e4, 1e4, 1e4] },
  mu: Array(8).fill(0),
  k: 1,
  budget: 1,
});

/** The filter keeps a pair that hedge each other, but k = 1 allows no pair: the third alone is best. */
const misleading: Problem = {
  names: ["Up", "Down", "Steady"],
  sigma: [
    [4, -3.96, 0],
    [-3.96, 4, 0],
    [0, 0, 1],
  ],
  mu: [0, 0, 0],
  k: 1,
  budget: 1,
};

test("scrubbing follows the filter's rule, by keyboard and by pointer, and past the half-life", async ({ page }) => {
  const expectStep = (step: number) =>
    expect.poll(async () => Number(await attention(page).textContent())).toBeCloseTo(1 - (7 / 8) * 0.95 ** step, 3);
  await solveFile(page, oneCalm(), "dash");
  await choose(page, "Filter");
  await expect(page.getByRole("img", { name: "Assets: 8 in all, 1 after round 1, 1 chosen" })).toBeVisible();
  await expect(page.locator(".funnel-cuts dd")).toHaveText(["7", "0"]);
  await expectStep(14);

  const slider = page.getByRole("slider", { name: "Step" });
  await slider.press("Home");
  await expectStep(0);
  await slider.press("ArrowRight");
  await expectStep(1);
  await page.locator(".drawing-handle").first().click();
  await expect(slider).toHaveValue("7");
  await expectStep(7);

  await page.getByRole("checkbox", { name: "Run past the half-life" }).check();
  await expect(slider).toHaveAttribute("max", "84");
  await slider.fill("20");
  await expectStep(20);
});

test("a link keeps the picture, the round and the step", async ({ page }) => {
  await page.goto(linkTo("solve", { p: "60", k: "3", method: "dash", run: "1" }));
  await expect(page.locator(".weights")).toBeAttached();
  await choose(page, "Filter");
  await choose(page, "Round 2");
  await page.getByRole("slider", { name: "Step" }).fill("5");
  await expect(page).toHaveURL(/step=5/);
  const before = await attention(page).textContent();
  await page.reload();
  await expect(page.getByRole("radio", { name: "Round 2" })).toBeChecked();
  await expect(page.getByRole("slider", { name: "Step" })).toHaveValue("5");
  await expect(attention(page)).toHaveText(before ?? "");
});

test("Play runs to the end, and becomes single steps when motion is reduced", async ({ page }) => {
  await solveFile(page, oneCalm(), "dash");
  await choose(page, "Filter");
  const slider = page.getByRole("slider", { name: "Step" });
  await slider.fill("12");
  await press(page, "Play");
  await expect(slider).toHaveValue("14");
  await page.emulateMedia({ reducedMotion: "reduce" });
  await slider.fill("3");
  await press(page, "Next");
  await expect(slider).toHaveValue("4");
  await expect(page.getByRole("button", { name: "Pause" })).toHaveCount(0);
});

test("the race shows what the filter's mistake costs", async ({ page }) => {
  await solveFile(page, misleading, "exact");
  await choose(page, "Race");
  await press(page, "Start the race");
  await expect(standings(page).nth(0).getByRole("cell")).toHaveText(["Proven best", "1", "–", /\d/]);
  await expect(standings(page).nth(1).getByRole("cell")).toHaveText(["Best of the kept", "4", "−300.00%", /\d/]);
  await expect(standings(page).nth(2).getByRole("cell")).toHaveText(["Proven best", "1", "0.00%", /\d/]);
  await expect(page).toHaveURL(/race=3/);
});

test("says when the answer uses an asset that the filter dropped", async ({ page }) => {
  await solveFile(page, misleading, "auto");
  await expect(page.locator(".weights tbody th")).toContainText(["Steady"]);
  await expect(page.locator(".weights-dropped")).toHaveCount(0);
  await choose(page, "Filter");
  await expect(pictures(page)).toContainText("The answer uses 1 asset that the filter dropped (Steady)");
});

test("a race can be ended, and a lane that was cut short is not compared", async ({ page }) => {
  await solveFile(page, hardProblem(), "exact", "1");
  await choose(page, "Race");
  await choose(page, "30 s");
  await press(page, "Start the race");
  await press(page, "End the race");
  await expect(standings(page)).toHaveText([/Stopped/, /Not run/, /Not run/]);
});

test("the tree's key counts the nodes up to the scrubber, and a large tree is summarised", async ({ page }) => {
  const total = async (selector: string) =>
    (await page.locator(selector).allTextContents()).reduce((sum, text) => sum + Number(text.replace(/\D/g, "")), 0);
  await page.goto(
    linkTo("solve", { p: "200", k: "20", kappa: "1e6", method: "exact", timeLimit: "600", show: "tree" }),
  );
  await solve(page);
  await expect(page.getByRole("heading", { name: /^All [\d,]+ nodes, by depth/ })).toBeVisible({ timeout: 45_000 });
  await press(page, "Stop");
  await expect(page.locator(".weights")).toBeAttached();
  const slider = page.getByRole("slider", { name: "Node" });
  await slider.fill("37");
  await expect.poll(() => total(".tree-key text")).toBe(37);
  await slider.press("Home");
  await expect(page.locator(".tree-story")).toContainText("The root decides nothing yet. It was split in two");
  const summary = page.getByRole("heading", { name: /^All / });
  const visited = await total(".tree-counts div:not(:last-child) dd");
  await expect(summary).toContainText(visited.toLocaleString("en-GB"));
});

test("a solve without the filter says so", async ({ page }) => {
  await solveFile(page, smallProblem, "exact");
  await choose(page, "Filter");
  await expect(pictures(page)).toContainText("The filter took no steps");
  await expect(page.getByRole("img", { name: "Assets: 3 in all, 2 chosen" })).toBeVisible();
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`each picture is accessible, fits a phone and keeps names as text, in ${colorScheme}`, async ({ page }) => {
    const markup = "<img src=x onerror=alert(1)>".repeat(3);
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 360, height: 740 });
    await solveFile(page, oneCalm([..."abcdefgh"].map((letter) => markup + letter)), "dash");
    for (const picture of ["Gap", "Filter", "Tree", "Race"]) {
      await choose(page, picture);
      if (picture === "Filter") await expect(page.locator(".pictures").getByRole("option")).toHaveText(`${markup}a`);
      if (picture === "Race") {
        await press(page, "Start the race");
        await expect(standings(page).last()).toContainText("%");
      }
      await expectAccessible(page, ".report");
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      await expect(page.locator(".report img")).toHaveCount(0);
    }
  });
}
