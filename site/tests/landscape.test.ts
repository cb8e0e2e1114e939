import { readFile } from "node:fs/promises";
import type { Locator, Page } from "@playwright/test";
import { linkTo } from "../lib/linkFormat";
import { expectAccessible } from "./accessibility";
import { expect, test } from "./fixtures";
import { smallProblem } from "./problems";

const open = (page: Page, state: Record<string, string> = {}) => page.goto(linkTo("landscape", state));
const press = (page: Page, name: string) => page.getByRole("button", { name }).click();
const slider = (page: Page) => page.getByRole("slider", { name: "Penalty" });
const drawnAt = (page: Page, delta: number | string) =>
  expect(page.locator(`[data-delta="${delta}"][data-settled=true]`)).toBeVisible();
const cornerValues = (page: Page) =>
  page.locator(".land-corner").evaluateAll((all) => all.map((corner) => Number(corner.getAttribute("data-value"))));

async function probeRow(page: Page, name: string): Promise<number[]> {
  const cells = await page.getByRole("row", { name }).getByRole("cell").allTextContents();
  return cells.map((text) => Number.parseFloat(text.replace("−", "-")));
}

async function middleOf(locator: Locator): Promise<[number, number]> {
  const box = await locator.boundingBox();
  if (!box) throw new Error("not on the page");
  return [box.x + box.width / 2, box.y + box.height / 2];
}

async function drag(page: Page, from: [number, number], to: [number, number]) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 8 });
  await page.mouse.up();
}

/** The least variance minus return of two long-only assets that both return 6%. */
function twoAssetOptimum(a: number, b: number, correlation: number): number {
  const covariance = correlation * a * b;
  const w = Math.min(Math.max((b * b - covariance) / (a * a + b * b - 2 * covariance), 0), 1);
  return (w * a) ** 2 + 2 * w * (1 - w) * covariance + ((1 - w) * b) ** 2 - 0.06;
}

async function expectCorners(page: Page, volatilityOfC: number) {
  const pairs = [
    twoAssetOptimum(0.2, volatilityOfC, 0.3),
    twoAssetOptimum(0.18, volatilityOfC, 0.2),
    twoAssetOptimum(0.18, 0.2, 0),
  ];
  await expect.poll(() => cornerValues(page)).toEqual(pairs.map((value) => expect.closeTo(value, 12)));
}

test.use({ viewport: { width: 1440, height: 1000 } });

test("the landscape is drawn before the wasm arrives", async ({ page, context }) => {
  await context.route("**/dashqp.wasm*", () => {});
  await page.goto("");
  await expect(page.locator(".land-map .land-bands path")).toHaveCount(18);
  await expectCorners(page, 0.22);
  await expect(page.getByRole("link", { name: "Solve my own problem" })).toBeInViewport();
});

test("the landscape's corners equal the two-asset QPs for every δ", async ({ page }) => {
  await open(page, { volC: "25" });
  for (const delta of [0.1, 0.316, 1, 3.16, 10, 31.6, 100]) {
    await open(page, { volC: "25", delta: String(delta) });
    await drawnAt(page, delta);
    await expectCorners(page, 0.25);
  }
});

test("dragging δ takes the landscape's minimiser from inside to the best corner", async ({ page }) => {
  await open(page);
  await expect(page.getByText("still a blend, but it leans to A + B")).toBeVisible();
  const [x, y] = await middleOf(slider(page));
  await drag(page, [x - 50, y], [x + 250, y]);
  await drawnAt(page, 100);
  await expectCorners(page, 0.22);
  const [lowest, best] = [page.locator(".land-map .land-minimiser circle"), page.locator(".land-best circle")];
  expect(await middleOf(lowest)).toEqual((await middleOf(best)).map((pixel) => expect.closeTo(pixel, 0)));
  await expect(page).toHaveURL(/delta=100/);
  await page.reload();
  await expect(page.getByText("has reached A + B")).toBeVisible();
});

test("the landscape's probe follows a drag, and its terms sum to the gradient", async ({ page }) => {
  await open(page, { delta: "30", maxA: "40" });
  await drawnAt(page, 30);
  const terms = await Promise.all(
    ["Own risk", "Box limit", "Budget", "Return", "Diversification"].map((name) => probeRow(page, name)),
  );
  const sums = [0, 1, 2].map((i) => terms.reduce((sum, row) => sum + (row[i] ?? Number.NaN), 0));
  expect(await probeRow(page, "Gradient")).toEqual(sums.map((sum) => expect.closeTo(sum, 1)));
  const [x, y] = await middleOf(page.locator(".land-best circle"));
  await drag(page, await middleOf(page.getByRole("button", { name: "Probe" })), [x + 20, y + 10]);
  await expect.poll(() => probeRow(page, "Attention")).toEqual([1, 1, 0]);
  expect(await probeRow(page, "Weight")).toEqual([40, 60, 0]);
});

test("the landscape works by keyboard", async ({ page }) => {
  await open(page);
  await slider(page).press("Home");
  await drawnAt(page, 0.1);
  await page.getByRole("button", { name: "Probe" }).press("Shift+ArrowRight");
  await expect.poll(() => probeRow(page, "Attention")).toEqual([0.5, 0.9, 0.6]);
  await page.getByRole("radio", { name: "Probe a point" }).press("ArrowRight");
  const steps = page.getByRole("slider", { name: "Frank-Wolfe step" });
  await steps.press("Home");
  await steps.press("ArrowRight");
  await expect(page.locator(".land-path circle")).toHaveCount(2);
  await expect(page.locator(".land-attention > div")).toHaveText(["A0.683", "B0.683", "C0.633"]);
  await steps.press("End");
  await expect(page.locator(".land-path circle")).toHaveCount(43);
});

