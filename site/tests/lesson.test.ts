import { deflateSync } from "node:zlib";
import type { Locator, Page } from "@playwright/test";
import { linkTo } from "../lib/linkFormat";
import { expectAccessible } from "./accessibility";
import { expect, test } from "./fixtures";
import {
  bound,
  conditioned,
  filtered,
  greedy,
  marketOf,
  minimise,
  ranked,
  relaxed,
  spectrum,
  valleys,
} from "./lessonArithmetic";
import { openFile } from "./sharing";

const names = ["Airline", "Oil", "Bank", "Insurer", "Grocer", "Tech", "Utility", "Gold"];
const table = [
  [7, 14, -18, 0, 13],
  [7, 11, 18, 6, 12],
  [8, 15, 2, 11, 14],
  [8, 11, 2, 14, 14],
  [7, 14, -7, 3, 12],
  [10, 25, -5, -12, 12],
  [4, 12, 0, -17, 11],
  [2, -7, 10, -11, 12],
];
const market = marketOf(table);
const choices = ranked(market, 3);
const lowest = choices[0]?.objective ?? Number.NaN;
const parts = ["choose", "attention", "filter", "tree", "hard"];

const written = (value: number, digits = 4) => String(Number(value.toPrecision(digits))).replace("-", "−");
const rankOf = (wanted: number[]) => 1 + choices.findIndex(({ items }) => wanted.every((item) => items.includes(item)));
const stepOf = (page: Page, part: string) => page.locator(`#lesson-${part}`);
const findingOf = (step: Locator) => step.locator(".lesson-finding");
const readings = (step: Locator) => step.locator(".lesson-tile span");
const button = (within: Locator | Page, name: string) => within.getByRole("button", { name });

async function open(page: Page, part: string, state: Record<string, string> = {}) {
  await page.goto(linkTo("method", { part, ...state }));
  return stepOf(page, part);
}

/** Opens a file in the Solve view, and goes on to the lesson. */
async function openOwn(page: Page, part: string, content: object | string) {
  await openFile(page, "own", typeof content === "string" ? content : JSON.stringify(content));
  await page.getByRole("navigation").getByRole("link", { name: "How it works" }).click();
  return stepOf(page, part);
}

const eight = { source: "typed", preset: "eight", goal: "tradeoff", k: "3" };
const departuresOf = (page: Page) => page.locator(".lesson-departures");

test("step 1 ranks the reader's choice, made by keyboard, and the greedy one", async ({ page }) => {
  const step = await open(page, "choose");
  await button(step, "Bank").press("Enter");
  await expect(findingOf(step)).toContainText("21 of the 56 choices have Bank");
  for (const name of ["Insurer", "Utility"]) await button(step, name).press("Space");
  const { objective, x } = minimise(market, [2, 3, 6]);
  await expect(findingOf(step)).toContainText(
    `objective is ${written(objective)}, which ranks ${rankOf([2, 3, 6])}th of 56`,
  );
  await expect(button(step, "Utility")).toContainText(`${Math.round(100 * (x[6] ?? 0))}%`);
  const taken = greedy(market, 3);
  const order = taken.map((item) => names[item]).join(", then ");
  await expect(findingOf(step)).toContainText(`${order}, and ranks only ${rankOf(taken)}th`);

  // The address is written a moment after a change.
  const inAddress = (items: number[]) => (url: URL) =>
    decodeURIComponent(url.hash).includes(`picks=${items.map((item) => item + 1).join(",")}`);
  await expect(page).toHaveURL(inAddress([2, 3, 6]));
  await button(step, "Show the best").click();
  await expect(page).toHaveURL(inAddress(choices[0]?.items ?? []));
  await page.reload();
  await expect(findingOf(step)).toContainText(`objective is ${written(lowest)}, which ranks 1st of 56`);
  await expect(step.locator("[aria-pressed=true] b")).toHaveText(choices[0]?.items.map((i) => names[i] ?? "") ?? []);
});

