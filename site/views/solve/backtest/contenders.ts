// What a test's table and charts set side by side.
import type { BacktestReport } from "../../../../wasm/client/backtest";
import type { Meaning, Performance } from "../../../../wasm/client/sources";
import type { LegendEntry } from "../../../components/Figure";
import { type Comparison, type EstimatorTest, estimators } from "./useBacktest";

export interface Contender extends LegendEntry {
  path?: BacktestReport["paths"]["portfolio"];
  figures?: Performance;
  /** Absent for equal weights and the index. */
  test?: EstimatorTest;
}

/** Each estimator's portfolio, then equal weights and the index over the longest of those tests. */
export function contendersOf({ tests }: Comparison, { benchmark }: Meaning): Contender[] {
  const periodsOf = ({ report }: EstimatorTest) => report?.returns.length ?? 0;
  const longest = tests.reduce((a, b) => (periodsOf(b) > periodsOf(a) ? b : a)).report;
  const contenders: Contender[] = tests.map((test) => ({
    ...estimators[test.estimator],
    path: test.report?.paths.portfolio,
    figures: test.report?.figures,
    test,
  }));
  const path = longest?.paths.equal_weight;
  contenders.push({ label: "Equal weights", colour: "var(--kept-bound)", path, figures: longest?.equal_weight });
  if (benchmark) {
    const index = { path: longest?.paths.index, figures: longest?.index };
    contenders.push({ label: benchmark.name, colour: "var(--ink)", dashed: true, ...index });
  }
  return contenders;
}
