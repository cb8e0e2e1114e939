// What the Solve view keeps through a reload or a failure, and what it refuses to take in.
import type { Page } from "@playwright/test";
import { expect, test } from "./fixtures";
import { field, openFile, press, provenAnswer, solve, unfold } from "./sharing";

const prices = (names: string[]) =>
  [
    ["Date", ...names],
    ...Array.from({ length: 20 }, (_, day) => [`2024-01-${10 + day}`, ...names.map((_, i) => 100 + (day % (i + 2)))]),
  ].join("\n");
const heading = (page: Page, name: string) => expect(page.getByRole("heading", { name })).toBeVisible();
const isKept = (page: Page) => expect(page.getByText("A copy is kept on this device")).toBeVisible();

test("a reload keeps each tab's file, corrections and limits, until the file is forgotten", async ({ page }) => {
  await openFile(page, "first.csv", prices(["A", "B", "C", "D"]));
  await unfold(page, "Reading options");
  await page.getByRole("combobox", { name: "Leave out" }).fill("A");
  await page.keyboard.press("Enter");
  await heading(page, "Prices of 3 assets");
  await field(page, "Max weight").fill("40%");
  await solve(page);
  const answer = await provenAnswer(page);
  await isKept(page);

  const other = await page.context().newPage();
  await openFile(other, "second.csv", prices(["X", "Y"]));
  await isKept(other);
  await page.reload();
  await heading(page, "Prices of 3 assets");
  await solve(page);
  expect(await provenAnswer(page)).toEqual(answer);

  await other.getByRole("button", { name: "earlier files" }).click();
  await press(other, "first.csv");
  await heading(other, "Prices of 3 assets");
  await press(other, "Forget it");
  await expect(other.getByText("No copy is kept")).toBeVisible();
  await page.reload();
  await expect(page.getByText("holds the settings but not the file")).toBeVisible();
  await expect(page.locator(".kept-files li")).toHaveText([/^second\.csv/]);
  await press(page, "Forget second.csv");
  await expect(page.locator(".kept-files")).toHaveCount(0);
  const stored = await page.context().storageState({ indexedDB: true });
  expect(JSON.stringify(stored)).not.toMatch(/"key"/);
});

const obstacles: Record<string, (page: Page) => Promise<unknown>> = {
  forbidden: (page) =>
    page.evaluate(() => {
      for (const name of ["indexedDB", "sessionStorage"]) {
        Object.defineProperty(window, name, { get: () => new URL("forbidden") });
      }
    }),
  full: async (page) =>
    (await page.context().newCDPSession(page)).send("Storage.overrideQuotaForOrigin", {
      origin: new URL(page.url()).origin,
      quotaSize: 1,
    }),
};

for (const [state, obstruct] of Object.entries(obstacles)) {
  test(`a file is solved where storage is ${state}, and the page says that it is not kept`, async ({ page }) => {
    await page.goto("#method");
    await obstruct(page);
    await openFile(page, "prices.csv", prices(["A", "B"]));
    await expect(page.getByText("storage is full or switched off")).toBeVisible();
    await solve(page);
    await provenAnswer(page);
  });
}

test("a failed download loses neither the file nor the limits", async ({ page, context }) => {
  await openFile(page, "prices.csv", prices(["A", "B", "C"]));
  await field(page, "Max weight").fill("40%");
  await solve(page);
  const answer = await provenAnswer(page);
  await isKept(page);
  await context.route("**/dashqp.wasm*", (route) => route.fulfill({ status: 503 }));
  await page.reload();
  await expect(page.getByRole("alert")).toContainText(/could not be loaded.*503/);
  await context.unrouteAll();
  await press(page, "Try again");
  await heading(page, "Prices of 3 assets");
  await solve(page);
  expect(await provenAnswer(page)).toEqual(answer);
});

test("a file over the limit is refused unread", async ({ page }) => {
  await page.goto("#solve");
  await expect(field(page, "Name of the problem")).toBeVisible();
  const dataTransfer = await page.evaluateHandle(() => {
    const file = new File(Array(257).fill(new Blob([new Uint8Array(2 ** 20)])), "huge.csv");
    Blob.prototype.arrayBuffer = () => Promise.reject(new Error("it was read"));
    const transfer = new DataTransfer();
    transfer.items.add(file);
    return transfer;
  });
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(page.getByRole("alert")).toContainText("It is over 256 MB");
});
