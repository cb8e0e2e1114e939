// What a sweep's points are plotted by.

import type { Meaning } from "../../../../wasm/client/sources";
import type { SolvedPoint } from "../../../../wasm/client/sweep";
import { formatNumber, formatPercent } from "../../../lib/format";
import { seeksLeastRisk } from "../problem";
import type { Run } from "../useSolve";
import { periodOf } from "../words";

export interface Measure {
  name: string;
  of(point: SolvedPoint): number | undefined;
  format(value: number): string;
  /** Writes an axis's round values. */
  tick?(value: number): string;
  whole?: boolean;
}

const plain = (name: string, of: Measure["of"], digits = 6): Measure => ({
  name,
  of,
  format: (value) => formatNumber(value, digits),
});

const share = (name: string, of: Measure["of"]): Measure => ({
  name,
  of,
  format: (value) => formatPercent(value, Math.abs(value) < 0.01 ? 3 : 2),
  tick: (value) => `${formatNumber(100 * value)}%`,
});

export const size: Measure = { ...plain("k", ({ k }) => k), whole: true };
export const sharpe = plain("Sharpe ratio", ({ figures }) => figures.sharpe, 3);

export const returnOf = (meaning: Meaning) => share(`Return ${periodOf(meaning)}`, ({ figures }) => figures.return);

export function riskOf(meaning: Meaning): Measure {
  return meaning.benchmark
    ? share(`Tracking error ${periodOf(meaning)}`, ({ figures }) => figures.tracking_error)
    : share(`Volatility ${periodOf(meaning)}`, ({ figures }) => figures.volatility);
}

/** True if the objective gives return no weight. */
export function seeksRiskAlone({ problem, meaning: { benchmark } }: Run): boolean {
  return benchmark
    ? benchmark.covariances.every((value, item) => problem.mu[item] === 2 * value)
    : seeksLeastRisk(problem);
}

/** The ways to judge a size, the plainest first. */
export function sizeMeasures(run: Run): [Measure, ...Measure[]] {
  if (run.meaning.regression) {
    return [
      plain("RSS", ({ figures }) => figures.rss),
      plain("BIC", ({ figures }) => figures.bic),
      plain("Adjusted R²", ({ figures }) => figures.adjusted_r2, 4),
    ];
  }
  const objective = plain("Objective", (point) => point.objective ?? undefined);
  return run.meaning.means && seeksRiskAlone(run) ? [riskOf(run.meaning), objective] : [objective];
}
