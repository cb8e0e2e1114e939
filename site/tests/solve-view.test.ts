import type { Page } from "@playwright/test";
import { linkTo } from "../lib/linkFormat";
import { expectAccessible } from "./accessibility";
import { expect, test } from "./fixtures";
import { smallProblem } from "./problems";
import { openFile, openTab, solve } from "./sharing";

const press = (page: Page, name: string) => page.getByRole("button", { name }).click();
const headline = (page: Page) => page.getByRole("status").getByRole("heading");
const weightRows = (page: Page) => page.locator(".weights tbody tr");

test.beforeEach(({ page }) => page.goto(linkTo("solve", {})));

test("solves a problem file, and keeps its names as text", async ({ page }) => {
  const markup = "<img src=x onerror=alert(1)>";
  await openFile(page, "small.json", JSON.stringify({ ...smallProblem, names: [markup, "Wild", "Middling"] }));
  await expect(page.getByLabel("Most assets")).toHaveValue("2");
  await solve(page);
  await expect(headline(page)).toHaveText("Proven best");
  await expect(weightRows(page)).toHaveText([`${markup}80.00%80.0%`, "Middling20.00%20.0%"]);
  await expect(page.locator(".key-figures dd").first()).toHaveText("0.8");
});

test("solves an OR-Library file within the typed limits", async ({ page }) => {
  const port = "3\n.01 .1\n.02 .3\n.03 .2\n1 1 1\n1 2 0\n1 3 0\n2 2 1\n2 3 0\n3 3 1\n";
  await openFile(page, "port.txt", port);
  await expect(page.getByText("An OR-Library portfolio of 3 assets")).toBeVisible();
  await page.getByLabel("Most assets").fill("2");
  await page.getByLabel("Max weight").fill("0.7");
  await solve(page);
  await expect(weightRows(page)).toHaveText([/70\.00%/, /30\.00%/]);
});

test("finds the calmest asset in a dropped file of prices", async ({ page }) => {
  const days = Array.from({ length: 20 }, (_, i) => `2024-01-${10 + i},${100 + 9 * (i % 2)},${100 + (i % 3)}`);
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "prices.csv"));
      return transfer;
    },
    ["Date,Jumpy,Steady", ...days].join("\n"),
  );
  await page.getByLabel("Most assets").fill("7");
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(page.getByRole("heading", { name: "Prices of 2 assets" })).toBeVisible();
  await expect(page.locator(".facts dd")).toContainText(["2", "19", "2024-01-10", "2024-01-29"]);
  await expect(page.getByLabel("Most assets")).toHaveValue("2");
  await page.getByLabel("Most assets").fill("1");
  await solve(page);
  await expect(weightRows(page)).toHaveText(["Steady100.00%100.0%"]);
});

test("does not call the filter's answer proven", async ({ page }) => {
  await page.getByLabel("Most assets").fill("3");
  await page.getByRole("radio", { name: "DASH" }).check();
  await solve(page);
  await expect(headline(page)).toHaveText(/^Best among the \d+ assets the filter kept$/);
});

test("a solve outlives a visit to another view, and Stop keeps its best answer", async ({ page }) => {
  await page.getByLabel("Assets, p").fill("500");
  await page.getByLabel("Condition number").fill("1e6");
  await page.getByLabel("Most assets").fill("25");
  await page.getByLabel("Time limit").fill("600");
  await solve(page);
  await expect(page.locator(".key-figures dd").first()).toHaveText(/\d/);
  await page.getByRole("link", { name: "How it works" }).click();
  await expect(page.getByRole("heading", { name: "How it works" })).toBeVisible();
  await page.goBack();
  await press(page, "Stop");
  await expect(page.getByRole("status")).toContainText("Stopped before a proof");
  await expect(weightRows(page).first()).toContainText("%");
});

test("a killed worker leaves the form and the best answer so far", async ({ page }) => {
  await page.getByLabel("Condition number").fill("1e6");
  await page.getByLabel("Assets, p").fill("500");
  await page.getByLabel("Time limit").fill("600");
  await solve(page);
  await expect(page.locator(".key-figures dd").first()).toHaveText(/\d/);
  await page.workers()[0]?.evaluate(() => void setTimeout(close));
  await expect(page.getByRole("alert")).toContainText("shut down");
  const weights = await page.locator(".weights tbody .weights-value").allTextContents();
  const sum = weights.reduce((sum, text) => sum + Number.parseFloat(text.replace("−", "-")), 0);
  expect(sum).toBeCloseTo(100, 0);
  await expect(page.getByLabel("Assets, p")).toHaveValue("500");
});

test("bad input names its field and keeps the form", async ({ page }) => {
  await page.getByLabel("Seed").fill("77");
  for (const [label, typed] of [
    ["Most assets, k", "0"],
    ["Most assets, k", "2.5"],
    ["Min weight", "0.1"],
    ["Max weight", "0,5"],
    ["Assets, p", "many"],
    ["Time limit, s", "-1"],
  ] as const) {
    const field = page.getByRole("textbox", { name: label });
    const before = await field.inputValue();
    await field.fill(typed);
    await solve(page);
    await expect(page.getByRole("alert")).toContainText(`${label}: `);
    await expect(field).toHaveAttribute("aria-invalid", "true");
    await expect(field).toHaveValue(typed);
    await field.fill(before);
  }
  await expect(page.getByLabel("Seed")).toHaveValue("77");
});

test("explains a box that cannot reach the budget, and a file that cannot be read", async ({ page }) => {
  await page.getByLabel("Max weight").fill("0.01");
  await solve(page);
  await expect(headline(page)).toHaveText("No portfolio meets these limits");
  await expect(page.getByRole("region", { name: "Result" })).toContainText(/reach 10%.*widen “Max weight”/);
  await openFile(page, "cut.json", '{"version": 1, "sigma": [[');
  await expect(page.getByRole("alert")).toContainText("cut.json could not be read");
  await openFile(page, "blank.csv", " ");
  await expect(page.getByRole("alert")).toContainText("blank.csv could not be read. It is empty.");
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`is accessible and fits a phone, in ${colorScheme}`, async ({ page }) => {
    const check = async () => {
      await expectAccessible(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    };
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 360, height: 740 });
    await page.getByLabel("Most assets").fill("2");
    await check();
    await page.keyboard.press("Enter");
    await expect(weightRows(page)).toHaveCount(2);
    await check();
    await openTab(page, "Answer");
    await check();
    await page.getByRole("link", { name: "How it works" }).click();
    await expect(page.getByRole("heading", { name: "Three methods" })).toBeVisible();
    await expect(page.locator(".lesson-step")).toHaveCount(5);
    await expect(page.locator(".lesson [aria-busy=true]")).toHaveCount(0);
    await check();
  });
}
