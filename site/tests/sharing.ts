// Steps that the tests of links have in common.
import { readFile } from "node:fs/promises";
import type { Browser, Locator, Page } from "@playwright/test";
import { expect, watchForFaults } from "./fixtures";

export const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
export const field = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });
export const report = (page: Page) => page.getByRole("region", { name: "Result" });

export const openTab = (page: Page, name: string) => page.getByRole("tab", { name, exact: true }).click();
export const choose = (page: Page, name: string) => page.getByRole("radio", { name, exact: true }).check();
export const unfold = (page: Page, title: string) => page.locator("summary", { hasText: title }).click();
/** A figure of the answer, which is followed by that of equal weights. */
export const figure = (page: Page, name: string) =>
  page.locator(".outlook tr", { hasText: name }).locator("td").first();

/** Presses Solve, or for a problem that is solved as it is typed, turns to its answer. */
export async function solve(page: Page) {
  const button = page.getByRole("button", { name: "Solve", exact: true, disabled: false });
  const isLive = page.locator(".solve[data-live=true][data-settled=true]");
  await expect(button.or(isLive).first()).toBeVisible();
  if (await button.isVisible()) return button.click();
  if (await page.getByRole("tab", { name: "Data", selected: true }).isVisible()) await openTab(page, "Answer");
}

/** Pastes as the browser does, into whatever has the focus. */
export function paste(page: Page, text: string) {
  return page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.activeElement?.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
}

export const goTo = (page: Page, view: string) =>
  page.getByRole("navigation", { name: "Views" }).getByRole("link", { name: view }).click();

export async function addRule(page: Page, name: string) {
  await press(page, "Add a rule");
  await press(page, name);
}

export async function openFile(page: Page, name: string, content: string | Buffer) {
  await page.goto("#solve");
  await page.getByRole("radio", { name: "Open a file" }).check();
  await page
    .locator("input[type=file]:visible")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
  await expect(page.locator(".file-name")).toHaveText(name);
}

export const openProblem = (page: Page, name: string, problem: object) => openFile(page, name, JSON.stringify(problem));

export async function provenAnswer(page: Page) {
  await expect(page.locator(".solve")).toHaveAttribute("data-settled", "true");
  await expect(report(page).getByRole("heading", { name: "Proven best" })).toBeVisible();
  return {
    objective: await page.locator(".key-figures dd").first().textContent(),
    names: await page.locator(".weights tbody th").allTextContents(),
    weights: await page.locator(".weights tbody .weights-value").allTextContents(),
  };
}

/** Presses Copy link, chooses what the link carries, and reads the clipboard. */
export async function copyLink(page: Page, option?: string): Promise<string> {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await press(page, "Copy link");
  await expect(page.getByText("Link copied")).toBeVisible();
  if (option) await page.getByRole("radio", { name: option }).check();
  await expect(page.getByText("Link copied")).toBeVisible();
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Opens a link as its receiver would, with nothing kept from the sender. */
export async function asReceiver<Seen>(browser: Browser, link: string, look: (page: Page) => Promise<Seen>) {
  const page = await browser.newPage();
  const faults = await watchForFaults(page.context(), new URL(".", link).href);
  await page.goto(link);
  const seen = await look(page).finally(() => page.close());
  expect(faults).toEqual([]);
  return seen;
}

export async function savedBy(button: Locator): Promise<Buffer> {
  const [download] = await Promise.all([button.page().waitForEvent("download"), button.click()]);
  return readFile(await download.path());
}

/** Opens a table, and predicts its column y from k others. */
export async function solveTable(page: Page, table: string, k: string, seconds?: string, target = "y") {
  await openFile(page, "table.csv", table);
  await page.getByLabel("Column to predict").selectOption(target);
  await field(page, "Most predictors, k").fill(k);
  if (seconds) {
    await unfold(page, "Method");
    await field(page, "Time limit, s").fill(seconds);
  }
  await solve(page);
  await expect(figure(page, "RSS")).toBeVisible();
}

/** From the press of a button until the text shows. */
export async function secondsUntil(page: Page, button: string, text: string): Promise<number> {
  await expect(page.getByRole("button", { name: button, exact: true })).toBeEnabled();
  return page.evaluate(
    async ([button, text]) => {
      const start = performance.now();
      [...document.querySelectorAll("button")].find(({ textContent }) => textContent === button)?.click();
      while (!document.body.textContent.includes(text)) await new Promise(requestAnimationFrame);
      return (performance.now() - start) / 1000;
    },
    [button, text] as const,
  );
}
