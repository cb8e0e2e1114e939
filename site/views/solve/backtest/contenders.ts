// What a test's table and charts set side by side.
import type { BacktestReport } from "../../../../wasm/client/backtest";
import type { Meaning, Performance } from "../../../../wasm/client/sources";
import type { LegendEntry } from "../../../components/Figure";
import { type Comparison, type EstimatorTest, estimators } from "./useBacktest";

export interface Contender extends LegendEntry {
  /** As far as it is known. */
  path?: BacktestReport["paths"]["portfolio"];
  /** Over the shared period alone. Absent for a test that does not cover it. */
  scores?: { growth?: number; figures?: Performance; promised?: number; turnover?: number };
  /** Absent for equal weights and the index. */
  test?: EstimatorTest;
}

const periodsOf = ({ report }: EstimatorTest) => report?.returns.length ?? 0;
export const isRuined = ({ report }: EstimatorTest) => report?.returns.at(-1) === -1;

/** A volatility needs this many returns, so a test with fewer counts as not begun. */
const leastPeriods = 2;

/** How many returns every test that has begun has covered. One that lost everything does not cut the others short. */
export function sharedPeriods({ tests }: Comparison): number {
  const living = tests.filter((test) => periodsOf(test) >= leastPeriods && !isRuined(test));
  return living.length > 0 ? Math.min(...living.map(periodsOf)) : Math.max(...tests.map(periodsOf));
}

/** Each estimator's portfolio, then equal weights and the index. */
export function contendersOf(comparison: Comparison, { benchmark }: Meaning): Contender[] {
  const { tests } = comparison;
  const periods = sharedPeriods(comparison);
  const soFarOf = ({ report }: EstimatorTest) =>
    report?.rebalances.find(({ so_far }) => so_far?.periods === periods)?.so_far;
  const contenders: Contender[] = tests.map((test) => {
    const [path, soFar] = [test.report?.paths.portfolio, soFarOf(test)];
    const scores = soFar && { ...soFar, growth: path?.growth[periods] };
    return { ...estimators[test.estimator], path, scores, test };
  });

  const longest = tests.reduce((a, b) => (periodsOf(b) > periodsOf(a) ? b : a)).report;
  const shared = tests.map(soFarOf).find(Boolean);
  const yardstick = (name: "equal_weight" | "index") => {
    const path = longest?.paths[name];
    return { path, scores: { growth: path?.growth[periods], figures: shared?.[name] } };
  };
  contenders.push({ label: "Equal weights", colour: "var(--kept-bound)", ...yardstick("equal_weight") });
  if (benchmark) contenders.push({ label: benchmark.name, colour: "var(--ink)", dashed: true, ...yardstick("index") });
  return contenders;
}
