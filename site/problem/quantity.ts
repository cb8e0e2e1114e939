// An answer beside its bound, in the person's own quantity.
import type { Figures, Measure, Standing } from "../../wasm/client/sources";
import { capitalised, formatNumber, formatShare } from "../lib/format";
import type { Point } from "../lib/scale";
import type { Run } from "./run";
import { estimated, isShrunk } from "./words";

/** Places an objective on a chart, by the conversion that core chose. A figure that is quoted comes from the verdict. */
export function measured({ maximised, non_negative, factor, offset, power }: Measure, objective: number): number {
  if (maximised) return -factor * objective;
  return non_negative ? (factor * Math.max(0, objective + offset)) ** power : objective;
}

export function measuredSeries(measure: Measure, objectives: Point[]): Point[] {
  return objectives.map(([seconds, objective]) => [seconds, measured(measure, objective)]);
}

export function measureName({ name, shrunk }: Measure): string {
  return estimated(shrunk, capitalised(name));
}

export function formatMeasured({ share, maximised }: Measure, value: number): string {
  return share ? formatShare(value) : formatNumber(value, maximised ? 3 : 6);
}

/** Writes the round values of a chart's axis, where they are not plain numbers. */
export function axisFormat({ share }: Measure): ((value: number) => string) | undefined {
  return share ? (value) => `${formatNumber(100 * value)}%` : undefined;
}

/** The risk that was minimised, as the file's own returns give it. */
export function realisedRisk({ realised }: Figures = {}): number | undefined {
  return realised?.tracking_error ?? realised?.volatility;
}

/** The risk that a cap is on: the estimator's, against the index if there is one. */
export function cappedRisk({ tracking_error, volatility }: Figures = {}): number | undefined {
  return tracking_error ?? volatility;
}

/** Its name. A problem file's cap can have an index that the meaning lacks. */
export function cappedRiskName({ problem, meaning }: Run): string {
  return estimated(isShrunk(meaning), problem.most_return?.benchmark_covariances ? "Tracking error" : "Volatility");
}

/** What the bound proves, as a sentence. */
export function boundSentence(measure: Measure, standing: Standing | undefined, k: number): string {
  if (standing?.bound === undefined) return "The bound says nothing yet about how much better a choice could be.";
  const bound = formatMeasured(measure, standing.bound);
  return `${measure.shrunk ? "By that estimate, no" : "No"} choice of ${k} can do better than ${bound}.`;
}

/** A series of the quantity, turned so that less is better. */
export function asMinimised({ maximised }: Measure, series: Point[]): Point[] {
  return maximised ? series.map(([seconds, value]) => [seconds, -value]) : series;
}

type Range = [low: number, high: number];

/** The range of a chart's axis, by a rule that takes less to be better. */
export function rangeFor(measure: Measure, series: Point[][], rule: (series: Point[][]) => Range): Range {
  const [low, high] = rule(series.map((points) => asMinimised(measure, points)));
  return measure.maximised ? [-high, -low] : [low, high];
}
