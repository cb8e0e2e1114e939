// Prints the time from a keystroke in the grid until its proven answer is on the page.
import { linkTo } from "../lib/linkFormat";
import { typedDefaults } from "../problem/examples";
import { linkStateOf } from "../problem/link";
import { writeGrid } from "../problem/typed/grid";
import { printTable } from "./benchmark";
import { expect, test } from "./fixtures";
import { provenAnswer } from "./sharing";

/** Two common factors, and a little of each item's own. */
function gridOf(size: number) {
  const loadings = Array.from({ length: size }, (_, i) => [1 + 0.5 * Math.sin(i + 1), Math.cos(3 * i)]);
  const entry = (i: number, j: number) =>
    (loadings[i][0] * loadings[j][0] + loadings[i][1] * loadings[j][1] + (i === j ? 0.5 : 0)).toFixed(3);
  const rows = loadings.map((_, i) => [
    `N${i + 1}`,
    (1 + Math.sin(7 * i) / 2).toFixed(2),
    entry(i, i),
    ...loadings.slice(0, i).map((_, j) => entry(i, j)),
  ]);
  return writeGrid({ terms: "covariance", rows });
}

test("an edit, until its proven answer", async ({ page }) => {
  const rows = [];
  for (const [size, k] of [
    [12, 5],
    [20, 8],
  ]) {
    await page.goto(linkTo("solve", linkStateOf({ ...typedDefaults, ...gridOf(size), k: String(k) })));
    await provenAnswer(page);
    const times = await page.evaluate(async () => {
      const chosen = document.querySelector(".weights tbody th").textContent;
      const cell = document.querySelector(`[aria-label="μ of ${chosen}"]`);
      const first = Number(cell.value);
      const frame = () => new Promise(requestAnimationFrame);
      const objective = () => document.querySelector(".verdict-proven .verdict-sentence")?.textContent;
      const times = [];
      for (let edit = 1; edit <= 40; edit++) {
        const [before, start] = [objective(), performance.now()];
        cell.value = (first + edit / 500).toFixed(3);
        cell.dispatchEvent(new Event("input"));
        while ([before, undefined].includes(objective()) || document.querySelector(".report[aria-busy=true]"))
          await frame();
        // The frame that paints it.
        await new Promise((painted) => setTimeout(painted));
        times.push(performance.now() - start);
        await new Promise((rested) => setTimeout(rested, 100));
      }
      return times.slice(10).sort((a, b) => a - b);
    });
    expect(times).toHaveLength(30);
    rows.push([`${k} of ${size}`, times[15], times[29]]);
  }
  printTable("Milliseconds, once warm", ["problem", "median", "longest"], rows);
});
