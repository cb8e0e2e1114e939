import { expect, test } from "vitest";
import type { BacktestReport } from "../../../wasm/client/backtest";
import { contendersOf } from "../../views/solve/backtest/contenders";
import type { Comparison, Estimator, EstimatorTest } from "../../views/solve/backtest/useBacktest";

/** A test whose every figure is the number of returns that it covers, of which each rebalance has two. */
function testOf(estimator: Estimator, periods: number, lastReturn = 0): EstimatorTest {
  const ends = Array.from({ length: Math.ceil(periods / 2) }, (_, i) => Math.min(2 * i + 2, periods));
  const rebalances = ends.map((end) => ({
    so_far: { periods: end, figures: { return: end }, equal_weight: { return: end } },
  }));
  const path = { growth: Array.from({ length: periods + 1 }, (_, i) => i) };
  const returns = path.growth.slice(1).with(-1, lastReturn);
  return {
    estimator,
    report: { rebalances, returns, paths: { portfolio: path, equal_weight: path } } as BacktestReport,
  };
}

test("the table's period is that of the slowest test that has begun and is not ruined", () => {
  const periodsOf = (...tests: EstimatorTest[]) =>
    contendersOf({ tests } as Comparison, {}).map(({ scores }) => scores && [scores.growth, scores.figures?.return]);
  const [four, six] = [
    [4, 4],
    [6, 6],
  ];
  expect(periodsOf(testOf("factor", 10), testOf("ledoit-wolf", 4), { estimator: "sample" })).toEqual([
    four,
    four,
    undefined,
    four,
  ]);
  expect(periodsOf(testOf("factor", 3, -1), testOf("ledoit-wolf", 6), testOf("sample", 9, -1))).toEqual([
    undefined,
    six,
    six,
    six,
  ]);
  expect(periodsOf(testOf("factor", 6), testOf("sample", 1))).toEqual([six, undefined, six]);
  expect(periodsOf(testOf("factor", 3, -1))).toEqual([
    [3, 3],
    [3, 3],
  ]);
});
