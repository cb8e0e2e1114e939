// The report, on paper and as a file.
import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { linkTo } from "../lib/linkFormat";
import { expect, test } from "./fixtures";
import { hardProblem, smallProblem } from "./problems";
import { field, goTo, openProblem, openTab, press, provenAnswer, savedBy, solve, solveTable, unfold } from "./sharing";

const { version } = JSON.parse(await readFile("package.json", "utf8"));

async function saved(page: Page, button: string): Promise<string> {
  await openTab(page, "Download");
  return String(await savedBy(page.getByRole("button", { name: button })));
}

async function savedReport(page: Page): Promise<Page> {
  const html = await saved(page, "Report as HTML");
  const reader = await page.context().newPage();
  await reader.setContent(html);
  return reader;
}

const fact = (page: Page, label: string) => page.locator(".facts div", { hasText: label }).locator("dd");

test("the saved report is one file with no script, and names stay text", async ({ page }) => {
  const markup = "</title><img src=x onerror=alert(1)>";
  await openProblem(page, "<b>.json", { ...smallProblem, names: [markup, "Wild", "Middling"] });
  await field(page, "Max weight").fill("70%");
  await solve(page);
  await provenAnswer(page);
  const report = await savedReport(page);
  await expect(report.locator("h1")).toHaveText("<b>.json");
  await expect(report.locator(".weights tbody th")).toHaveText([markup, "Middling"]);
  await expect(fact(report, "Max weight")).toHaveText("70%");
  await expect(report.locator("footer")).toContainText(`DASH Solver ${version}`);
  await expect(report.locator("script, img, link, button, [src], [href]")).toHaveCount(0);
  const widths = await report.locator(".weights-track div").evaluateAll((bars) => bars.map((bar) => bar.clientWidth));
  expect((widths[1] ?? 0) / (widths[0] ?? 0)).toBeCloseTo(3 / 7, 1);
});

test("printing gives the report in place of the Solve view, and of no other", async ({ page }) => {
  await page.goto(linkTo("solve", { source: "file", sample: "prices", k: "3", run: "1" }));
  await provenAnswer(page);
  await openTab(page, "Test");
  await press(page, "Run the test");
  await expect(page.getByText(/rebalances, \d+ proven/)).toBeVisible();
  const scores = await page.locator(".backtest-table td").allTextContents();
  const send = (type: string) => page.evaluate((type) => dispatchEvent(new Event(type)), type);
  await page.emulateMedia({ media: "print" });
  await send("beforeprint");
  await expect(page.locator(".solve")).toBeHidden();
  await expect(fact(page, "From")).toHaveText("2020-01-03");
  await expect(page.locator(".handout")).toContainText("Rules at their limits");
  await expect(page.locator(".handout .backtest-table td")).toHaveText(scores);
  await send("afterprint");
  await expect(page.locator(".handout")).toHaveCount(0);
  await goTo(page, "Gallery");
  await send("beforeprint");
  await expect(page.locator(".handout")).toHaveCount(0);
});

test("the report of a regression has its cross-validation", async ({ page }) => {
  await solveTable(page, await readFile("examples/houses.csv", "utf8"), "3", undefined, "Price");
  await openTab(page, "Test");
  await press(page, "Cross-validate");
  await expect(page.getByText(/answers proven/)).toBeVisible();
  const finding = await page.getByText("held-out error is least").textContent();
  await expect((await savedReport(page)).locator(".handout")).toContainText(String(finding));
});

test("a report says that its answer is unproven and outdated, and the JSON names what made it", async ({ page }) => {
  await openProblem(page, "hard.json", hardProblem());
  await unfold(page, "Method");
  await field(page, "Time limit, s").fill("1");
  await solve(page);
  await expect(page.getByRole("heading", { name: "Best found, not proven" })).toBeVisible();
  await field(page, "Most assets, k").fill("5");
  const made = { version, options: { method: "auto", timeLimit: 1 }, limits: { k: 20 } };
  expect(JSON.parse(await saved(page, "Result as JSON"))).toMatchObject(made);
  const report = await savedReport(page);
  await expect(report.locator("header")).toContainText(/not proven.*The form had changed/);
  await expect(fact(report, "Most assets, k")).toHaveText("20");
  await expect(report.locator(".weights tbody tr")).toHaveCount(20);
});

test("the report of a typed problem has its numbers", async ({ page }) => {
  await page.goto(linkTo("solve", { source: "typed", terms: "covariance", typed: "A,1,2;B,3,4,0.5", k: "1" }));
  await provenAnswer(page);
  const cells = (await savedReport(page)).locator(".typed-numbers tbody td");
  await expect(cells).toHaveText(["A", "1", "2", "0.5", "B", "3", "0.5", "4"]);
});
