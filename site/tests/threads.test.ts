import type { JSHandle } from "@playwright/test";
import { expect, type Library, test } from "./fixtures";
import { hardProblem } from "./problems";

/** Takes some thousands of nodes to prove. */
const longProof = { ...hardProblem(60, 8), k: 6 };

function solveOn(library: JSHandle<Library>, threads: number) {
  return library.evaluate(({ solve }, { problem, threads }) => solve(problem, { threads, timeLimit: 50 }), {
    problem: longProof,
    threads,
  });
}

test("two workers prove what one does, even if the second is killed", async ({ page, library }) => {
  const alone = await solveOn(library, 1);
  expect(alone).toMatchObject({ status: "optimal", threads: 1 });
  expect(page.workers()).toHaveLength(1);

  const together = await solveOn(library, 2);
  expect(together).toMatchObject({ status: "optimal", threads: 2 });
  expect(together.objective).toBeCloseTo(alone.objective ?? Number.NaN, 10);

  // The helper is kept for the next solve. This time it dies with nodes in hand.
  const helper = page.workers()[1];
  const died = helper?.waitForEvent("close");
  await helper?.evaluate(() => {
    const core = Reflect.get(globalThis, "dashqpCore");
    const { reply } = core;
    let replies = 0;
    core.reply = (message: Uint8Array) => (++replies < 3 ? reply(message) : self.close());
  });
  const bereft = await solveOn(library, 2);
  expect(await died).toBe(helper);
  expect(bereft.status).toBe("optimal");
  expect(bereft.objective).toBeCloseTo(alone.objective ?? Number.NaN, 10);
});
