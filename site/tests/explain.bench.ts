// Prints the time to explain every rule and item of the sample prices. The target is under 3 s; only the proofs are asserted.
import { readFileSync } from "node:fs";
import { linkTo } from "../lib/linkFormat";
import { expect, test } from "./fixtures";

const rows = readFileSync("examples/sectors.csv", "utf8").trim().split("\n").slice(1);
const pairs = rows.map((row) => row.split(","));
const membersOf = (name: string | undefined) => pairs.filter((pair) => pair[1] === name).map(([item]) => item);
const groups = [...new Set(pairs.map((pair) => pair[1]))].map((name) => [name, "", "25%", membersOf(name)]);

for (const lower of ["0", "-0.3"]) {
  test(`explaining 8 of 40 with a cap on each sector, least weight ${lower}`, async ({ page }) => {
    test.slow();
    const settings = { source: "file", sample: "prices", k: "8", lower, groups: JSON.stringify(groups), run: "1" };
    await page.goto(linkTo("solve", settings));
    await expect(page.locator(".binding")).toBeVisible({ timeout: 30_000 });
    const seconds = await page.getByRole("tab", { name: "Why" }).evaluate(async (tab: HTMLElement) => {
      const start = performance.now();
      tab.click();
      while (!document.querySelector(".why[aria-busy=false] .why-rules li")) await new Promise(requestAnimationFrame);
      return Math.round(performance.now() - start) / 1000;
    });
    console.table({ [`least weight ${lower}`]: { "seconds to explain every rule and item": seconds } });
    await page.locator("summary", { hasText: "Every asset" }).click();
    await expect(page.locator(".why-items .why-proven")).toHaveCount(40);
    await expect(page.locator(".why-rules .why-proven")).toHaveCount(8);
  });
}
