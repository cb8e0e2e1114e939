// Solves again and again on one page, which must not grow.
import { linkTo } from "../lib/linkFormat";
import { expect, test } from "./fixtures";

test("200 solves in a row do not grow the page", async ({ page }) => {
  test.setTimeout(600_000);
  await page.goto(linkTo("solve", { p: "60", k: "3", show: "tree" }));
  const session = await page.context().newCDPSession(page);

  // Driven from inside, since each of Playwright's locators leaves something in the page.
  const solveSeeds = (count: number) =>
    page.evaluate(async (count) => {
      const shows = (text: string) => document.querySelector(".verdict")?.textContent?.includes(text);
      const frame = () => new Promise(requestAnimationFrame);
      const label = [...document.querySelectorAll("label")].find(({ textContent }) => textContent === "Seed");
      const input = label?.control as HTMLInputElement;
      for (let seed = 1; seed <= count; seed++) {
        input.value = String(seed);
        input.dispatchEvent(new Event("input"));
        await frame();
        input.form?.requestSubmit();
        while (!shows(`seed ${seed} `) || !shows("Proven best")) await frame();
        await frame();
      }
    }, count);

  async function measure(solves: number) {
    await session.send("HeapProfiler.collectGarbage");
    const { usedSize } = await session.send("Runtime.getHeapUsage");
    const { nodes, jsEventListeners: listeners } = await session.send("Memory.getDOMCounters");
    const megabytes = usedSize / 1e6;
    console.log(`after ${solves} solves: ${megabytes.toFixed(2)} MB of heap, ${nodes} nodes, ${listeners} listeners`);
    return { megabytes, nodes, listeners };
  }

  await expect(page.getByLabel("Seed")).toBeVisible();
  // The first solves compile the scripts. Each count ends on one seed, so that the same picture is on show.
  await solveSeeds(50);
  const before = await measure(50);
  for (let round = 0; round < 4; round++) await solveSeeds(50);
  const after = await measure(250);
  expect(after.megabytes).toBeLessThan(before.megabytes + 1);
  expect(after.nodes).toBeLessThan(1.1 * before.nodes);
  expect(after.listeners).toBeLessThan(1.1 * before.listeners);
});
