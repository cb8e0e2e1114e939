// Prints what the pictures cost the page. Times depend on the machine, so only the outcomes are asserted.
import type { Page } from "@playwright/test";
import { linkTo } from "../lib/linkFormat";
import { expect, test } from "./fixtures";

/** Times `count` frames, and moves the slider in each if there is one. */
async function timeFrames(page: Page, title: string, count: number, slider?: string) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const busySeconds = async () =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")?.value ?? 0;
  const before = await busySeconds();
  const frames = await page.evaluate(
    async ({ count, slider }) => {
      const input = document.querySelector<HTMLInputElement>(`input[aria-label="${slider}"]`);
      const times = [await new Promise(requestAnimationFrame)];
      for (let frame = 0; frame < count; frame++) {
        if (input) input.valueAsNumber = Number(input.max) - 1 - (frame % (Number(input.max) - 1));
        input?.dispatchEvent(new Event("input"));
        times.push(await new Promise(requestAnimationFrame));
      }
      return times.slice(1).map((time, i) => time - (times[i] ?? 0));
    },
    { count, slider },
  );
  const work = (1000 * ((await busySeconds()) - before)) / count;
  const share = (of: number) => frames.toSorted((a, b) => a - b)[Math.floor(of * count)]?.toFixed(0);
  console.log(
    `${title}: ${work.toFixed(1)} ms of work a frame; frames ${share(0.5)} ms (median), ${share(0.95)} ms (95%)`,
  );
}

test("the filter's pictures at p = 3000", async ({ page }) => {
  test.setTimeout(180_000);
  await page.goto(
    linkTo("solve", { p: "3000", factors: "50", k: "150", method: "dash", timeLimit: "5", show: "filter" }),
  );
  await page.getByRole("button", { name: "Solve", exact: true }).click();
  await timeFrames(page, "while filtering", 120);
  await expect(page.locator(".weights")).toBeAttached();
  await page.getByRole("checkbox", { name: "Run past the half-life" }).check();
  await expect(page.getByRole("slider", { name: "Step" })).toHaveAttribute("max", "84", { timeout: 120_000 });
  await timeFrames(page, "scrubbing 84 steps", 120, "Step");
});

test("a tree that grows past a million nodes", async ({ page }) => {
  // A stand-in for the worker's events, so that the size of the tree does not depend on the solver's speed.
  await page.addInitScript(() => {
    const parse = JSON.parse;
    let reports = 0;
    JSON.parse = (text, reviver) => {
      const value = parse(text, reviver);
      for (const event of Array.isArray(value) ? value : []) {
        if (event?.kind !== "nodes") continue;
        const node = (id: number) => ({ id, parent: (id - 1) >> 1, item: id - 1, in: id % 2 === 1, bound: 0 });
        const nodes = Array.from({ length: ++reports === 1 ? 2000 : 0 }, (_, id) => ({ ...node(id), fate: "pruned" }));
        const depths = Array(500).fill(100 * reports);
        event.tree = { serial: 1, open: 1, fates: { pruned: 50_000 * reports }, depths, nodes };
      }
      return value;
    };
  });
  const hard = { p: "3000", factors: "50", k: "150", kappa: "1e6", method: "exact", timeLimit: "600" };
  await page.goto(linkTo("solve", { ...hard, show: "tree" }));
  await page.getByRole("button", { name: "Solve", exact: true }).click();
  const summary = page.getByRole("heading", { name: /^All \d+,\d{3},\d{3} nodes/ });
  await summary.scrollIntoViewIfNeeded();
  await timeFrames(page, "while growing", 120);
  await timeFrames(page, "scrubbing 500 nodes while growing", 120, "Node");
  await expect(summary).toBeVisible();
});