test("the landscape's surface turns", async ({ page }) => {
  await open(page, { mode: "surface" });
  test.skip(await page.evaluate(() => !document.createElement("canvas").getContext("webgl2")), "no WebGL here");
  const handle = page.getByRole("button", { name: "Surface" });
  await expect(handle).toBeVisible();
  const pixels = () => page.locator(".land-surface canvas").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const best = () => middleOf(page.locator(".land-best circle"));
  const [x, y] = await middleOf(handle);
  for (const turn of [() => drag(page, [x, y], [x + 60, y]), () => handle.press("ArrowLeft")]) {
    const before = { pixels: await pixels(), best: await best() };
    await turn();
    await expect.poll(best).not.toEqual(before.best);
    expect((await pixels()) === before.pixels).toBe(false);
  }
});

test("without WebGL the landscape stays a map", async ({ page }) => {
  await page.addInitScript(() => {
    HTMLCanvasElement.prototype.getContext = () => null;
  });
  await open(page, { mode: "surface" });
  await expect(page.getByText("3D needs WebGL")).toBeVisible();
  await expect(page.locator(".land-map .land-bands path")).toHaveCount(18);
});

test("with reduced motion the landscape plays as stills", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, { delta: "10" });
  await drawnAt(page, 10);
  const shown = await slider(page).evaluateHandle((input) => {
    const seen = new Set<string | null>();
    new MutationObserver(() => seen.add(input.ariaValueText)).observe(input, { attributeFilter: ["aria-valuetext"] });
    return seen;
  });
  await press(page, "Play");
  await drawnAt(page, 100);
  expect(["15%", "40%", "100%"]).toEqual(expect.arrayContaining(await shown.evaluate((seen) => [...seen])));
});

test("the landscape explains impossible correlations, and hatches what the box bars", async ({ page }) => {
  await open(page, { preset: "box" });
  await expect(page.locator(".land-corner").last()).toContainText("out of reach");
  await expect(page.locator(".land-map .land-hatching")).toBeVisible();
  await press(page, "Edit the numbers");
  await page.getByRole("group", { name: "Most weight" }).getByLabel("C").fill("5");
  await expect(page.getByText("Even all three together")).toBeVisible();
  await page.getByLabel("A, B").fill("0.9");
  await page.getByLabel("A, C").fill("0.9");
  await expect(page.getByRole("alert")).toContainText("B and C must be from 0.62 to 1, not 0.2");
});

test("a bad value in a landscape link is reported, and nothing is drawn in its place", async ({ page }) => {
  for (const [key, value, message] of [
    ["delta", "1e9", "delta: must be from 0.1 to 100"],
    ["preset", "constructor", "preset: must be one of"],
    ["probe", "0.1,0.1", "probe: must be two attentions"],
    ["volA", "<b>", "“<b>” is not a number"],
  ] as const) {
    await open(page, { [key]: value });
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(page.locator(".land-bands path")).toHaveCount(0);
  }
});

test("a landscape slice says why, and keeps names as text", async ({ page }) => {
  const markup = "<img src=x onerror=alert(1)>";
  const buffer = Buffer.from(JSON.stringify({ ...smallProblem, names: ["Calm", markup, "Middling"] }));
  await page.goto("#solve");
  await page.getByRole("radio", { name: "Open a file" }).check();
  await page.locator("input[type=file]").setInputFiles({ name: "small.json", mimeType: "text/plain", buffer });
  await expect(page.getByLabel("Most assets")).toHaveValue("2");
  await page.getByRole("button", { name: "Solve", exact: true }).click();
  await page.getByRole("tab", { name: "How it was found" }).click();
  await page.getByRole("radio", { name: "Rivals" }).check();
  await drawnAt(page, 10);
  // Uncorrelated variances a and b combine to ab/(a + b).
  expect(await cornerValues(page)).toEqual([9 / 10, 36 / 13, 4 / 5].map((value) => expect.closeTo(value, 12)));
  await expect(page.getByText(`${markup} in place of Middling raises the objective by 0.1.`)).toBeVisible();
  await expect(page.locator("main img")).toHaveCount(0);
  await expectAccessible(page, ".land-slice");

  await page.getByLabel("Chosen", { exact: true }).selectOption("Calm");
  await expect(page).toHaveURL(/slice-items=1,3,2/);
  await expect(page.locator(".land-corner").first()).toContainText("2.769");
  const saving = page.waitForEvent("download");
  await page.locator(".land-slice").getByRole("button", { name: "Save as SVG" }).click();
  const saved = await readFile(await (await saving).path(), "utf8");
  expect(saved).toContain("&lt;img");
  expect(saved).not.toContain("<img");
});

for (const [colorScheme, width, state] of [
  ["light", 1440, { volA: "19" }],
  ["dark", 360, { preset: "box", tool: "path", mode: "surface" }],
] as const) {
  test(`the landscape passes axe and fits ${width} px, ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await open(page, state);
    await drawnAt(page, 1);
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });
}
