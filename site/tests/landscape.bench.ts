// Prints how often the picture changes while δ moves. Rates depend on the machine, so only the outcome is asserted.
import { linkTo } from "../lib/linkFormat";
import { expect, test } from "./fixtures";

test.use({ viewport: { width: 1440, height: 900 } });

const strip = ".land-strip button:last-child .land-minimiser circle";
/** Each with what it draws last. */
const pictures = {
  map: [linkTo("landscape", { mode: "map" }), strip],
  surface: [linkTo("landscape", { mode: "surface" }), strip],
  "hexagon of 10 of 100": [
    linkTo("landscape", { source: "generated" }),
    `.land-view:has-text("The centre is the answer") ${strip}`,
  ],
  lesson: [linkTo("method", { part: "attention" }), "text=/would need \\d/"],
} as const;

for (const [name, [link, last]] of Object.entries(pictures)) {
  test(`landscape frame rate, ${name}`, async ({ page, context, browser }) => {
    await page.goto(link);
    await expect(page.locator(last)).toBeAttached();
    const [tab, whole] = [await context.newCDPSession(page), await browser.newBrowserCDPSession()];
    await tab.send("Performance.enable");
    const cpuSeconds = async () => ({
      main: (await tab.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ThreadTime")?.value ?? 0,
      all: (await whole.send("SystemInfo.getProcessInfo")).processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0),
    });

    const [seconds, before] = [6, await cpuSeconds()];
    const slider = page.getByRole("slider", { name: "Penalty" });
    const { frames, fresh } = await slider.evaluate(async (input: HTMLInputElement, seconds) => {
      const drawn = () => input.closest("[data-delta]")?.getAttribute("data-delta");
      let [frames, fresh, shown] = [0, 0, drawn()];
      for (const start = performance.now(); performance.now() - start < 1000 * seconds; frames++) {
        input.valueAsNumber = 2 - Math.abs(((frames * 0.04) % 6) - 3);
        input.dispatchEvent(new Event("input", { bubbles: true }));
        await new Promise(requestAnimationFrame);
        if (drawn() !== shown) fresh++;
        shown = drawn();
      }
      return { frames, fresh };
    }, seconds);
    const after = await cpuSeconds();
    const perPicture = (part: "main" | "all") => Number(((1000 * (after[part] - before[part])) / fresh).toFixed(1));
    console.table({
      "frames a second": Math.round(frames / seconds),
      "of which show a new δ": Math.round(fresh / seconds),
      "main thread's CPU ms for each new δ": perPicture("main"),
      "whole browser's CPU ms for each new δ": perPicture("all"),
    });
    await slider.press("End");
    await expect(page.locator('[data-delta="100"][data-settled=true]')).toBeVisible();
  });
}