test("step 2 has real choices at its corners, and a lowest point that δ drives to the best", async ({ page }) => {
  const step = await open(page, "attention");
  await expect(step).toContainText("keep Tech and let Gold, Insurer and Oil compete");
  await expect(step.locator("[data-settled=true]")).toBeVisible();
  const items = [1, 3, 5, 7];
  for (const [corner, out] of [7, 3, 1].entries()) {
    const value = Number(await step.locator(".land-corner").nth(corner).getAttribute("data-value"));
    expect(value).toBeCloseTo(minimise(market, items.toSpliced(items.indexOf(out), 1)).objective, 9);
  }
  const delta = 0.01 * spectrum(market, items)[0];
  const lattice = Array.from({ length: 99 }, (_, i) => (i + 1) / 100);
  const height = (gold: number) => relaxed(market, items, [0, 1 - gold, 0, 1, 0, 1, 0, gold], delta).objective;
  const gold = lattice.reduce((a, b) => (height(b) < height(a) ? b : a));
  await expect(readings(step)).toHaveText([gold.toFixed(2), "1.00", (1 - gold).toFixed(2)]);

  await step.getByRole("slider").press("End");
  await expect(readings(step)).toHaveText(["1.00", "1.00", "0.00"]);
  await expect(findingOf(step)).toContainText("has reached Insurer + Gold");
});

test("step 3 follows the filter, which keeps the best until one return is changed", async ({ page }) => {
  const step = await open(page, "filter");
  const shown = (t: number[]) => t.map((attention) => (attention > 3 / 16 ? attention.toFixed(2) : "dropped"));
  await expect(readings(step)).toHaveText(shown(filtered(market, 3, 14)));
  await expect(findingOf(step)).toContainText("20 choices of the 56, and here the best is among them");
  await step.getByRole("slider").fill("5");
  await expect(readings(step)).toHaveText(shown(filtered(market, 3, 5)));

  await step.getByRole("slider").press("End");
  await button(step, "Mislead the filter").click();
  const misleading = marketOf(table.with(3, [7, 11, 2, 14, 14]));
  const t = filtered(misleading, 3, 14);
  await expect(readings(step)).toHaveText(shown(t));
  const lost = ranked(misleading, 3)[0]?.items.filter((item) => shown(t)[item] === "dropped") ?? [];
  expect(lost).toHaveLength(1);
  await expect(findingOf(step)).toContainText(
    `the best needs ${names[lost[0] ?? -1]}. The best that is left ranks 2nd`,
  );
});

test("misleading the filter leaves the problem and a finished proof as they were", async ({ page }) => {
  const tree = await open(page, "tree");
  await prove(tree);
  const proof = await findingOf(tree).innerText();
  const filter = stepOf(page, "filter");
  await button(filter, "Mislead the filter").click();
  await expect(findingOf(filter)).toContainText("ranks 2nd");
  await page.reload();
  await expect(findingOf(filter)).toContainText("ranks 2nd");
  await expect(findingOf(tree)).toHaveText(proof, { useInnerText: true });
  await expect(page.locator(".problem-line b")).toHaveText("Eight assets");
  await button(filter, "Put it back").click();
  await expect(findingOf(filter)).toContainText("the best is among them");
});

test("step 4 opens on three relaxations, whose convex ones bound step 2's corners", async ({ page }) => {
  const step = await open(page, "tree");
  const panels = step.locator("[data-settled=true] [data-lowest]");
  await expect(panels).toHaveCount(3);
  const lowests = await panels.evaluateAll((all) => all.map((panel) => Number(panel.getAttribute("data-lowest"))));
  const [, bigM = Number.NaN, perspective = Number.NaN] = lowests;
  // With no penalty, and bounds that do not bind, all four items are free to have weight.
  expect(bigM).toBeCloseTo(minimise(market, [1, 3, 5, 7]).objective, 7);
  expect(perspective).toBeGreaterThan(bigM);
  expect(perspective).toBeLessThanOrEqual(lowest);
});

test("step 4 bounds each part, and any order of splits proves the same choice", async ({ page }) => {
  test.slow();
  const step = await open(page, "tree");
  const finding = findingOf(step);
  await expect(finding).toContainText(`the filter left: Insurer, Tech and Gold, at ${written(lowest)}`);
  await expect(finding).toContainText(`line, is ${written(bound(market, 3))}. Still in play: 56 of`);
  await button(step, "Gold").press("Enter");
  // The 35 choices without Gold fall away.
  expect(bound(market, 3, [], [7])).toBeGreaterThan(lowest);
  await expect(finding).toContainText(`line, is ${written(bound(market, 3, [7]))}. Still in play: 21 of`);

  for (const press of [button(step, "Split for me"), step.locator(".lesson-tile[data-faded=false]").last()]) {
    await button(step, "Restart").click();
    await expect(step.locator(".tree-key").first()).toHaveText("Open 1");
    for (let splits = 1; !(await finding.innerText()).includes("Proven"); splits++) {
      await press.click();
      await expect(step.locator(".tree-key").first()).toHaveText(`Split ${splits}`);
    }
    await expect(finding).toContainText(`beats Insurer, Tech and Gold, at ${written(lowest)}`);
    await expect(step.locator(".lesson-dot[data-live=true]")).toHaveCount(0);
  }
});

