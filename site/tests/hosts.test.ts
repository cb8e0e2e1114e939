// Old browsers and sandboxed frames.
import type { Page } from "@playwright/test";
import { oldestBrowsers } from "../../wasm/browsers";
import { linkTo } from "../lib/linkFormat";
import { expect, test } from "./fixtures";

const leastFlags = "allow-scripts allow-same-origin";
const easy = linkTo("solve", { p: "21", k: "3", embed: "1" });

async function embed(page: Page, siteUrl: string, link: string, flags: string) {
  const body = `<iframe sandbox="${flags}" src="${siteUrl}${link}" width="1200" height="700"></iframe>`;
  await page.route(`${siteUrl}lecture`, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto("lecture");
  return page.frameLocator("iframe");
}

test("Solve works in a frame that allows no forms", async ({ page, siteUrl }) => {
  const frame = await embed(page, siteUrl, easy, leastFlags);
  await frame.getByRole("button", { name: "Solve", exact: true }).click();
  await expect(frame.getByRole("heading", { name: "Proven best" })).toBeVisible();
});

test("Enter solves in such a frame, and allow-downloads lets a scaled model out", async ({ page, siteUrl }) => {
  const frame = await embed(page, siteUrl, easy, `${leastFlags} allow-downloads`);
  await frame.getByLabel("Seed").press("Enter");
  await expect(frame.getByRole("heading", { name: "Proven best" })).toBeVisible();
  await frame.getByRole("tab", { name: "Download" }).click();
  await frame.getByText("Carry on in Gurobi").click();
  const save = async (name: string) => {
    const [file] = await Promise.all([page.waitForEvent("download"), frame.getByRole("button", { name }).click()]);
    return (await (await file.createReadStream()).toArray()).join("");
  };
  expect(await save("Model as LP")).toContain("multiplied by");
  await frame.getByRole("radio", { name: "SCIP" }).check();
  expect(await save("Start as MST")).toContain("quadobjvar");
  await frame.getByRole("radio", { name: "Unscaled" }).check();
  expect(await save("Model as LP")).not.toContain("multiplied by");
});

test("an experiment runs in a frame that allows no forms", async ({ page, siteUrl }) => {
  const frame = await embed(page, siteUrl, linkTo("experiments", { embed: "1" }), leastFlags);
  await frame.getByRole("button", { name: "Run", exact: true }).click();
  await expect(frame.getByRole("button", { name: "Stop" })).toBeEnabled();
});

test.describe(() => {
  // Playwright's way of blocking them throws in a frame with no origin.
  test.use({ serviceWorkers: "allow" });

  test("a frame with no origin names the flag that it lacks", async ({ page, siteUrl }) => {
    const frame = await embed(page, siteUrl, easy, "allow-scripts");
    await expect(frame.getByRole("alert")).toContainText("allow-same-origin");
  });
});

const lacks = {
  toReversed: "delete Array.prototype.toReversed",
  CompressionStream: "delete window.CompressionStream",
  ":has": "CSS.supports = (...query) => !query.join().includes(':has')",
  "color-mix": "CSS.supports = (...query) => !query.join().includes('color-mix')",
};

for (const [feature, removal] of Object.entries(lacks)) {
  test(`a browser without ${feature} is told what to use, even if the page's script never runs`, async ({ page }) => {
    await page.route("**/site.js", (route) => route.abort());
    await page.goto("");
    await expect(page.getByRole("alert")).toHaveCount(0);
    await page.addInitScript(removal);
    await page.reload();
    await expect(page.getByRole("alert")).toContainText(oldestBrowsers);
  });
}
