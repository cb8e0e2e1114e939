// People's journeys from their own file to an answer.

import type { Page } from "@playwright/test";
import { linkTo } from "../lib/linkFormat";
import { expectAccessible } from "./accessibility";
import { expect, test } from "./fixtures";
import { smallProblem } from "./problems";
import {
  addRule,
  asReceiver,
  choose,
  copyLink,
  field,
  figure,
  openFile,
  openTab,
  press,
  provenAnswer,
  report,
  savedBy,
  solve,
  unfold,
} from "./sharing";
import { sprawling, swollen, workbook } from "./workbooks";

const understood = (page: Page) => page.getByRole("region", { name: "What was read" });
const select = (page: Page, name: string) => page.getByRole("combobox", { name, exact: true });
const fact = (page: Page, name: string) => page.locator(".facts div", { hasText: name }).locator("dd:visible").first();
const csv = (rows: unknown[][]) => rows.map((row) => row.join(",")).join("\n");

async function expectAccessibleOnPhone(page: Page) {
  await page.setViewportSize({ width: 360, height: 2400 });
  await expectAccessible(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
}

async function addName(page: Page, limit: string, typed: string) {
  await addRule(page, limit);
  await page.keyboard.type(typed);
  await page.keyboard.press("Enter");
}

const markup = "=<img src=x onerror=alert(1)>";

/** Monthly returns of 1% ± a size, in patterns that are uncorrelated over any eight months. Young starts late. */
function monthlyPrices(): string {
  const assets = [
    { name: "Calm", size: 0.01, beat: 1 },
    { name: markup, size: 0.02, beat: 2 },
    { name: "Wild", size: 0.04, beat: 4 },
  ];
  const prices = assets.map(() => 100);
  const rows = Array.from({ length: 25 }, (_, month) => {
    for (const [i, { size, beat }] of assets.entries()) {
      prices[i] = (prices[i] ?? 0) * (1.01 + (month & beat ? size : -size));
    }
    const date = new Date(Date.UTC(2020, month + 1, 0)).toISOString().slice(0, 10);
    return [date, ...prices, month < 16 ? "" : 50 + (month % 3)];
  });
  return csv([["Date", ...assets.map(({ name }) => name), "Young"], ...rows]);
}

test("prices become a portfolio, a CSV file and links that keep their meaning", async ({ page, browser }) => {
  await openFile(page, "prices.csv", monthlyPrices());
  await expect(fact(page, "Returns")).toHaveText("8");
  await expect(fact(page, "Frequency")).toHaveText("Monthly");
  await expect(understood(page).locator(".notice")).toHaveCount(0);
  await expectAccessibleOnPhone(page);
  await press(page, "Drop Young and regain 16 rows");
  await expect(fact(page, "Returns")).toHaveText("24");
  await unfold(page, "Method");
  await select(page, "Covariance estimator").selectOption("Sample");
  await expect(fact(page, "Shrinkage")).toHaveCount(0);

  await field(page, "Most assets, k").fill("2");
  await solve(page);
  // Weights go as 1/variance, so 4 to 1. A year's variance is 12 · 24/23 · 0.8 · 0.01².
  expect(await provenAnswer(page)).toMatchObject({ names: ["Calm", markup], weights: ["80.00%", "20.00%"] });
  await expect(figure(page, "Return a year")).toHaveText("12.00%");
  await expect(figure(page, "Volatility a year")).toHaveText("3.17%");
  await expect(report(page)).toContainText("In-sample");
  await expect(page.locator("main img")).toHaveCount(0);
  await openTab(page, "Download");
  const saved = String(await savedBy(report(page).getByRole("button", { name: /CSV/ })));
  expect(saved).toMatch(/Calm,0\.(8|79999)/);
  expect(saved).toContain(`'${markup}`);

  await addName(page, "Exclude", "img");
  await solve(page);
  await expect(page.locator(".weights tbody th")).toHaveText(["Calm", "Wild"]);
  const look = async (at: Page) => [await provenAnswer(at), await figure(at, "Volatility a year").textContent()];
  const seen = await look(page);
  for (const option of ["Settings and data", "Only the 2 selected assets"]) {
    expect(await asReceiver(browser, await copyLink(page, option), look), option).toEqual(seen);
    await page.keyboard.press("Escape");
  }
  const withOwnFile = async (other: Page) => {
    await expect(other.getByText("holds the settings but not the file")).toBeVisible();
    const buffer = Buffer.from(monthlyPrices());
    await other.locator("input[type=file]").setInputFiles({ name: "p.csv", mimeType: "text/csv", buffer });
    await expect(understood(other)).toContainText("Prices of 3 assets");
    await solve(other);
    return look(other);
  };
  expect(await asReceiver(browser, page.url(), withOwnFile)).toEqual(seen);
});

test("a perfect tracker has no error on its returns, and a link claims only the estimate", async ({
  page,
  browser,
}) => {
  const rows = Array.from({ length: 24 }, (_, month) => {
    const [a, b, c] = [1, 2, 3].map((beat) => 0.01 * beat * Math.sin(beat * month)) as [number, number, number];
    return [new Date(Date.UTC(2020, month + 1, 0)).toISOString().slice(0, 10), a, b, c, (a + b) / 2];
  });
  await openFile(page, "returns.csv", csv([["Date", "A", "B", "C", "Index"], ...rows]));
  await choose(page, "Track an index");
  await select(page, "Index to track").selectOption("Index");
  await expect(fact(page, "Assets")).toHaveText("3");
  await field(page, "Most assets, k").fill("2");
  await solve(page);
  const answer = await provenAnswer(page);
  await expect(figure(page, "Tracking error a year")).toHaveText("0.00%");
  await expect(page.locator(".key-figures dt").first()).toHaveText("Estimated tracking error");
  await expectAccessibleOnPhone(page);
  await asReceiver(browser, await copyLink(page, "Settings and data"), async (at) => {
    expect(await provenAnswer(at)).toEqual(answer);
    await expect(figure(at, "Estimated tracking error a year")).toHaveText(/^[1-9]/);
    await expect(report(at)).not.toContainText(/in-sample/i);
  });
});

test("a table becomes its best predictors, in its own units", async ({ page, browser }) => {
  // The signs are orthogonal, so the fit is known: what is left over is ±1 in each of 16 rows.
  const rows = Array.from({ length: 16 }, (_, row) => {
    const sign = (beat: number) => (row & beat ? 1 : -1);
    const [area, site] = [500 + 100 * sign(1), row & 2 ? "south" : "north"];
    return [area, site, 3 + sign(4), 7 + 0.05 * area + (site === "south" ? 6 : 0) + sign(8)];
  });
  await openFile(page, "plots.csv", csv([["area", "site", "noise", "yield"], ...rows, [400, "north", "NA", 30]]));
  await choose(page, "Predict a column");
  await select(page, "Column to predict").selectOption("yield");
  await expect(understood(page)).toContainText("3 predictors of yield");
  await expect(understood(page)).toContainText("1 row with a missing value");
  await expect(page.getByLabel("Max weight")).toHaveCount(0);
  await field(page, "Most predictors, k").fill("2");
  await solve(page);

  const look = async (at: Page) => {
    expect(await provenAnswer(at)).toMatchObject({
      names: ["area", /south/].map((name) => expect.stringMatching(name)),
      weights: ["0.05", "6"],
    });
    await expect(at.locator(".weights tfoot")).toHaveText("Intercept7");
    await expect(figure(at, "RSS")).toHaveText("16");
    await expect(figure(at, "R²")).toHaveText((1 - 16 / (16 * (25 + 9 + 1))).toFixed(4));
    await expect(report(at)).not.toContainText(/asset|portfolio/i);
  };
  await look(page);
  await expectAccessibleOnPhone(page);
  await asReceiver(browser, await copyLink(page, "Only the 2 selected predictors"), look);
});

test("a group that has the name of a setting is blamed in its place", async ({ page }) => {
  const groups = JSON.stringify([
    ["upper", "0.7", "", ["1"]],
    ["target return", "0.7", "", ["2"]],
  ]);
  await page.goto(
    linkTo("solve", { p: "6", k: "3", lower: "0", upper: "0.9", groups, targetReturn: "-500", run: "1" }),
  );
  await expect(report(page)).toContainText("No portfolio meets these limits");
  const blamed = page.locator("[aria-invalid=true]");
  await expect(blamed).toHaveCount(3);
  for (const name of ["Floor of upper", "Floor of target return"]) {
    await expect(field(page, name)).toHaveAttribute("aria-invalid", "true");
  }
});

test("conflicting limits are explained and marked, and hold once they agree", async ({ page, browser }) => {
  await page.goto(linkTo("solve", { p: "12", k: "4", lower: "0" }));
  await addRule(page, "Minimum if held");
  await page.keyboard.type("10%");
  await addName(page, "Must hold", "12");
  await addRule(page, "Sectors and groups");
  await press(page, "Paste a list of sectors");
  const sectors = Array.from({ length: 12 }, (_, i) => [i + 1, i < 6 ? "Banks" : "Mines"]);
  await page.getByLabel("An asset and its sector").fill(csv([["Asset", "Sector"], ...sectors, ["Nobody", "Banks"]]));
  await expect(page.locator(".list-field")).toContainText(/2 groups, with 12 of 12 assets.*left out: .?Nobody/);
  await field(page, "Cap for each").fill("40%");
  await press(page, "Add them");
  await solve(page);

  await expect(report(page)).toContainText("No portfolio meets these limits");
  for (const name of ["Cap of Banks", "Cap of Mines"]) {
    await expect(field(page, name)).toHaveAttribute("aria-invalid", "true");
    await expect(field(page, name)).toHaveAccessibleDescription(/Banks.*Mines/);
  }
  await expect(field(page, "Minimum if held")).toHaveAttribute("aria-invalid", "false");
  await addRule(page, "Bounds by asset");
  await page.keyboard.type("12");
  await page.keyboard.press("Enter");
  await field(page, "Max, 12").fill("0.15");
  await addRule(page, "Risk and return");
  await page.getByRole("button", { name: "Banks 6" }).click();
  await expectAccessibleOnPhone(page);

  await field(page, "Cap of Mines").fill("0.6");
  await solve(page);
  const answer = await provenAnswer(page);
  const held = answer.names.map((name, i) => ({
    item: Number(name),
    percent: Number.parseFloat(answer.weights[i] ?? ""),
  }));
  expect(held.filter(({ item }) => item <= 6).reduce((sum, { percent }) => sum + percent, 0)).toBeCloseTo(40, 1);
  expect(Math.min(...held.map(({ percent }) => percent))).toBeGreaterThanOrEqual(10);
  expect(held.find(({ item }) => item === 12)?.percent).toBeLessThanOrEqual(15);
  expect(await asReceiver(browser, await copyLink(page), provenAnswer)).toEqual(answer);

  await page.goto(linkTo("solve", { p: "12", groups: '[["cut"', run: "1" }));
  await expect(page.getByRole("alert")).toContainText("Sectors and groups: the link’s list cannot be read");
});

test("pasted cells and workbooks are read under a strict policy, and doubt is settled by its control", async ({
  page,
  context,
}) => {
  // Unlike the page's own policy, one in a header binds workers too.
  const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
  await context.route("**/workbook.js*", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, headers: { ...response.headers(), "content-security-policy": policy } });
  });
  await page.goto("#solve");
  await expect(field(page, "Name of the problem")).toBeVisible();
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    const days = [1, 2, 3, 4, 5].map((day) => `0${day}/0${day}/2024\t${100 + (day % 2)}\t${50 + day}`);
    clipboardData.setData("text/plain", ["Date\tA\tB", "01/02/2024\t99\t49", ...days.slice(2)].join("\r\n"));
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  const order = select(page, "Dates are written");
  await expect(order).toHaveAttribute("aria-invalid", "true");
  await expect(order).toHaveAccessibleDescription(await page.getByRole("alert").innerText());
  await order.selectOption("dmy");
  await expect(fact(page, "From")).toHaveText("2024-02-01");

  const history = (names: string[], days: number) => [
    ["Date", ...names],
    ...Array.from({ length: days }, (_, day) => [
      new Date(Date.UTC(1990, 0, 1 + day)),
      ...names.map((_, i) => 100.5 + (day % (i + 2))),
    ]),
  ];
  // The second sheet is large enough that an asynchronous unzip would start a worker from a blob.
  const book = workbook({ Two: history(["A", "B"], 9), Three: history(["C", "D", "E"], 6000) });
  await openFile(page, "book.xlsx", book);
  await expect(fact(page, "To")).toHaveText("1990-01-09");
  await unfold(page, "Reading options");
  await select(page, "Sheet").selectOption("Three");
  await expect(fact(page, "Returns")).toHaveText("5,999");
  await choose(page, "Track an index");
  await select(page, "Index to track").selectOption("E");
  await expect(fact(page, "Assets")).toHaveText("2");
  await solve(page);
  await expect(figure(page, "Tracking error")).toHaveText(/^\d+\.\d\d%$/);

  await openFile(page, "swollen.xlsx", swollen());
  await expect(page.getByRole("alert")).toContainText("unpacks to more than 256 MB");
  await openFile(page, "sprawling.xlsx", sprawling());
  await expect(page.getByRole("alert")).toContainText("spans more than 20 million cells");
});

test("a list of sectors may be quoted, tabbed and have several groupings", async ({ page }) => {
  await openFile(page, "three.json", JSON.stringify({ ...smallProblem, names: ["Ash, Inc", "Elm", "Oak"] }));
  await addRule(page, "Sectors and groups");
  for (const [list, count] of [
    ['"Ash, Inc", "Oil, gas"\nelm,"Oil, gas"', "1 group"],
    ["Ash, Inc\tOil\tAsia\r\nElm\t\tAsia\r\n", "2 groups"],
  ] as const) {
    await press(page, "Paste a list of sectors");
    await page.getByLabel("An asset and its sector").fill(list);
    await expect(page.getByText(`${count}, with 2 of 3 assets.`)).toBeVisible();
    await press(page, "Add them");
  }
  await expect(page.locator(".group-name")).toHaveText(["Oil, gas 2", "Oil 1", "Asia 2"]);
});