test("step 4 finds the best choice where the filter has lost it", async ({ page }) => {
  const edited = table.with(3, [7, 11, 2, 14, 14]);
  const [best, second] = ranked(marketOf(edited), 3).map(({ objective }) => written(objective));
  const step = await open(page, "tree", { numbers: edited.flat().join("_") });
  await expect(findingOf(stepOf(page, "filter"))).toContainText("The best that is left ranks 2nd");
  await expect(findingOf(step)).toContainText(`at ${second}. The lowest bound`);
  await prove(step);
  await expect(findingOf(step)).toContainText(`beats Insurer, Tech and Gold, at ${best}`);
});

test("step 5 gives the valleys and the gap at the problem's own κ, and at others", async ({ page }) => {
  const step = await open(page, "hard");
  const [least, most] = spectrum(market);
  await expect(findingOf(step)).toContainText(`κ = ${written(most / least, 3)}, this problem’s own`);
  await expect(findingOf(step)).toContainText(`bound is ${written(lowest - bound(market, 3), 2)}.`);
  for (const kappa of [10, 100]) {
    await open(page, "hard", { kappa: String(kappa) });
    const other = conditioned(market, kappa);
    const best = ranked(other, 3)[0]?.objective ?? Number.NaN;
    await expect(findingOf(step)).toContainText(
      `${written(best)}, and the gap down to the first bound is ${written(best - bound(other, 3), 2)}.`,
    );
  }
  expect(valleys(conditioned(market, 100), 3)).toBe(1);
  await expect(step).toContainText("One bowl: from any of the 56");
  await step.getByRole("slider").press("Home");
  await expect(findingOf(step)).toContainText(/At κ\s=\s1 the.*would need \d/);
});

test("step 5 counts the traps of a problem that has some", async ({ page }) => {
  // Each asset hedges one other, and no single swap leads from one such pair to the next.
  const pairs = [20, -20].flatMap((risk) => [0, 1, 2].map((i) => [5 + i, 0, 0, 0, 5].with(1 + i, risk)));
  const step = await openOwn(page, "hard", { ...marketOf(pairs), k: 2, budget: 1 });
  expect(valleys(marketOf(pairs), 2)).toBe(3);
  await expect(step).toContainText("3 valleys.");
});

test("step 5 has a larger problem of its own, whose traps join as κ falls", async ({ page }) => {
  const step = await open(page, "hard");
  await button(step, "Try 5 of 16").click();
  await expect(step).toContainText(/\d\d valleys\. From .* of the 4,368 choices/);
  await step.getByRole("slider").press("Home");
  await expect(step).toContainText("One bowl: from any of the 4,368");
  await expect(stepOf(page, "choose")).toContainText("All 56 choices");
  await button(step, "Back to the lesson’s problem").click();
  await expect(findingOf(step)).toContainText("this problem’s own");
});

test("an offset counts once in a bound, as it does in an answer", async ({ page }) => {
  const step = await openOwn(page, "tree", { ...market, k: 3, budget: 1, offset: 0.1 });
  const [answer, floor] = [lowest, bound(market, 3)].map((objective) => written(objective + 0.1));
  await expect(findingOf(step)).toContainText(`at ${answer}. The lowest bound, the orange line, is ${floor}.`);
});

test("the lesson follows an edit, and marks the last problem that made sense", async ({ page }) => {
  const step = await open(page, "choose", { picks: "1,3,7", splits: "8,8,2" });
  await button(page, "Edit the numbers").click();
  await page.getByLabel("Most assets, k").fill("2");
  await page.getByLabel("Return of Bank").fill("12");
  const { objective } = minimise(marketOf(table.with(2, [12, 15, 2, 11, 14])), [2, 6]);
  await expect(findingOf(step)).toContainText(new RegExp(`is ${written(objective)}, which ranks \\w+ of 28`));
  await expect(page.locator(".lesson-step[aria-busy=true]")).toHaveCount(0);
  await expect(page.getByRole("alert")).toHaveCount(0);
  await page.getByLabel("Own risk of Gold").fill("much");
  await expect(page.getByRole("alert")).toContainText("“much” is not a number");
  await expect(findingOf(step)).toContainText(written(objective));
  await expect(page.locator(".lesson-step[aria-busy=true]")).toHaveCount(parts.length);
});

