import { deflateSync } from "node:zlib";
import { linkTo, readLink } from "../lib/linkFormat";
import { expect, test } from "./fixtures";
import { hardProblem, smallProblem } from "./problems";
import { asReceiver, copyLink, field, openProblem, press, provenAnswer, report, savedBy, solve } from "./sharing";

const easy = { p: "30", k: "3", seed: "7" };

test("a generated problem travels as its parameters, to the same proven answer", async ({ page, browser }) => {
  await page.goto("#solve");
  await page.getByRole("radio", { name: "Generate one" }).check();
  await field(page, "Assets, p").fill("30");
  await field(page, "Most assets, k").fill("3");
  await field(page, "Condition number, κ").fill("1e2");
  await solve(page);
  const answer = await provenAnswer(page);
  const link = await copyLink(page);
  expect(link).toContain("#v1/solve?source=generated&p=30&kappa=1e2&k=3&run=1&check=");
  await expect(page).toHaveURL(link);
  expect(await asReceiver(browser, link, provenAnswer)).toEqual(answer);
});

test("reload, Back and Forward restore the settings, and a hidden view keeps its own", async ({ page }) => {
  await page.goto(linkTo("solve", { ...easy, run: "1" }));
  const answer = await provenAnswer(page);
  await field(page, "Seed").fill("8");
  await field(page, "Seed").fill("89");
  await page.getByRole("link", { name: "How it works" }).click();
  await page.getByRole("link", { name: "Solve", exact: true }).click();
  await expect(page).toHaveURL(/seed=89/);
  await page.reload();
  await expect(field(page, "Seed")).toHaveValue("89");
  await page.goBack();
  await expect(page.getByRole("heading", { name: "How it works" })).toBeVisible();
  await page.goBack();
  await page.goBack();
  await expect(field(page, "Seed")).toHaveValue("7");
  expect(await provenAnswer(page)).toEqual(answer);
  await page.goForward();
  await expect(field(page, "Seed")).toHaveValue("89");
  await expect(report(page)).toHaveCount(0);
});

test("own data enters a link only on request, and never the sender's address", async ({ page, browser }) => {
  await openProblem(page, "mine.json", smallProblem);
  await field(page, "Max weight").fill("0.7");
  await solve(page);
  const answer = await provenAnswer(page);

  const bare = await copyLink(page);
  expect(bare).not.toMatch(/data=|mine/);
  await asReceiver(browser, bare, (other) => expect(other.getByText("the settings but not the file")).toBeVisible());

  await page.keyboard.press("Escape");
  const full = await copyLink(page, "Settings and data");
  expect(new URL(full).search).toBe("");
  expect(await asReceiver(browser, full, provenAnswer)).toEqual(answer);
  await expect(page).not.toHaveURL(/data=|mine/);

  await page.goto(full);
  await page.getByRole("radio", { name: "Generate one" }).check();
  await expect(page).not.toHaveURL(/data=|mine/);
});

test("a long link warns, and offers the file and the selected items", async ({ page, browser }) => {
  const upper = Array.from({ length: 60 }, (_, item) => 0.4 + item / 1000);
  const problem = { ...hardProblem(60, 3), version: 1, k: 3, upper };
  await openProblem(page, "large.json", problem);
  await solve(page);
  const answer = await provenAnswer(page);
  expect((await copyLink(page, "Settings and data")).length).toBeGreaterThan(2000);
  await expect(page.getByText("Chat programs may cut it")).toBeVisible();
  const file = await savedBy(page.getByRole("button", { name: "Save the problem file" }));
  expect(JSON.parse(file.toString())).toMatchObject(problem);

  await page.keyboard.press("Escape");
  const short = await copyLink(page, "Only the 3 selected assets");
  expect(short.length).toBeLessThan(2000);
  await asReceiver(browser, short, async (other) => {
    expect(await provenAnswer(other)).toEqual(answer);
    await expect(other.getByText("only the 3 selected out of 60 assets")).toBeVisible();
  });
});

test("a refused link says why, and shows no view", async ({ page }) => {
  const link = linkTo("solve", easy);
  for (const [broken, reason] of [
    [link.slice(0, link.indexOf("&seed")), "cut short"],
    [link.replace("#v1", "#v2"), "newer version"],
    [linkTo("nowhere", easy), "names no view"],
    [link.replace("seed=7", "seed=8"), "damaged"],
  ] as const) {
    await page.goto(broken);
    await expect(page.getByRole("alert").getByRole("heading")).toContainText(reason);
    await expect(page.getByRole("heading", { level: 1 })).toHaveCount(1);
  }
  await press(page, "Open with these settings");
  await expect(field(page, "Seed")).toHaveValue("8");
});

test("unknown keys and choices are reported", async ({ page }) => {
  await page.goto(linkTo("solve", { ...easy, colour: "red" }));
  await expect(page.getByRole("alert")).toContainText("does not know: colour.");
  await page.goto(linkTo("solve", { ...easy, method: "guess", run: "1" }));
  await expect(page.getByRole("alert")).toContainText("method = guess");
  await expect(report(page)).toHaveCount(0);
});

test("a link starts no large work and unpacks no large data", async ({ page }) => {
  const heavy: Record<string, string>[] = [{ timeLimit: "1e9" }, { p: "10000" }, { p: "3000", factors: "2999" }];
  for (const state of heavy) {
    await page.goto("#method");
    await page.goto(linkTo("solve", { ...state, run: "1" }));
    await expect(page.locator(".solve").getByText("waits for you to press Solve")).toBeVisible();
    await expect(page.getByRole("button", { name: "Stop", exact: true })).toBeDisabled();
  }
  const swollen = deflateSync(Buffer.alloc(50_000_000, " ")).toString("base64url");
  await page.goto(linkTo("solve", { source: "file", data: swollen, run: "1" }));
  await expect(page.getByRole("alert")).toContainText("more than 8 MB");
  await page.goto(linkTo("solve", { source: "file", data: swollen.slice(0, 100), run: "1" }));
  await expect(page.getByRole("alert")).toContainText("is damaged");
});

test("the keyboard copies embed code that shows the view alone in a frame", async ({ page, context, siteUrl }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(linkTo("solve", { ...easy, run: "1" }));
  await page.getByRole("navigation").getByRole("link").last().focus();
  for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
  await expect(page.getByText("Link copied")).toBeVisible();
  for (const key of [...Array(6).fill("Tab"), "Enter"]) await page.keyboard.press(key);
  await expect(page.getByText("Embed code copied")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("button", { name: "Copy link" })).toBeFocused();

  const body = await page.evaluate(() => navigator.clipboard.readText());
  await page.route(`${siteUrl}lecture`, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto("lecture");
  const frame = page.frameLocator("iframe");
  await expect(frame.getByRole("heading", { name: "Proven best" })).toBeVisible();
  await expect(frame.getByRole("navigation", { name: "Views" })).toHaveCount(0);
  const wayOut = frame.getByRole("link", { name: "Open in DASH Solver" });
  expect(readLink(await wayOut.getAttribute("href")).link.state).toEqual({ ...easy, source: "generated", run: "1" });
});
