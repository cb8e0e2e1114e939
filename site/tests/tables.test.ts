import { readFileSync } from "node:fs";
import { expect, test } from "./fixtures";

const prices = readFileSync("examples/prices.csv", "utf8");

test("the functions on tables name the argument at fault", async ({ library }) => {
  const fields = await library.evaluate(async ({ readTable, readList, solveTable, sweep, backtest }, prices) => {
    const table = await readTable(prices);
    const regression = await readTable("y,x\n1,2\n2,5\n4,6\n3,9", { target: "y" });
    const calls = [
      readTable(5 as never),
      readTable([]),
      readTable(prices, { bench: "Index" } as never),
      readList(table, "sector" as never, ""),
      solveTable({ ...table }),
      solveTable(table, 5 as never),
      solveTable(table, { k: 3, minBuy: 0.1 } as never),
      sweep(table, {}, { threads: 2 } as never),
      backtest(table, { k: 3 }, undefined as never),
      backtest(regression, { k: 1 }, { window: 3, every: 1 }),
    ];
    const outcomes = await Promise.allSettled(calls);
    return outcomes.map((outcome) => outcome.status === "rejected" && (outcome.reason.field ?? outcome.reason.message));
  }, prices);
  expect(fields).toEqual([
    "content",
    "content",
    "bench",
    "kind",
    "table",
    "limits",
    "minBuy",
    "threads",
    "window",
    "file",
  ]);
});

test("an aborted sweep or test resolves with what is finished, and the table can be used again", async ({
  library,
}) => {
  const seen = await library.evaluate(async ({ readTable, sweep, backtest, solveTable }, prices) => {
    const table = await readTable(prices);
    const stop = new AbortController();
    const { points } = await sweep(
      table,
      { lower: -Infinity },
      { to: 30, signal: stop.signal, onProgress: () => stop.abort() },
    );
    const test = await backtest(table, { k: 3 }, { window: 104, every: 1, signal: stop.signal });
    const { selected } = await solveTable(table, { k: 3 });
    return { points: points.length, left: test.planned - test.rebalances.length, selected: selected.length };
  }, prices);
  expect(seen.points).toBeGreaterThan(0);
  expect(seen.points).toBeLessThan(30);
  expect(seen.left).toBeGreaterThan(0);
  expect(seen.selected).toBe(3);
});
