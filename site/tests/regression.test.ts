// Cross-validation, ridge, residuals and predictions on the page.
import type { Page } from "@playwright/test";
import { expectAccessible } from "./accessibility";
import { expect, test } from "./fixtures";
import {
  addRule,
  asReceiver,
  copyLink,
  field,
  figure,
  openTab,
  press,
  savedBy,
  solve,
  solveTable,
  unfold,
} from "./sharing";
import { regressionTable } from "./tables";

/** y is 10 + 2a, plus 5 in the north and 7 in the west. It is 1 more in fold 1, and 1 less in fold 2. */
const towns = `a,region,fold,y
${[-1, 1]
  .flatMap((a) => Object.entries({ east: 0, north: 5, west: 7 }).map(([region, more]) => ({ a, region, more })))
  .flatMap(({ a, region, more }) => [1, 2].map((fold) => [a, region, fold, 10 + 2 * a + more + 3 - 2 * fold]))
  .join("\n")}`;

const panel = (page: Page) => page.getByRole("region", { name: "Cross-validation" });
const proven = (page: Page) => expect(page.getByRole("heading", { name: "Proven best" })).toBeVisible();

async function crossValidate(page: Page) {
  await press(page, "Cross-validate");
  await expect(panel(page).getByText(/answers proven/)).toBeVisible();
  return panel(page).locator(".lead").textContent();
}

test("cross-validation leads to its chart, its link and its choice", async ({ page, browser }) => {
  const table = regressionTable(120, 6);
  await solveTable(page, table, "6");
  await press(page, "Test it on rows that it has not seen");
  await field(page, "Folds").fill("1");
  await press(page, "Cross-validate");
  await expect(panel(page).getByRole("alert")).toContainText("Folds: is 1, but must be from 2 to 120");
  await field(page, "Folds").fill("10");
  await field(page, "Seed").fill("7");
  const finding = await crossValidate(page);
  await expect(panel(page).getByText("10 folds, 80 of 80 answers proven")).toBeVisible();
  await expect(panel(page).locator(".validation-score")).toHaveCount(8);
  const counts = panel(page).getByRole("img", { name: /Folds that chose/ });
  await expect(counts).toHaveAccessibleName(/k = 4: ((x[123]|region=west) 10, ){4}/);
  const chart = panel(page).locator("figure", { hasText: "Held-out error against k" });
  expect(String(await savedBy(chart.getByRole("button", { name: /SVG/ })))).toContain("Least, k = ");
  await expectAccessible(page, "[aria-label=Cross-validation]");

  const received = await asReceiver(browser, await copyLink(page, "Settings only"), async (other) => {
    const file = { name: "table.csv", mimeType: "text/plain", buffer: Buffer.from(table) };
    await other.locator("input[type=file]").first().setInputFiles(file);
    await expect(field(other, "Most predictors, k")).toBeVisible();
    await expect(other.locator(".unknown-keys")).toHaveCount(0);
    await proven(other);
    await openTab(other, "Test");
    await expect(field(other, "Seed")).toHaveValue("7");
    return crossValidate(other);
  });
  expect(received).toBe(finding);

  await page.keyboard.press("Escape");
  await press(page, "Solve with k = 4");
  await expect(page.locator(".verdict-sentence")).toContainText("These 4 of 8");
  await expect(page.locator(".fit-dots")).toHaveCount(2);
  await expect(page).toHaveURL(/k=4/);
});

test("a fold column gives the folds, and a text column goes by its own name", async ({ page }) => {
  await solveTable(page, towns, "3");
  await openTab(page, "Data");
  await page.locator("summary", { hasText: /read/i }).first().click();
  await page.getByLabel("Fold column").selectOption("fold");
  await expect(page).toHaveURL(/fold_column/);
  await solve(page);
  await proven(page);
  await expect(figure(page, "Cp")).toHaveText("4");
  await openTab(page, "Test");
  expect(await crossValidate(page)).toContain("least at k = 3: 2 ±");

  await addRule(page, "Most levels of a text column");
  await field(page, "Most levels of a text column").fill("0");
  await addRule(page, "Ridge");
  await field(page, "Ridge").fill("1");
  await solve(page);
  await openTab(page, "Answer");
  await expect(figure(page, "Ridge penalty")).toHaveText("12");
  await expect(figure(page, "RSS")).toHaveText("128");
  await expect(page.locator(".weights tbody th").first()).toHaveText("a");
});

