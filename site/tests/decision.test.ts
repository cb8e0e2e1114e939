// From a file of prices to a decision: goals, rules, trades and the factor model.
import type { Page } from "@playwright/test";
import { linkTo, readLink } from "../lib/linkFormat";
import { expectAccessible } from "./accessibility";
import { expect, test } from "./fixtures";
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

test.use({ viewport: { width: 1366, height: 768 } });

const sentence = (page: Page) => page.locator(".verdict-sentence");
const held = (page: Page) => page.locator(".weights tbody th");
const weights = (page: Page) => page.locator(".weights tbody .weights-value");
const openedTab = (page: Page) => page.getByRole("tab", { selected: true });
const numberIn = (text: string | null) => Number.parseFloat((text ?? "").replace("−", "-").replaceAll(",", ""));

/** Uncorrelated, so the best Sharpe ratio holds each in proportion to (mean − rate)/variance. */
const matrix = ",mean,Calm,Middling,Wild\nCalm,0.02,0.01,0,0\nMiddling,0.06,0,0.04,0\nWild,0.1,0,0,0.16\n";

test("prices become the best Sharpe ratio within sector counts, a test, trades and a link", async ({
  page,
  browser,
}) => {
  test.slow();
  await page.goto("");
  await page.getByRole("link", { name: "Solve my own problem" }).click();
  await choose(page, "Open a file");
  await expect(page.getByText("Choose a file, or drop it")).toBeInViewport();
  await expect(page.locator(".notice")).toHaveCount(0);
  await page.getByRole("button", { name: "A calm portfolio" }).click();
  await choose(page, "Best Sharpe ratio");
  await expect(page.getByLabel("The numbers are")).toBeHidden();
  await page.getByLabel("Risk-free rate").fill("2");

  await addRule(page, "Sectors and groups");
  await press(page, "Paste a list of sectors");
  const sectors = ["Bank", "Energy", "Food", "Health", "Tech"];
  const list = sectors.flatMap((sector) => [..."ABCDEFGH"].map((letter) => `${sector} ${letter},${sector}`));
  await page.getByLabel("An asset and its sector").fill(list.join("\n"));
  await expect(page.getByText("5 groups, with 40 of 40 assets")).toBeVisible();
  await press(page, "Add them");
  await field(page, "Most assets from each").fill("1");
  await solve(page);

  const { names } = await provenAnswer(page);
  expect(new Set(names.map((name) => name.split(" ")[0])).size).toBe(names.length);
  const [mean = 0, risk = 0, sharpe = 0] = await Promise.all(
    ["Return a year", "Volatility a year", "Sharpe ratio"].map((name) =>
      figure(page, name).textContent().then(numberIn),
    ),
  );
  expect(sharpe).toBeCloseTo((mean - 2) / risk, 1);
  await expect(sentence(page)).toContainText(
    new RegExp(`Sharpe ratio of ${sharpe}0*, against [\\d.]+ for equal weights on all \\d+`),
  );
  const shares = (await page.locator("td.weights-risk").allTextContents()).map(numberIn);
  expect(shares.reduce((sum, share) => sum + share)).toBeCloseTo(100, 0);
  await expectAccessible(page);

  await openTab(page, "Test");
  await press(page, "Run the test");
  await expect(page.getByText(/^(\d+) rebalances, \1 proven$/)).toBeVisible({ timeout: 60_000 });

  await addRule(page, "Current holdings");
  await page.getByLabel("An asset and its weight").fill("Name,Amount\nBank A,6000\nTech B,4000\nGone Ltd,500");
  await expect(page.getByText("2 holdings, as amounts")).toBeVisible();
  await field(page, "Max turnover").fill("120%");
  await field(page, "Trading cost").fill("0.1%");
  await solve(page);
  await openTab(page, "Trades");
  await expect(report(page)).toContainText(/The data has no .?Gone Ltd/);
  await expect(page.getByRole("columnheader", { name: "Shares, rounded" })).toBeVisible();
  await expectAccessible(page);

  const saved = String(await savedBy(page.getByRole("button", { name: "Trades as CSV" })));
  const rows = saved
    .trim()
    .split("\r\n")
    .slice(1, -1)
    .map((line) => line.split(","));
  const column = (place: number) => rows.map((row) => Number(row[place]));
  expect(rows.find(([name]) => name === "Bank A")?.[1]).toBe("0.6");
  expect(column(2).reduce((sum, weight) => sum + weight)).toBeCloseTo(1, 8);
  expect(column(3).reduce((sum, change) => sum + Math.abs(change), 0)).toBeLessThan(1.2 + 1e-8);

  const look = async (at: Page) => [
    await provenAnswer(at),
    await at.getByRole("table", { name: "Trades" }).innerText(),
  ];
  const seen = await look(page);
  expect(await asReceiver(browser, await copyLink(page, "Settings and data"), look)).toEqual(seen);
});