const variances = Array.from({ length: 12 }, (_, i) => i + 1);
const independent = {
  names: [..."<BCDEFGHIJKL"],
  sigma: variances.map((variance, i) => variances.map((_, j) => (i === j ? variance : 0))),
  ...{ mu: variances.map(() => 0), k: 3, budget: 1, lower: 0 },
};

test("an opened file outlasts a reload, and the lesson admits that greed succeeds", async ({ page, context }) => {
  const step = await openOwn(page, "choose", independent);
  await expect(departuresOf(page)).toContainText("10 of the 12 assets: those of the answer and the first of the rest");
  for (const tile of [0, 1, 3]) await step.locator(".lesson-tile").nth(tile).click();
  await expect(page).toHaveURL(/picks=\d+,\d+,\d+/);
  await page.reload();
  // Independent items have the variance 1/Σ(1/σ²).
  await expect(findingOf(step)).toContainText(
    `${written(4 / 7)}, which ranks 2nd of 120. The lowest is ${written(6 / 11)}`,
  );
  await expect(findingOf(step)).toContainText("<, then B, then C. Here that happens to be a best choice");
  await expect(findingOf(stepOf(page, "hard"))).toContainText("At κ = 10, that of these 10 assets");

  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await button(step, "Link to this step").click();
  await expect(page.getByText("Link copied, without your data")).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toMatch(/source=file.*k=3/);
  expect(link).not.toMatch(/[?&](data|file)=/);
});

test("a released link's data opens with the link's k and the data's own bounds", async ({ page }) => {
  const packed = deflateSync(JSON.stringify({ version: 1, ...market, names, k: 2, budget: 1 })).toString("base64url");
  const step = await open(page, "choose", { data: packed, picks: "3,4,7" });
  await expect(findingOf(step)).toContainText(`is ${written(minimise(market, [2, 3, 6]).objective)}, which ranks`);
  await expect(page.locator(".lesson .notice")).toHaveCount(0);
});

test("a cap that no item meets alone stops the greedy way", async ({ page }) => {
  const step = await openOwn(page, "choose", { ...independent, upper: 0.4 });
  for (const tile of [0, 1, 2]) await step.locator(".lesson-tile").nth(tile).click();
  // The first is at its cap, and the others share the rest: 0.4² + 0.6²/(1/2 + 1/3).
  await expect(findingOf(step)).toContainText(/is 0.592, which ranks 1st.*cannot even begin/);
});

test("the answer's items are shown, wherever they lie in a large problem", async ({ page }) => {
  const sigma = independent.sigma.toReversed().map((row) => row.toReversed());
  const step = await openOwn(page, "tree", { ...independent, sigma });
  await prove(step);
  await expect(findingOf(step)).toContainText(`beats J, K and L, at ${written(6 / 11)}`);
});

test("a problem that is too large is cut, and the lesson says how", async ({ page }) => {
  await open(page, "choose", { source: "generated", p: "40", k: "12", minBuy: "1%", maxGross: "2" });
  await expect(departuresOf(page)).toContainText(
    /first 10 of the 40 assets. It picks 5, since picking 12 of 10.*leaves out “Minimum if held” and “Gross exposure”/,
  );
  await expect(stepOf(page, "choose")).toContainText("All 252 choices");
});

test("held and excluded items are in every choice, and in none", async ({ page }) => {
  const step = await open(page, "tree", { ...eight, hold: '["Utility"]', exclude: '["Oil"]', picks: "1,2,3" });
  const allowed = choices.filter(({ items }) => items.includes(6) && !items.includes(1));
  await prove(step);
  await expect(findingOf(step)).toContainText(
    new RegExp(`none of the 15 choices .*at ${written(allowed[0]?.objective ?? 0)}`),
  );
  await expect(findingOf(stepOf(page, "choose"))).toContainText(
    `is ${written(minimise(market, [0, 2, 6]).objective)},`,
  );
});