test("a wide table is offered a ridge, and its cross-validation can be stopped", async ({ page }) => {
  await solveTable(page, regressionTable(30, 200), "8", "1");
  await press(page, "Solve with a ridge of 0.1");
  await expect(page).toHaveURL(/ridge=0.1/);
  await expect(figure(page, "Ridge penalty")).toBeVisible();
  await openTab(page, "Test");
  await field(page, "Seconds for each").first().fill("60");
  await press(page, "Cross-validate");
  await press(page, "Stop the test");
  await expect(panel(page).getByText("Stopped after 0 of 10 folds")).toBeVisible();
});

test("predictions for a second table are saved, with reasons where there are none", async ({ page }) => {
  await solveTable(page, towns.replace(/^(.*?,.*?),.*?,/gm, "$1,"), "3");
  await unfold(page, "Apply this model");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Open a second table")]);
  const buffer = Buffer.from("id,region,a\n007,west,-0.5\n=1+1,south,1\n");
  await chooser.setFiles({ name: "new.csv", mimeType: "text/csv", buffer });
  await expect(page.getByText("No prediction for 1 of 2 rows")).toBeVisible();
  const [, first, second] = String(await savedBy(page.getByRole("button", { name: "Save 2 rows as CSV" }))).split(
    "\r\n",
  );
  expect(first).toMatch(/^007,west,-0.5,/);
  expect(Number(first?.split(",")[3])).toBeCloseTo(16, 9);
  expect(second).toBe(`'=1+1,south,1,,"region is ""south"", a level that the fit never saw"`);
});

test("the sizes near the best are all tried, and a best at the end of the range is a warning", async ({ page }) => {
  const table = regressionTable(300, 32).replaceAll(/,(east|north|west),/g, ",east,");
  await solveTable(page, table, "3");
  await openTab(page, "Test");
  await field(page, "Folds").fill("3");
  await panel(page).getByLabel("Largest k").fill("32");
  await crossValidate(page);
  await unfold(page, "The errors as a table");
  const sizes = (await panel(page).locator(".validation-table tbody th").allTextContents()).map(Number);
  const least = Number((await panel(page).locator(".lead").textContent())?.match(/k = (\d+)/)?.[1]);
  expect(sizes).toEqual(expect.arrayContaining([3, least - 1, least + 1, 32]));
  expect(sizes).not.toContain(31);
  await expect(panel(page).locator(".notice")).toHaveCount(0);

  await panel(page).getByLabel("Largest k").fill("2");
  await press(page, "Cross-validate");
  await expect(panel(page).locator(".notice")).toContainText("least at k = 2, the largest size that was tried");

  await openTab(page, "Choose k");
  await page.getByRole("tabpanel").getByLabel("Largest k").filter({ visible: true }).fill("2");
  await press(page, "Start the sweep");
  await expect(page.getByText("The BIC is least at k = 2, the largest size")).toBeVisible();
});

test("the rows to predict take the first table's decimal mark, and are saved with points", async ({ page }) => {
  await solveTable(page, "y;Lohn\n2,5;2.000\n3,5;3.000\n5,5;5.000\n8,5;8.000\n1,5;1.000\n", "1");
  await unfold(page, "Apply this model");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Open a second table")]);
  await chooser.setFiles({ name: "new.csv", mimeType: "text/csv", buffer: Buffer.from("nr;lohn\n1;45.000\n") });
  const [, row] = String(await savedBy(page.getByRole("button", { name: "Save 1 row as CSV" }))).split("\r\n");
  expect(row).toMatch(/^1,45000,/);
  expect(Number(row?.split(",")[2])).toBeCloseTo(45.5, 9);
});
