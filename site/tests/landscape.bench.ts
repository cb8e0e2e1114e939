// Prints how often the picture changes while δ moves. Rates depend on the machine, so only the outcome is asserted.
import { linkTo } from "../lib/linkFormat";
import { expect, test } from "./fixtures";

test.use({ viewport: { width: 1440, height: 900 } });

for (const mode of ["map", "surface"]) {
  test(`landscape frame rate, ${mode}`, async ({ page }) => {
    await page.goto(linkTo("landscape", { mode }));
    await expect(page.locator(".land-strip .land-minimiser circle")).toHaveCount(6);
    const rates = await page.getByRole("slider", { name: "Penalty" }).evaluate(async (slider: HTMLInputElement) => {
      const drawn = () => slider.closest("[data-delta]")?.getAttribute("data-delta");
      const seconds = 6;
      let [frames, pictures, last] = [0, 0, drawn()];
      for (const start = performance.now(); performance.now() - start < 1000 * seconds; frames++) {
        slider.valueAsNumber = 2 - Math.abs(((frames * 0.04) % 6) - 3);
        slider.dispatchEvent(new Event("input", { bubbles: true }));
        await new Promise(requestAnimationFrame);
        if (drawn() !== last) pictures++;
        last = drawn();
      }
      return {
        "frames a second": Math.round(frames / seconds),
        "of which show a new δ": Math.round(pictures / seconds),
      };
    });
    console.table(rates);
    await page.getByRole("slider", { name: "Penalty" }).press("End");
    await expect(page.locator('[data-delta="100"][data-settled=true]')).toBeVisible();
  });
}
