// Lists as they were understood, orders, and numbers that lack their per cent sign.
import type { Page } from "@playwright/test";
import { linkTo } from "../lib/linkFormat";
import { expectAccessible } from "./accessibility";
import { expect, test } from "./fixtures";
import { addRule, copyLink, field, openFile, press, solve } from "./sharing";
import { workbook } from "./workbooks";

/** The last prices are 100, and 50 a week before that. */
const days = Array.from({ length: 16 }, (_, i) => {
  return `2024-01-${10 + i},${109 - 9 * (i % 2)},${i > 8 ? "" : 50 + (i % 4) / 10}`;
});
const prices = ["Date,Nestlé,Steady", ...days].join("\n");

const rowsRead = (page: Page) => page.locator(".list-table :is(tbody, tfoot) tr");

async function openHoldings(page: Page, name: string, buffer: Buffer) {
  await openFile(page, "prices.csv", prices);
  await addRule(page, "Current holdings");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Open a list")]);
  await chooser.setFiles({ name, mimeType: "text/csv", buffer });
}

test("a list in a legacy encoding is shown with its cash and its total", async ({ page }) => {
  const list = "Name,Quantity,Value\nNestlé,7,700\nSteady,4,200\nCash,,100";
  await openHoldings(page, "mine.csv", Buffer.from(list, "latin1"));
  await expect(rowsRead(page)).toHaveText(["Nestlé7700.00", "Steady4200.00", "Cash100.00", "Total1,000.00"]);
  await expect(page.locator(".list-field")).toContainText("was read as windows-1252");
  await expectAccessible(page);
});

test("a workbook whose column is in doubt is asked for it, and the link keeps the answer", async ({ page }) => {
  const rows = [
    ["Name", "Value 2023", "Value 2024"],
    ["Steady", 1, 250.5],
  ];
  await openHoldings(page, "mine.xlsx", workbook({ Cover: [["Account", 7]], Positions: rows }));
  await expect(page.locator(".list-field")).toContainText('The list has 2 columns that may hold the holdings: "Value');
  await page.getByLabel("Column to read").selectOption("Value 2024");
  await expect(rowsRead(page)).toHaveText(["Steady250.50", "Total250.50"]);
  await expect(page).toHaveURL(/currentColumn=Value/);
});

test("the trades date their prices, warn of a stale one and show a withdrawal", async ({ page }) => {
  await openHoldings(page, "mine.csv", Buffer.from("Name,Shares\nNestlé,10"));
  await field(page, "Most assets, k").fill("1");
  await addRule(page, "Sum to invest");
  await field(page, "Sum to invest").fill("620");
  await solve(page);
  await press(page, "See the trades");
  await expect(page.locator(".trades-price")).toHaveText(["100.00", "50.002024-01-18"]);
  await expect(page.locator(".trades tbody td:last-child")).toHaveText(["−10", "+12"]);
  await expect(page.locator(".trades-head .facts")).toContainText("Withdrawal380.00Cash left, rounded20.00");
  await expect(
    page.getByText('Prices run to 2024-01-25, but those of "Steady" stop as early as 2024-01-18'),
  ).toBeVisible();
});

test("a number with no per cent sign says what it means, and offers the other meaning", async ({ page }) => {
  const groups = JSON.stringify([["Banks", "", "30", ["Bank A"]]]);
  const bounds = JSON.stringify([["Food B", "", "12", ""]]);
  const typed = { upper: "15", minBuy: "0.02", tradeCost: "0.1", goal: "target", targetReturn: "0.08", groups, bounds };
  await page.goto(linkTo("solve", { source: "file", sample: "prices", ...typed }));
  await expect(field(page, "Minimum if held")).toHaveAccessibleDescription("= 2%");
  for (const [name, meaning, offer] of [
    ["Max weight", "1,500%", "15%"],
    ["Trading cost", "10%", "0.1%"],
    ["Mean return of at least, % a year", "0.08%", "8%"],
    ["Cap of Banks", "3,000%", "30%"],
    ["Max, Food B", "1,200%", "12%"],
  ] as const) {
    await expect(field(page, name)).toHaveAccessibleDescription(`= ${meaning} Use ${offer}`);
    await press(page, `Use ${offer}`);
    await expect(field(page, name)).toHaveValue(offer);
    await expect(field(page, name)).toBeFocused();
  }
});

test("a hundred thousand sectors are read, and are too many to add", async ({ page }) => {
  await page.goto(linkTo("solve", { p: "1000" }));
  await addRule(page, "Sectors and groups");
  await press(page, "Paste a list of sectors");
  const list = Array.from({ length: 100_000 }, (_, i) => `${(i % 1000) + 1},S${i}`).join("\n");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Open a list")]);
  await chooser.setFiles({ name: "sectors.csv", mimeType: "text/csv", buffer: Buffer.from(list) });
  await expect(page.getByRole("alert")).toContainText("At most 2,000 groups can be added", { timeout: 50_000 });
  await expect(rowsRead(page).last()).toHaveText("and 99,500 more");
});

test("a link carries the holdings as they were read, and nothing else of the export", async ({ page }) => {
  await openHoldings(
    page,
    "mine.csv",
    Buffer.from("Account 4711\n\nName,Quantity,Cost,Value\nSteady,4,77,200\nCash,,,100"),
  );
  await addRule(page, "Sum to invest");
  await field(page, "Sum to invest").fill("$1,000");
  await expect(field(page, "Sum to invest")).toHaveAccessibleDescription("= 1,000.00");
  const link = await copyLink(page, "Settings and data");
  expect(new URLSearchParams(link.split("?")[1]).get("current")).toBe('Asset,shares\n"Steady",4\nCash balance,100');
  await page.goto(link);
  await expect(rowsRead(page)).toHaveText(["Steady4200.00", "Cash100.00", "Total300.00"]);
});