test("the whole answer shows on a laptop, and the keyboard reaches each tab", async ({ page }) => {
  await page.goto(linkTo("solve", { source: "file" }));
  await page.getByRole("button", { name: "Follow an index" }).click();
  await expect(page.getByRole("radio", { name: "Track an index" })).toBeChecked();
  await choose(page, "Least risk");
  await expect(page.locator(".losses")).toContainText("Index");
  await solve(page);
  await provenAnswer(page);
  for (const part of [".verdict", ".weights", ".outlook", ".solve-actions"]) {
    await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
  }
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await expect(page.getByText("Nodes", { exact: true })).toBeHidden();

  await openedTab(page).focus();
  for (const title of ["Why", "Test", "Choose k", "Compare", "How it was found", "Download", "Data", "Answer"]) {
    await page.keyboard.press("ArrowRight");
    await expect(openedTab(page)).toHaveText(title);
    await expect(openedTab(page)).toBeFocused();
    await expect(page.getByRole("tabpanel")).toHaveAccessibleName(title);
  }
});

test("a generated problem leads with its pictures, and a link opens the tab that it names", async ({ page }) => {
  await page.goto(linkTo("solve", { p: "30", k: "3", run: "1" }));
  await provenAnswer(page);
  await expect(page.getByRole("heading", { name: "Closing the gap" })).toBeInViewport();
  await expect(report(page)).not.toContainText(/in-sample/i);
  await openTab(page, "Download");
  await expect(page).toHaveURL(/tab=download/);
  await page.reload();
  await expect(openedTab(page)).toHaveText("Download");

  await openFile(page, "covariance.csv", matrix);
  await solve(page);
  await expect(openedTab(page)).toHaveText("Answer");
  const { link } = readLink(new URL(await copyLink(page, "Settings and data")).hash);
  await page.goto(linkTo("solve", { ...link?.state, tab: "", show: "tree" }));
  await expect(page.getByRole("radio", { name: "Tree" })).toBeChecked();
});

test("each goal gives the answer worked out by hand, and a rate that nothing beats leads to least risk", async ({
  page,
}) => {
  await openFile(page, "covariance.csv", matrix);
  await choose(page, "Best Sharpe ratio");
  await page.getByLabel("Risk-free rate").fill("2");
  await solve(page);
  await expect(weights(page)).toHaveText(["66.67%", "33.33%"]);
  await expect(sentence(page)).toContainText(`Sharpe ratio of ${Math.hypot(0.04 / 0.2, 0.08 / 0.4).toFixed(3)}`);

  await addRule(page, "Expected returns");
  await page.getByLabel("An asset and its return").fill("Calm,5%\nWild,2%");
  await solve(page);
  await expect(held(page)).toHaveText(["Calm", "Middling"]);
  await expect(weights(page)).toHaveText(["75.00%", "25.00%"]);
  await press(page, "Remove Expected returns");
  await expect(page.getByRole("button", { name: "Add a rule" })).toBeFocused();

  await page.getByLabel("Risk-free rate").fill("11");
  await solve(page);
  await expect(sentence(page)).toHaveText("Nothing here beats the risk-free rate.");
  await press(page, "Find the least risk instead");
  await expect(weights(page)).toHaveText(["76.19%", "19.05%", "4.76%"]);
  await expect(page.getByRole("radio", { name: "Least risk" })).toBeChecked();

  await choose(page, "A target return");
  await solve(page);
  await expect(page.getByRole("alert")).toContainText("Target return: needs a number");
  await page.getByLabel("Mean return of at least").fill("10");
  await solve(page);
  await expect(held(page)).toHaveText(["Wild"]);
});

test("a least count and a cap on gross exposure hold, and are marked when they cannot", async ({ page }) => {
  await openFile(page, "covariance.csv", matrix);
  await addRule(page, "Fewest assets");
  await page.keyboard.type("3");
  await solve(page);
  await expect(field(page, "Minimum if held")).toHaveAttribute("aria-invalid", "true");
  await field(page, "Minimum if held").fill("25%");
  await solve(page);
  await expect(weights(page)).toHaveText(["50.00%", "25.00%", "25.00%"]);

  await field(page, "Most assets, k").fill("2");
  await addRule(page, "Gross exposure");
  await page.keyboard.type("90%");
  await solve(page);
  for (const name of ["Fewest assets", "Gross exposure"]) {
    await expect(field(page, name)).toHaveAttribute("aria-invalid", "true");
  }
});

