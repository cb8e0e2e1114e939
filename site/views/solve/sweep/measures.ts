// What a sweep's points are plotted by.

import type { Meaning } from "../../../../wasm/client/sources";
import type { JudgedPoint } from "../../../../wasm/client/sweep";
import { formatNumber, formatPercent } from "../../../lib/format";
import { cappedRisk, measured, measureName, realisedRisk } from "../../../problem/quantity";
import type { Run } from "../../../problem/run";
import { estimated, isShrunk, periodOf, riskName } from "../../../problem/words";

export interface Measure {
  name: string;
  of(point: JudgedPoint): number | undefined;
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
export const sharpeOf = (meaning: Meaning) =>
  plain(estimated(isShrunk(meaning), "Sharpe ratio"), ({ figures }) => figures.sharpe, 3);

export const returnOf = (meaning: Meaning) => share(`Return ${periodOf(meaning)}`, ({ figures }) => figures.return);

/** The risk that is minimised. */
export function riskOf(meaning: Meaning): Measure {
  const name = estimated(isShrunk(meaning), `${riskName(meaning)} ${periodOf(meaning)}`);
  return share(name, ({ figures }) => cappedRisk(figures));
}

/** The same risk on the file's own returns, where those are at hand and give another figure. */
export function realisedRisks({ meaning, returns }: Run): Measure[] {
  const name = `${riskName(meaning)} ${periodOf(meaning)}`;
  return returns && isShrunk(meaning) ? [share(name, ({ figures }) => realisedRisk(figures))] : [];
}

/** The ways to judge a size, the plainest first. */
export function sizeMeasures(run: Run): [Measure, ...Measure[]] {
  const { regression } = run.meaning;
  const rss = plain("RSS", ({ figures }) => figures.rss);
  if (regression?.ridge)
    return [plain(measureName(run.measure), ({ figures: { rss, penalty = 0 } }) => rss && rss + penalty), rss];
  if (regression) {
    return [
      rss,
      plain("BIC", ({ figures }) => figures.bic),
      plain("AIC", ({ figures }) => figures.aic),
      ...(regression.error_variance ? [plain("Cp", ({ figures }) => figures.cp, 4)] : []),
      plain("Adjusted R²", ({ figures }) => figures.adjusted_r2, 4),
    ];
  }
  if (run.measure.share && run.measure.maximised) {
    const name = `${measureName(run.measure)} ${periodOf(run.meaning)}`;
    const gain = share(name, ({ measure, objective }) =>
      objective === null ? undefined : measured(measure, objective),
    );
    return [gain, riskOf(run.meaning)];
  }
  const minimised = run.measure.share
    ? riskOf(run.meaning)
    : plain(measureName(run.measure), ({ measure, objective }) =>
        objective === null ? undefined : measured(measure, objective),
      );
  const [realised] = realisedRisks(run);
  return realised && run.measure.share ? [realised, minimised] : [minimised];
}
