// Prints the time to a barrier tree. The target for 5 of 20 is under 1 s; only the outcome is asserted.
import { linkTo } from "../lib/linkFormat";
import { expect, test } from "./fixtures";

const cases = {
  "5 of 20": { p: "20", k: "5" },
  "5 of 20, long only": { p: "20", k: "5", lower: "0" },
  "10 of 20": { p: "20", k: "10" },
};

for (const [name, settings] of Object.entries(cases)) {
  test(`barrier tree, ${name}`, async ({ page }) => {
    test.slow();
    await page.goto(linkTo("landscape", { source: "generated", ...settings, condition: "own" }));
    await expect(page.locator(".basins[aria-busy=false] .basins-dot").first()).toBeVisible({ timeout: 60_000 });
    const seconds = await page
      .getByRole("slider", { name: "Condition number" })
      .evaluate(async (input: HTMLInputElement) => {
        const section = input.closest(".basins") as HTMLElement;
        const times: number[] = [];
        for (const power of [1, 2, 3, 4, 5]) {
          const start = performance.now();
          input.valueAsNumber = power;
          input.dispatchEvent(new Event("input", { bubbles: true }));
          do await new Promise(requestAnimationFrame);
          while (section.ariaBusy === "true");
          times.push(Math.round(performance.now() - start) / 1000);
        }
        return times.sort((a, b) => a - b);
      });
    console.table({ [name]: { "median seconds from a move of κ to its tree": seconds[2], slowest: seconds[4] } });
    await expect(page.getByText("With κ set to 100,000")).toBeVisible();
  });
}