for (const [name, state, best] of [
  // The variance of two items with no covariance is σ₁²σ₂²/(σ₁² + σ₂²).
  [
    "2 of 3",
    { source: "typed", preset: "rivals", goal: "risk", k: "2" },
    `A and B, at ${written(360 / Math.hypot(18, 20))}%`,
  ],
  ["1 of 8", { ...eight, k: "1" }, `, at ${written(ranked(market, 1)[0]?.objective ?? 0)}`],
] as const) {
  test(`${name} makes a lesson`, async ({ page }) => {
    const step = await open(page, "tree", state);
    await prove(step);
    await expect(findingOf(step)).toContainText(best);
    await expect(findingOf(stepOf(page, "hard"))).toContainText(/would need \d/);
    await expect(page.locator(".lesson .notice")).toHaveCount(0);
  });
}

test("a regression is taught in its RSS and its own coefficients", async ({ page }) => {
  // y = 10a + e, where e = (1, −1, −1, 1, 0) has the sum 0 and no product with a.
  const typed = "y,a,b,c;11,1,2,1;19,2,1,1;29,3,5,0;41,4,3,2;50,5,4,7";
  const state = {
    source: "typed",
    terms: "table",
    typed,
    goal: "predict",
    read: '{"target":"y"}',
    lower: "",
    upper: "",
  };
  const step = await open(page, "choose", { ...state, k: "1", picks: "1" });
  await expect(findingOf(step)).toContainText("RSS is 4, which ranks 1st of 3");
  await expect(readings(step).first()).toHaveText("10");
});

test("plain numbers stand for no risk and no return", async ({ page }) => {
  await open(page, "choose", { source: "typed", preset: "blackboard", goal: "tradeoff", k: "3", picks: "1,2,3" });
  await expect(findingOf(stepOf(page, "hard"))).toContainText(/would need \d/);
  for (const summary of await page.locator(".lesson-step summary").all()) await summary.press("Enter");
  for (const part of parts) await expect(stepOf(page, part)).not.toContainText(/risk|return|volatil|varian|score/i);
});

test("a problem that makes no lesson says why, and offers the eight assets", async ({ page }) => {
  await open(page, "choose", { ...eight, upper: "0.3" });
  await expect(departuresOf(page)).toContainText("No 3 of these assets can meet the limits");
  await expect(page.locator(".lesson-step")).toHaveCount(0);
  await open(page, "choose", { source: "typed", preset: "rivals", k: "1", exclude: '["C"]' });
  await expect(departuresOf(page)).toContainText("needs 3 assets that can be in or out, and this problem has 2");
  await button(page, "Open the eight assets").click();
  await expect(stepOf(page, "choose")).toContainText("All 56 choices");
});

const withMeans = `,Bonds,Stocks,Gold,Property,Cash
Bonds,0.0036,0.0018,0.0006,0.0012,0.0001
Stocks,0.0018,0.04,-0.003,0.018,0
Gold,0.0006,-0.003,0.0225,0.001,0
Property,0.0012,0.018,0.001,0.0324,0
Cash,0.0001,0,0,0,0.0004
mean,0.03,0.08,0.04,0.07,0.01`;

/** MixFund is half Shares and half Property. */
const singular = `,Shares,Property,Gold,Oil,Wheat,MixFund
Shares,0.04,0.006,0.004,0.002,0.005,0.023
Property,0.006,0.05,0.003,0.004,0.002,0.028
Gold,0.004,0.003,0.045,0.006,0.001,0.0035
Oil,0.002,0.004,0.006,0.06,0.004,0.003
Wheat,0.005,0.002,0.001,0.004,0.055,0.0035
MixFund,0.023,0.028,0.0035,0.003,0.0035,0.0255`;

/** Presses “Split for me” until there is a proof, and counts the presses. */
async function prove(step: Locator): Promise<number> {
  await expect(step).toHaveAttribute("aria-busy", "false");
  let splits = 0;
  while (!(await findingOf(step).innerText()).includes("Proven")) {
    await button(step, "Split for me").click();
    await expect(step.locator(".tree-key").first()).toHaveText(`Split ${++splits}`);
  }
  return splits;
}

test("a table's means count only where the goal gives them weight", async ({ page }) => {
  const step = await openOwn(page, "tree", withMeans);
  await expect(stepOf(page, "choose")).toContainText(/lowest volatility\. That part/);
  await expect(findingOf(step)).toContainText(/Cash, at 1\.\d+%/);
  // A link that was made for a file applies to the one that is open.
  await open(page, "tree", { source: "file", k: "3", lower: "0", returnWeight: "1" });
  await expect(stepOf(page, "choose")).toContainText("lowest objective, which is variance less return");
  await prove(step);
  await expect(findingOf(step)).toContainText(/beats Stocks, Gold and Property, at −0\.050(2[5-9]|3[0-4]?)\./);
});

