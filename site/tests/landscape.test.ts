import type { Locator, Page } from "@playwright/test";
import { linkTo } from "../lib/linkFormat";
import { expectAccessible } from "./accessibility";
import { expect, test } from "./fixtures";
import { smallProblem } from "./problems";
import { choose, goTo, openProblem, savedBy } from "./sharing";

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
  await expect(page.getByText("A, B and C are three assets")).toBeInViewport();
  await expect(page.getByRole("row", { name: "Gradient" })).toHaveCount(0);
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
  await choose(page, "Probe a point");
  await expect(page.getByRole("row", { name: "Gradient" })).toBeVisible();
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
  await page.getByRole("radio", { name: "Corners" }).press("ArrowRight");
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

test("the landscape hatches what the box bars", async ({ page }) => {
  await open(page, { preset: "box" });
  await expect(page.locator(".land-corner").last()).toContainText("out of reach");
  await expect(page.locator(".land-map .land-hatching")).toBeVisible();
  await open(page, { preset: "box", maxC: "5" });
  await expect(page.getByText("Even all three together")).toBeVisible();
});

test("a bad value in a landscape link is reported, and nothing is drawn in its place", async ({ page }) => {
  for (const [key, value, message] of [
    ["delta", "1e9", "delta: must be from 0.1 to 100"],
    ["choice", "1,x", "choice: must be some whole numbers"],
    ["items", "1,2", "items: must be 3 whole numbers"],
    ["probe", "0.1,0.1", "probe: must be two attentions"],
    ["show", "constructor", "show: must be one of"],
  ] as const) {
    await open(page, { [key]: value });
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(page.locator(".land-bands path")).toHaveCount(0);
  }
});

/** Uncorrelated items with these variances, of which a choice has the variance 1/Σ(1/v). */
const variances = [1, 2, 3, 4, 5, 6, 7, 8];
const varianceOf = (...items: number[]) => 1 / items.reduce((sum, item) => sum + 1 / item, 0);
const uncorrelated = (k: number, names: string[]) => ({
  ...{ ...smallProblem, k, names, mu: names.map(() => 0) },
  sigma: names.map((_, i) => names.map((_, j) => (i === j ? variances[i] : 0))),
});
const letters = [..."ABCDEFGH"];

async function openOwn(page: Page, problem: object) {
  await page.goto("#solve");
  await openProblem(page, "own.json", problem);
  await goTo(page, "Landscape");
}

const expectFirstCorners = (page: Page, ...values: number[]) =>
  expect
    .poll(async () => (await cornerValues(page)).slice(0, values.length))
    .toEqual(values.map((value) => expect.closeTo(value, 12)));

test("the ground rings the answer with its closest rivals, and can be walked", async ({ page }) => {
  await openOwn(page, uncorrelated(3, letters));
  await expect(
    page.getByText("Its closest rival by one swap, with D in place of C, raises that to 0.5714."),
  ).toBeVisible();
  const ring = [varianceOf(1, 2, 4), varianceOf(1, 2, 5), varianceOf(1, 3, 5), varianceOf(1, 3, 6)];
  await expectFirstCorners(page, varianceOf(1, 2, 3), ...ring, varianceOf(2, 3, 6), varianceOf(2, 3, 4));
  await expect(page.getByRole("img", { name: "the answer: 0.5455; D for C: 0.5714" })).toBeVisible();

  await page.getByRole("button", { name: "Walk to F for A" }).press("Enter");
  await expect(page).toHaveURL(/choice=2,3,6/);
  await expect(page.getByText("The best swap, A in place of F, brings it down to 0.5455.")).toBeVisible();
  await expect(page.locator(".land-walk:focus")).toHaveCount(1);
  await page.goBack();
  await expectFirstCorners(page, varianceOf(1, 2, 3));
  await page.getByRole("button", { name: "Walk to D for C" }).locator("span").click();
  await expectFirstCorners(page, varianceOf(1, 2, 4), varianceOf(1, 2, 3));
  await press(page, "Back to the answer");

  await page.getByRole("combobox", { name: "Why not another asset?" }).fill("H");
  await page.keyboard.press("Enter");
  await expectFirstCorners(page, varianceOf(1, 2, 3), varianceOf(1, 2, 8));
  await expect(page.getByText("H in place of C")).toBeVisible();
});

test("the probe crosses from face to face, and the ground is continuous there", async ({ page }) => {
  const valueAt = async (face: string, probe: string) => {
    await open(page, { preset: "eight", delta: "30", face, probe });
    await page.reload();
    return page.locator(".land-tools .land-reading").textContent();
  };
  // The middle of the edge from the centre to the second rival.
  expect(await valueAt("2", "0.5,0.5")).toBe(await valueAt("1", "0.5,1"));
  await page.getByRole("button", { name: "Probe" }).press("Shift+ArrowDown");
  await expect(page).toHaveURL(/face=2/);
});

