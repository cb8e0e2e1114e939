// An answer beside its bound, in the person's own quantity.
import type { Figures, Measure } from "../../../wasm/client/sources";
import { capitalised, formatNumber, roundedUp } from "../../lib/format";
import type { Point } from "../../lib/scale";
import { estimated } from "./words";

/** The significant digits of a percentage or a Sharpe ratio, of any other quantity, and of a gap. */
const digits = { share: 3, plain: 6, gap: 2 };

const digitsOf = ({ share, maximised }: Measure) => (share || maximised ? digits.share : digits.plain);

/** Applies the conversion that core chose, as data.Measure.Of does. */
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

export function formatMeasured(measure: Measure, value: number): string {
  return measure.share ? `${formatNumber(100 * value, digits.share)}%` : formatNumber(value, digitsOf(measure));
}

/** Writes the round values of a chart's axis, where they are not plain numbers. */
export function axisFormat({ share }: Measure): ((value: number) => string) | undefined {
  return share ? (value) => `${formatNumber(100 * value)}%` : undefined;
}

/** The risk that was minimised, as the file's own returns give it. */
export function realisedRisk({ realised }: Figures = {}): number | undefined {
  return realised?.tracking_error ?? realised?.volatility;
}

/** What a regression minimises, from its rows. */
export function penalisedRss({ rss, penalty = 0 }: Figures = {}): number | undefined {
  return rss === undefined ? undefined : rss + penalty;
}

interface State {
  objective: number | null;
  bound: number | null;
  status?: string;
}

export interface Standing {
  value?: string;
  /** Absent where the bound says nothing. */
  bound?: string;
  gap?: string;
}

/** Short of a proof, the answer and the bound are rounded away from each other, so that no gap is understated. */
export function standingOf(measure: Measure, { objective, bound, status }: State, figures?: Figures): Standing {
  if (objective === null) return {};
  const value = penalisedRss(figures) ?? measured(measure, objective);
  const format = (shown: number) => formatMeasured(measure, shown);
  if (status === "optimal") return { value: format(value), bound: format(value), gap: "Closed" };

  const worse = measure.maximised ? -1 : 1;
  const towards = (sign: number, exact: number) => format(sign * roundedUp(sign * exact, digitsOf(measure)));
  const best = bound === null ? undefined : worse * Math.min(worse * value, worse * measured(measure, bound));
  if (best === undefined || (measure.non_negative && best <= 0)) return { value: towards(worse, value) };
  const gap = roundedUp(Math.abs(value - best), digits.gap);
  return {
    value: towards(worse, value),
    bound: towards(-worse, best),
    gap: measure.share ? `${formatNumber(100 * gap)} pts` : formatNumber(gap),
  };
}

/** What the bound proves, as a sentence. */
export function boundSentence({ shrunk }: Measure, { bound }: Standing, k: number): string {
  if (bound === undefined) return "The bound says nothing yet about how much better a choice could be.";
  return `${shrunk ? "By that estimate, no" : "No"} choice of ${k} can do better than ${bound}.`;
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