test("a singular Σ is proven only once its bounds have closed", async ({ page }) => {
  await openOwn(page, "tree", singular);
  const step = await open(page, "tree", { source: "file", k: "3", lower: "", upper: "" });
  // These are the roots of the variances 0.01277 and 0.01444.
  await expect(findingOf(step)).toContainText(/is 11.3%. Still in play: 20 of.*Σ is singular/);
  await expect(findingOf(stepOf(page, "hard"))).toContainText("κ = ∞, this problem’s own");
  expect(await prove(step)).toBeGreaterThan(0);
  await expect(findingOf(step)).toContainText("at 12.01%.");
});

test("perfect hedges tie, whatever rounding leaves of them", async ({ page }) => {
  const exposures = [0.3, -0.7, 0.11, -0.13, 0.9];
  const step = await openOwn(page, "choose", {
    sigma: exposures.map((a) => exposures.map((b) => a * b)),
    mu: [0, 0, 0, 0, 0],
    k: 3,
    budget: 1,
  });
  await expect(findingOf(stepOf(page, "tree"))).toContainText(/none of the 10 choices beats .*, at 0\./);
  for (const tile of [0, 1, 2, 3, 4]) {
    await step.locator(".lesson-tile").nth(tile).click();
    if (tile >= 2) await expect(findingOf(step)).toContainText("is 0, which ranks 1st of 10");
  }
});

test("a lowest point between two corners is not said to lean to either", async ({ page }) => {
  // The first two are both at their caps, and so get the same attention.
  const sigma = [1, 2, 3, 9, 9].map((variance, i) => [0, 0, 0, 0, 0].with(i, variance));
  const step = await openOwn(page, "attention", {
    sigma,
    mu: [0, 0, 0, 0, 0],
    k: 3,
    budget: 1,
    lower: 0,
    upper: [0.1, 0.1, 0.1, 0.45, 0.45],
  });
  await expect(findingOf(step)).toContainText(/as near to (#2 \+ #4 as to #1 \+ #4|#1 \+ #4 as to #2 \+ #4)/);
});

test("a handle that makes no sense is named in its own step, and picks or splits that do not fit are passed over", async ({
  page,
}) => {
  await open(page, "choose", { picks: "9", delta: "0", splits: "1,1,1", kappa: "0" });
  for (const [part, key] of Object.entries({ attention: "delta", hard: "condition" })) {
    await expect(stepOf(page, part).getByRole("alert")).toContainText(key);
    await button(stepOf(page, part), "Start afresh").click();
  }
  await expect(page.getByRole("alert")).toHaveCount(0);
});

for (const [colorScheme, viewport] of [
  ["light", { width: 1366, height: 768 }],
  ["dark", { width: 390, height: 844 }],
] as const) {
  test.describe(`at ${viewport.width} px in ${colorScheme}`, () => {
    test.use({ colorScheme, viewport, permissions: ["clipboard-read", "clipboard-write"] });

    test("each step's link opens on its figure, and embeds it alone", async ({ page }) => {
      for (const part of parts) {
        await page.goto("about:blank");
        const step = await open(page, part);
        await expect(findingOf(stepOf(page, "hard"))).toContainText(/would need \d/);
        await expect(step.getByRole("heading").first()).toBeInViewport();
        await expect(step.locator("figure").first()).toBeInViewport({ ratio: 0.5 });
        await button(step, "Link to this step").click();
        await page.getByRole("button", { name: "Copy this embed code" }).click();
        await expect(page.getByText("Embed code copied")).toBeVisible();
        const code = await page.evaluate(() => navigator.clipboard.readText());
        await page.goto(/src="(.*?)"/.exec(code)?.[1]?.replaceAll("&amp;", "&") ?? "");
        await expect(page.locator(".lesson-step")).toHaveId(`lesson-${part}`);
      }
    });

    test("the whole lesson is accessible, with its mathematics open", async ({ page }) => {
      await open(page, "choose", { picks: "1,2,3", splits: "8", step: "3" });
      await expect(findingOf(stepOf(page, "hard"))).toContainText(/would need \d/);
      for (const summary of await page.locator(".lesson-step summary").all()) await summary.press("Enter");
      for (const part of parts) await expect(stepOf(page, part).locator("math").first()).toBeVisible();
      await expectAccessible(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
    });
  });
}
