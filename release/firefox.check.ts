// The main journey in a stock Firefox, which Playwright cannot drive but Puppeteer can.
import { execSync } from "node:child_process";
import { resolve } from "node:path";
import { expect, test } from "@playwright/test";
import { launch } from "puppeteer-core";
import { linkTo } from "../site/lib/linkFormat";
import { serve } from "../site/tools/serve.js";

const firefox = process.env.FIREFOX || execSync("command -v firefox-esr || command -v firefox").toString().trim();

test("the landscape, a file, a proof, a reload and Stop work in Firefox", async () => {
  const { server, url } = await serve({ folder: process.env.DIST, base: "/a/sub-path/" });
  const browser = await launch({ browser: "firefox", executablePath: firefox });
  const page = await browser.newPage();
  const faults: unknown[] = [];
  page.on("pageerror", (fault) => faults.push(fault));
  const shows = (text: string) => page.waitForFunction((text) => document.body.textContent?.includes(text), {}, text);
  const press = (name: string) => page.locator(`::-p-xpath(//button[normalize-space()="${name}"])`).click();
  const picture = (name: string) => page.screenshot({ path: test.info().outputPath(`${name}.png`) });
  try {
    await page.setViewport({ width: 1440, height: 1000 });
    await page.goto(url);
    await page.waitForFunction(() => document.querySelectorAll(".land-strip .land-minimiser circle").length === 6);
    await picture("landscape");

    await page.goto(`${url}#solve`);
    await page.locator("::-p-text(Open a file)").click();
    await (await page.waitForSelector("input[type=file]"))?.uploadFile(resolve("release/prices.csv"));
    await shows("Prices of 4 assets");
    await shows("Proven best");
    expect(await page.$$eval(".weights tbody th", (cells) => cells.map((cell) => cell.textContent))).toContain("Rail");
    await picture("answer");

    await page.reload();
    await shows("Prices of 4 assets");

    await page.goto("about:blank");
    await page.goto(url + linkTo("solve", { p: "500", k: "50", kappa: "1e6", timeLimit: "30", run: "1" }));
    await page.waitForSelector(".weights tbody th, .key-figures dd");
    await press("Stop");
    await shows("Stopped");
    await picture("stopped");
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
    server.close();
  }
});
