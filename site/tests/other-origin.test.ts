import { expect, type Frame } from "@playwright/test";
import { test } from "./cdn";
import type { Library } from "./fixtures";
import { hardProblem, smallProblem } from "./problems";

/** Solves on two workers until the proof, which takes some thousands of nodes. */
function solveFrom(frame: Frame | undefined, cdn: string) {
  return frame?.evaluate(
    async ({ cdn, problem }) => {
      const { solve }: Library = await import(`${cdn}dashqp.js`);
      const { status, threads } = await solve(problem, { threads: 2, timeLimit: 50 });
      return { status, threads, foreign: !cdn.startsWith(`${origin}/`) };
    },
    { cdn, problem: { ...hardProblem(60, 8), k: 6 } },
  );
}

const proven = { status: "optimal", threads: 2, foreign: true };

test("the library solves on two threads when imported from another origin", async ({ page, cdn, open }) => {
  await open("");
  expect(await solveFrom(page.mainFrame(), cdn)).toEqual(proven);
});

test("it does so in a sandboxed frame too, as a notebook's is", async ({ page, cdn, open }) => {
  await open(`<iframe sandbox="allow-scripts" src="${cdn}notices.txt"></iframe>`);
  expect(await solveFrom(page.frames()[1], cdn)).toEqual(proven);
});

test("it writes and checks a certificate from there", async ({ page, cdn, open }) => {
  await open("");
  const status = await page.evaluate(
    async ({ cdn, problem }) => {
      const { certify, verify }: Library = await import(`${cdn}dashqp.js`);
      return (await verify(problem, (await certify(problem, { timeLimit: 50 })).certificate)).status;
    },
    { cdn, problem: smallProblem },
  );
  expect(status).toBe("optimal");
});
