import { once } from "node:events";
import { appendFile, cp, readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { linkTo } from "../lib/linkFormat";
import { views } from "../shell/views";
import { writeServiceWorker } from "../tools/offline.js";
import { serve } from "../tools/serve.js";
import { expect, test, watchForFaults } from "./fixtures";
import { openFile, press, provenAnswer, solve } from "./sharing";
import { workbook } from "./workbooks";

const prices = Array.from({ length: 9 }, (_, day) => [`2024-01-1${day}`, 100 + 9 * (day % 2), 100 + (day % 3)]);
const mark = "/* second release */";

/** Which release the page would get of a file that it has yet to load. */
const lateFileIsNew = (page: Page) =>
  page.evaluate(async (mark) => (await (await fetch("workbook.js")).text()).includes(mark), mark);
const pageIsNew = (page: Page) => page.evaluate(() => "secondRelease" in window).catch(() => false);

test("works offline after one visit, and moves to a new release as a whole", async ({ browser }, testInfo) => {
  const folder = testInfo.outputPath("site");
  await cp(process.env.DIST ?? "dist", folder, { recursive: true });
  const { server, url } = await serve({ folder, base: "/some/sub-path/" });
  const context = await browser.newContext({ baseURL: url, serviceWorkers: "allow" });
  const faults = await watchForFaults(context, url);
  const page = await context.newPage();

  await test.step("offline", async () => {
    await page.goto(linkTo("method"));
    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");
    server.close().closeAllConnections();
    await page.reload();
    for (const { id } of views) {
      await page.goto(linkTo(id));
      await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
    }
    await openFile(page, "prices.xlsx", workbook({ Prices: [["Date", "Jumpy", "Steady"], ...prices] }));
    await solve(page);
    expect((await provenAnswer(page)).names).toContain("Steady");
    await press(page, "Check this proof");
    await expect(page.getByRole("heading", { name: "The proof holds" })).toBeVisible();
  });

  await test.step("a release that is only half uploaded is not taken", async () => {
    await appendFile(join(folder, "workbook.js"), mark);
    await appendFile(join(folder, "site.js"), "window.secondRelease = true;");
    const names = (await readdir(folder)).filter((name) => name !== "service-worker.js");
    await writeServiceWorker(folder, names);
    await cp(join(process.env.DIST ?? "dist", "site.js"), join(folder, "site.js"));
    await once(server.listen(Number(new URL(url).port), "127.0.0.1"), "listening");
    const fate = await page.evaluate(async () => {
      const registration = await navigator.serviceWorker.ready;
      await registration.update();
      const worker = registration.installing;
      await new Promise((settled) => worker?.addEventListener("statechange", settled));
      return worker?.state;
    });
    expect(fate).toBe("redundant");
    await appendFile(join(folder, "site.js"), "window.secondRelease = true;");
  });

  await test.step("a tab at work keeps its release", async () => {
    const second = await context.newPage();
    await second.goto(linkTo("method"));
    for (const tab of [second, page]) await expect(tab.getByText("A new release is ready")).toBeVisible();
    await second.close();
    expect([await pageIsNew(page), await lateFileIsNew(page)]).toEqual([false, false]);
  });

  await test.step("a reload brings the new one", async () => {
    await page.goto(linkTo("method"));
    await page.reload({ waitUntil: "commit" });
    await expect.poll(() => pageIsNew(page)).toBe(true);
    expect(await lateFileIsNew(page)).toBe(true);
    await expect.poll(() => page.evaluate(() => caches.keys())).toHaveLength(1);
  });

  await test.step("a site that is taken down lets go of its address", async () => {
    await rm(folder, { recursive: true });
    await page.reload();
    await expect.poll(() => page.evaluate(async () => !(await navigator.serviceWorker.getRegistration()))).toBe(true);
  });

  await context.close();
  server.close();
  expect(faults).toEqual([]);
});

test("the page's policy stops inline code and other origins, and the tests notice", async ({ browser, siteUrl }) => {
  const page = await browser.newPage();
  const faults = await watchForFaults(page.context(), siteUrl);
  await page.goto(siteUrl + linkTo("method"));
  // The same server by another name.
  const elsewhere = siteUrl.replace("127.0.0.1", "localhost");
  await page.evaluate((elsewhere) => {
    document.head.append(Object.assign(document.createElement("script"), { text: "document.title = 'ran'" }));
    return fetch(elsewhere).catch(() => {});
  }, elsewhere);
  await expect.poll(() => faults).toEqual(["script-src-elem forbids inline", `connect-src forbids ${elsewhere}`]);
  await page.close();
});