test("two of four is a whole octahedron, and a regression speaks of RSS and coefficients", async ({ page }) => {
  await open(page, { preset: "marks", probe: "1,0" });
  await expect(page.getByText("The ground between all six choices")).toBeVisible();
  expect(new Set(await cornerValues(page)).size).toBe(6);
  // Least squares of the mark on Study and Lectures, by the normal equations.
  const centred = (values: number[]) => values.map((value) => value - values.reduce((a, b) => a + b) / values.length);
  const dot = (a: number[], b: number[]) => a.reduce((sum, value, i) => sum + value * (b[i] ?? 0), 0);
  const mark = centred([52, 61, 70, 48, 83, 66, 74, 58, 79, 63]);
  const study = centred([4, 6, 9, 5, 11, 6, 12, 3, 10, 8]);
  const lectures = centred([12, 11, 18, 10, 17, 16, 15, 14, 20, 9]);
  const [ss, sl, ll] = [dot(study, study), dot(study, lectures), dot(lectures, lectures)];
  const ofLectures = (ss * dot(lectures, mark) - sl * dot(study, mark)) / (ss * ll - sl * sl);
  const ofStudy = (dot(study, mark) - sl * ofLectures) / ss;
  const rss = dot(mark, mark) - ofStudy * dot(study, mark) - ofLectures * dot(lectures, mark);
  await expect(page.getByText("RSS at the ring")).toContainText(rss.toPrecision(6));
  await expect(page.locator(".land-corner").nth(1)).toContainText(rss.toPrecision(4));
  expect(await probeRow(page, "Coefficient")).toContain(Number(ofLectures.toPrecision(3)));
  await expect(page.locator(".land-frame")).not.toContainText(/Weight|Diversification|asset/);
});

test("three items can be named for one triangle, and a choice that does not fit is reported", async ({ page }) => {
  await open(page, { preset: "eight", items: "4,8,2" });
  await expect(page.getByText("Why this one and not that one")).toBeVisible();
  await expect(page.locator(".land-corner")).toContainText([/Oil.*Gold/, /Oil.*Insurer/, /Insurer.*Gold.*best/]);
  await open(page, { preset: "eight", choice: "1,2,99" });
  await expect(page.getByText("The choice in the address does not fit")).toBeVisible();
  await expect(page.getByText("The centre is the answer")).toBeVisible();
});

test("the ground is drawn among 3,000 items", async ({ page }) => {
  await open(page, { source: "generated", p: "3000", k: "20", timeLimit: "1", choice: "1,2,3,4,5,6,7,8,9,10,11,3000" });
  await expect(page.getByText(/The best swap, asset \d+ in place of \d+, brings it down/)).toBeVisible({
    timeout: 40_000,
  });
  await expect(page.getByText("The centre uses 12 of its 20 places")).toBeVisible();
  await expect(page.locator(".land-map .land-bands path")).toHaveCount(18, { timeout: 20_000 });
});

test("only a convex relaxation that reaches a corner is called a proof, and only of what is shown", async ({
  page,
}) => {
  await open(page, { show: "relaxations" });
  const panels = page.locator(".land-panels > div");
  await expect(panels).toContainText(["proves nothing", "flat plain", "proves that no choice beats A + B"]);
  const [dash = 0, bigM = 0, perspective] = await panels.evaluateAll((all) =>
    all.map((one) => Number(one.dataset.lowest)),
  );
  expect(perspective).toBeCloseTo(twoAssetOptimum(0.18, 0.2, 0), 12);
  expect(bigM).toBeLessThan(dash);
  const saved = String(await savedBy(page.locator(".land-further").getByRole("button", { name: "Save as SVG" })));
  expect(saved).toContain("Perspective");
  const png = await savedBy(page.locator(".land-further").getByRole("button", { name: "Save as PNG" }));
  expect(png.toString("latin1", 1, 4)).toBe("PNG");

  await open(page, { preset: "eight", show: "relaxations" });
  await expect(panels.last()).toContainText("no choice on this ground");
});

for (const [k, count] of [
  [3, 8],
  [2, 4],
  [2, 6],
  [2, 3],
] as const) {
  test(`the long names of ${k} of ${count} stay text, and their labels never overprint`, async ({ page }) => {
    await page.setViewportSize({ width: 390, height: 800 });
    const names = letters.slice(0, count).map((letter) => `<img src=x> World Wide Mining ${letter}`);
    await openOwn(page, uncorrelated(k, names));
    await expect(
      page.getByRole("img", { name: "Mining A" }).or(page.getByRole("img", { name: "Mining D" })),
    ).toBeVisible();
    await drawnAt(page, 1);
    const clashes = () =>
      page.locator(".land-label").evaluateAll((labels) => {
        const boxes = labels.map((label) => label.getBoundingClientRect());
        const meet = (a: DOMRect, b: DOMRect) =>
          a.left < b.right && b.left < a.right && a.top < b.bottom - 2 && b.top < a.bottom - 2;
        return boxes.filter((a) => a.left < 0 || a.right > innerWidth || boxes.some((b) => a !== b && meet(a, b)))
          .length;
      });
    expect(await clashes()).toBe(0);
    await expect(page.locator("main img")).toHaveCount(0);
    const saved = String(await savedBy(page.locator(".land-main").getByRole("button", { name: "Save as SVG" })));
    expect(saved).toContain("&lt;img");
    expect(saved).not.toContain("<img");

    test.skip(await page.evaluate(() => !document.createElement("canvas").getContext("webgl2")), "no WebGL here");
    await choose(page, "3D");
    for (let turn = 0; turn < 12; turn++) {
      await page.getByRole("button", { name: "Surface" }).press(turn % 3 === 2 ? "ArrowUp" : "ArrowLeft");
      expect(await clashes()).toBe(0);
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
}

for (const [colorScheme, width, state] of [
  ["light", 1440, { volA: "19" }],
  ["light", 360, { preset: "eight", show: "relaxations", probe: "0.5,0.7" }],
  ["dark", 1440, { preset: "marks", mode: "surface" }],
  ["dark", 360, { preset: "box", tool: "path", mode: "surface" }],
] as const) {
  test(`the landscape passes axe and fits ${width} px, ${colorScheme}, with ${Object.keys(state)}`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await open(page, state);
    await drawnAt(page, 1);
    await expect(page.locator(".land-further .land-minimiser circle").first()).toBeVisible();
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });
}
