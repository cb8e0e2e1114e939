// The most return within a cap on the volatility, or on the tracking error.
import type { Page } from "@playwright/test";
import { linkTo } from "../lib/linkFormat";
import { expectAccessible } from "./accessibility";
import { expect, test } from "./fixtures";
import { choose, copyLink, openFile, openTab, press, provenAnswer, report, solve } from "./sharing";

test.use({ viewport: { width: 1366, height: 768 } });

const sentence = (page: Page) => page.locator(".verdict-sentence");
const prices = { source: "file", sample: "prices", k: "4", lower: "0" };

test("a cap that is too low says the least risk, which then has an answer", async ({ page }) => {
  await page.goto(linkTo("solve", prices));
  await choose(page, "Most return");
  const cap = page.getByLabel("Volatility of at most");
  await cap.fill("3");
  await solve(page);
  await expect(report(page)).toContainText("The cap on risk is too low");
  await expect(sentence(page)).toContainText("least estimated volatility that the other limits allow is 11.71% a year");
  await expect(cap).toHaveAccessibleDescription(/11\.71%/);
  await expectAccessible(page);

  await press(page, "Raise the cap to 11.71%");
  await expect(sentence(page)).toContainText("at an estimated volatility of 11.71%");
  await cap.fill("14%");
  await solve(page);
  await expect(sentence(page)).toContainText("returned 21.37% a year, at an estimated volatility of 14.00%");
  await provenAnswer(page);

  await choose(page, "Least risk");
  await solve(page);
  await expect(sentence(page)).toContainText("had a volatility");
  await choose(page, "Most return");
  await expect(cap).toHaveValue("14%");
});

test("every tab speaks of a cap that is too low in the person's terms", async ({ page }) => {
  const link = { ...prices, k: "5", goal: "return", maxVolatility: "11", run: "1" };
  await page.goto(linkTo("solve", link));
  await expect(sentence(page)).toContainText("allow is 11.32% a year");
  await expect(page.getByRole("button", { name: "Raise the cap to 11.33%" })).toBeVisible();
  await openTab(page, "How it was found");
  await expect(report(page)).toContainText("There is no answer, and so no search for one to draw.");
  await expect(page.locator(".key-figures")).toContainText("Nodes");
  await openTab(page, "Choose k");
  await page.getByLabel("Largest k").fill("1");
  await page.getByRole("textbox", { name: "Seconds for each" }).fill("60");
  await press(page, "Start the sweep");
  await expect(report(page)).toContainText("The cap on the volatility is 11% a year, but");
  await choose(page, "Efficient frontier");
  await expect(report(page)).toContainText("so it leaves out the cap");

  await page.getByLabel("Volatility of at most").fill("-5");
  await solve(page);
  await expect(page.getByText("above 0, not -5%").first()).toBeVisible();
});

test("a runner-up is worse by points of return, or ties", async ({ page }) => {
  const sigma = [
    [0.01, 0, 0],
    [0, 0.01, 0],
    [0, 0, 0.01],
  ];
  const problem = { sigma, mu: [0.1, 0.1, 0.08], k: 1, lower: 0, budget: 1, most_return: { max_variance: 1 } };
  await openFile(page, "ties.json", JSON.stringify({ $schema: "problem.schema.json", ...problem }));
  await solve(page);
  await provenAnswer(page);
  await openTab(page, "Why");
  await press(page, "Prove the 5 best");
  await expect(page.locator(".runners-up tbody td:last-child")).toHaveText(["A tie", "2 pts"]);
});

test("the cap has a cost, and a sweep over k", async ({ page }) => {
  const link = { ...prices, goal: "return", maxVolatility: "14", upper: "40%", run: "1" };
  await page.goto(linkTo("solve", link));
  await provenAnswer(page);
  await openTab(page, "Why");
  await expect(report(page)).toContainText("Without the cap on risk, return would be 32.09% and not 21.37%");

  await page.goto("about:blank");
  await page.goto(linkTo("solve", { ...link, tab: "sizes", study: "sweep", "sweep-sizes": "5" }));
  // One or two assets of at most 40% cannot hold the budget.
  await expect(page.locator(".sweep-dots circle")).toHaveCount(3);
  await expect(report(page)).toContainText("Return a year");
});

test("a link with only the selected assets keeps the cap, and the landscape draws the least risk", async ({ page }) => {
  await page.goto(linkTo("solve", { ...prices, goal: "return", maxVolatility: "14", run: "1" }));
  const { weights } = await provenAnswer(page);
  const link = await copyLink(page, "Only the 4 selected");
  await page.goto("about:blank");
  await page.goto(link);
  expect((await provenAnswer(page)).weights).toEqual(weights);
  await expect(page.getByLabel("Volatility of at most")).toHaveValue("14");

  await page.goto("about:blank");
  await page.goto(linkTo("landscape", { ...prices, goal: "return", maxVolatility: "14", run: "1" }));
  await expect(page.getByText(/The centre is the answer, and its estimated volatility is 14\.00/)).toBeVisible();
});

test("with an index, the cap is on the tracking error", async ({ page }) => {
  await page.goto(linkTo("solve", prices));
  await choose(page, "Most return");
  await page.getByLabel("Risk against an index").selectOption("Bank A");
  await page.getByLabel("Tracking error of at most").fill("20");
  await solve(page);
  await expect(sentence(page)).toContainText("at an estimated tracking error of 20.00%");

  await choose(page, "Track an index");
  await expect(page.getByLabel("Index to track")).toHaveValue("Bank A");
  await choose(page, "Most return");
  await page.getByLabel("Risk against an index").selectOption("None");
  await expect(page.getByLabel("Volatility of at most")).toHaveValue("20");
});

test("a problem file brings its own cap", async ({ page }) => {
  const problem = {
    sigma: [
      [1, 0, 0],
      [0, 4, 0],
      [0, 0, 9],
    ],
    ...{ mu: [1, 1.5, 9], k: 1, lower: 0, budget: 1, most_return: { max_variance: 8 } },
  };
  await openFile(page, "capped.json", JSON.stringify({ $schema: "problem.schema.json", ...problem }));
  await solve(page);
  expect((await provenAnswer(page)).objective).toBe("150%");
  await expect(sentence(page)).toContainText("an expected return of 150.00% a period, at a volatility of 200.00%");
  await expect(page.getByText("a variance of at most 8 (a volatility of 282.8% a period)").first()).toBeVisible();
});
