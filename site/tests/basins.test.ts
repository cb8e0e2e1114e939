// Every choice at once. Core's own tests compare its trees with brute force.
import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { build } from "esbuild";
import { linkedTree, released } from "../../release/basins";
import { trapsExample } from "../figures/basins/settings";
import { linkTo } from "../lib/linkFormat";
import { expectAccessible } from "./accessibility";
import { expect, test } from "./fixtures";
import { openProblem, press } from "./sharing";

const section = (page: Page) => page.getByRole("region", { name: "Every choice at once" });
const dots = (page: Page) => page.locator(".basins-frame .basins-dot");
const reading = (page: Page) => page.locator(".basins-reading p");

async function showTree(page: Page) {
  await page.getByRole("navigation").getByRole("link", { name: "Landscape" }).click();
  await page.locator(".land-view .basins-place").scrollIntoViewIfNeeded();
}

test("the released program runs against the library", async ({ page, library }) => {
  const bundle = await build({ entryPoints: ["release/basins.ts"], bundle: true, globalName: "compat", write: false });
  await page.addScriptTag({ content: bundle.outputFiles[0]?.text });
  expect(await library.evaluate((library) => Reflect.get(globalThis, "compat").program(library))).toEqual(released);
});

test("two hedged pairs make two valleys, with the ridge of any other pair between them", async ({ page }) => {
  const sigma = [
    [1, -0.8, 0, 0],
    [-0.8, 1, 0, 0],
    [0, 0, 1, -0.6],
    [0, 0, -0.6, 1],
  ];
  await openProblem(page, "pairs.json", {
    version: 1,
    names: ["A", "<b>", "C", "D"],
    sigma,
    mu: [0, 0, 0, 0],
    k: 2,
    budget: 1,
    offset: 1,
  });
  await showTree(page);
  await expect(section(page)).toContainText("2 valleys. From 83% of the 6 choices");
  await page.getByRole("listbox", { name: "Local minima" }).press("ArrowUp");
  await expect(page.getByRole("option", { name: /^Minimum 2: C, D; .* 1\.2; 1 choice leads here/ })).toBeAttached();
  await page.keyboard.press("Enter");
  await expect(reading(page)).toHaveText([/^Minimum 2 C, D/, /^The best A, <b>.* 1\.1; 5 choices/, /^Ridge 1\.5/]);
  await expect(page).toHaveURL(/choice=3(,|%2C)4/);
  await page.getByText("The minima as a table").click();
  await expect(page.locator(".basins-table tbody tr").last().getByRole("cell")).toHaveText([
    "1.2",
    "1",
    "1.5 to 1",
    /kept|lost/,
  ]);

  for (const kind of ["SVG", "PNG"]) {
    const saving = page.waitForEvent("download");
    await section(page).getByRole("button", { name: kind }).click();
    const file = await readFile(await (await saving).path(), "latin1");
    expect(file).toMatch(kind === "SVG" ? /linearGradient.*Ridge 1\.5/s : /^.PNG/);
  }
});

test("κ turns dozens of traps into one bowl, and says whose problem that is", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 740 });
  await page.goto(linkTo("landscape", trapsExample));
  await expect(dots(page)).toHaveCount(29);
  await expectAccessible(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await page.getByRole("slider", { name: "Condition number" }).press("Home");
  await expect(section(page)).toContainText("One bowl: from any of the 4,368 choices");
  await expect(section(page)).toContainText("With κ set to 1, this is no longer your own problem.");
  await page.reload();
  await expect(dots(page)).toHaveCount(1);
  await press(page, "Back to its own, 1,000");
  await expect(dots(page)).toHaveCount(29);
  await expect(section(page)).not.toContainText("no longer");
});

test("too many choices are counted, and the most promising items are drawn with progress and Stop", async ({
  page,
}) => {
  await page.goto(linkTo("landscape", { source: "generated", p: "40", k: "10", condition: "own" }));
  await expect(section(page)).toContainText("Picking 10 of 40 assets leaves 847,660,528 choices");
  await press(page, "Draw the most promising assets");
  await expect(section(page)).toContainText(/Tried [\d,]+ of 184,756 choices/);
  await section(page).getByRole("button", { name: "Stop" }).click();
  await expect(section(page)).toContainText("Stopped.");
  await expect(dots(page)).toHaveCount(0);
  await press(page, "Start again");
  await expect(section(page)).toContainText("only the 20 most promising of the 40 assets", { timeout: 60_000 });

  await page.getByRole("slider", { name: "Condition number" }).press("Home");
  await expect(section(page)).toHaveAttribute("aria-busy", "true");
  await expect(section(page)).toContainText("The old tree is still on show");
});

test("a released link opens on its tree, and a bad one names its key", async ({ page }) => {
  await page.goto(linkTo("landscape", { source: "generated", p: "200", k: "3", ...linkedTree, condition: "own" }));
  await expect(section(page)).toContainText("only the 107 most promising of the 200 assets", { timeout: 60_000 });
  await page.goto(linkTo("landscape", { source: "generated", p: "9", k: "3", ...linkedTree }));
  await expect(section(page)).toContainText("With κ set to 100,");
  await expect(section(page)).not.toContainText("promising");
  await page.goto(linkTo("landscape", { condition: "0" }));
  await expect(page.getByRole("alert")).toContainText("must be from 1 to 1e6");
});

test("the first screen neither fetches nor computes the tree", async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await page.goto("");
  await expect(page.locator("[data-settled=true]").first()).toBeVisible();
  await expect(section(page)).toHaveCount(0);
  await page.locator(".basins-place").scrollIntoViewIfNeeded();
  await expect(section(page)).toContainText("One bowl: from any of the 3 choices");
});