test("a history can become a regression and a portfolio again", async ({ page }) => {
  await openFile(page, "returns.csv", noisyHistory(4, 20));
  await choose(page, "Best Sharpe ratio");
  await solve(page);
  await openTab(page, "Data");
  await unfold(page, "Reading options");
  await page.getByLabel("Column to predict").selectOption("A0");
  await expect(page.getByRole("heading", { name: "predictors of A0" })).toBeVisible();
  await solve(page);
  await expect(sentence(page)).toContainText("of the variance in A0");
  await choose(page, "Least risk");
  await expect(page.getByRole("heading", { name: "Returns of 4 assets" })).toBeVisible();
  await solve(page);
  await expect(sentence(page)).toContainText("had a volatility");
});

test("an opened list of holdings is asked for its unit when that is in doubt", async ({ page }) => {
  const days = Array.from({ length: 9 }, (_, i) => `2024-01-${10 + i},${100 + 9 * (i % 2)},${50 + (i % 4) / 10}`);
  await openFile(page, "prices.csv", ["Date,Jumpy,Steady", ...days].join("\n"));
  await field(page, "Most assets, k").fill("1");
  await addRule(page, "Current holdings");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Open a list")]);
  await chooser.setFiles({ name: "mine.csv", mimeType: "text/csv", buffer: Buffer.from("Jumpy,7\nSteady,4") });
  await page.getByLabel("The holdings are").selectOption("Shares");
  await solve(page);
  await press(page, "See the trades");
  // The last prices are 100 and 50, so the 7 shares that are sold buy 14.
  await expect(page.locator(".trades tbody td:last-child")).toHaveText(["−7", "+14"]);
});

/** Returns that are mostly noise, whose sample covariance is hard to prove anything on. */
function noisyHistory(assets: number, months: number): string {
  let state = 7;
  const draw = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647 - 0.5;
  };
  const rows = Array.from({ length: months }, (_, month) => {
    const market = 0.02 * draw();
    const date = new Date(Date.UTC(2020, month + 1, 0)).toISOString().slice(0, 10);
    return [date, ...Array.from({ length: assets }, () => (market + 0.1 * draw()).toFixed(5))];
  });
  return [["Date", ...Array.from({ length: assets }, (_, asset) => `A${asset}`)], ...rows].join("\n");
}

test("more assets than returns start on the factor model, which a wide gap offers again", async ({ page, browser }) => {
  const history = noisyHistory(200, 40);
  const estimator = (at: Page) => at.getByLabel("Covariance estimator");
  await openFile(page, "wide.csv", history);
  await expect(estimator(page)).toHaveValue("factor");
  await unfold(page, "Method");
  await estimator(page).selectOption("Sample");
  await expect(page.getByText("Factors", { exact: true })).toHaveCount(0);
  await field(page, "Time limit, s").fill("2");
  await solve(page);
  await expect(report(page)).toContainText("another model");
  await press(page, "Solve with the factor model");
  await provenAnswer(page);
  await expect(estimator(page)).toHaveValue("factor");

  const released = new URL(linkTo("solve", { source: "file", lower: "0", run: "1" }), page.url()).href;
  await asReceiver(browser, released, async (other) => {
    const buffer = Buffer.from(history);
    await other.locator("input[type=file]").setInputFiles({ name: "wide.csv", mimeType: "text/csv", buffer });
    await expect(other.getByText("Shrinkage")).toBeVisible();
    await expect(estimator(other)).toHaveValue("ledoit-wolf");
  });
});

test("a Sharpe ratio with no maximum, or none that is reached, is told as such", async ({ page }) => {
  const solveFile = async (name: string, problem: object) => {
    await openFile(page, name, JSON.stringify({ budget: 1, k: 2, ...problem }));
    await solve(page);
  };
  const sigma = (second: number) => [
    [1, 0],
    [0, second],
  ];
  await solveFile("riskless.json", { sigma: sigma(0), mu: [2, 3], lower: 0, upper: 1, sharpe: { risk_free: 1 } });
  await expect(page.locator(".verdict")).toContainText("The Sharpe ratio has no maximum");
  await expect(page.locator(".report")).not.toContainText("Set a minimum");
  await solveFile("rising.json", { sigma: sigma(2), mu: [2, 3], sharpe: { risk_free: 2.9 } });
  await expect(page.locator(".verdict")).toContainText("No portfolio has the best Sharpe ratio");
  await expect(page.locator(".report")).not.toContainText(/rounding|max_gross/i);
});
