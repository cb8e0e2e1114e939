// An answer beside its bound, in the person's own quantity.
import type { Figures, Measure } from "../../../wasm/client/sources";
import { capitalised, formatNumber, roundedUp } from "../../lib/format";
import type { Point } from "../../lib/scale";
import { estimated } from "./words";

/** The significant digits of a percentage, of any other quantity, and of a gap. */
const digits = { share: 3, plain: 6, gap: 2 };

/** Applies the conversion that core chose, as data.Measure.Of does. */
export function measured({ non_negative, factor, offset, power }: Measure, objective: number): number {
  return non_negative ? (factor * Math.max(0, objective + offset)) ** power : objective;
}

export function measuredSeries(measure: Measure, objectives: Point[]): Point[] {
  return objectives.map(([seconds, objective]) => [seconds, measured(measure, objective)]);
}

export function measureName({ name, shrunk }: Measure): string {
  return estimated(shrunk, capitalised(name));
}

export function formatMeasured({ share }: Measure, value: number): string {
  return share ? `${formatNumber(100 * value, digits.share)}%` : formatNumber(value, digits.plain);
}

/** Writes the round values of a chart's axis, where they are not plain numbers. */
export function axisFormat({ share }: Measure): ((value: number) => string) | undefined {
  return share ? (value) => `${formatNumber(100 * value)}%` : undefined;
}

/** The risk that was minimised, as the file's own returns give it. */
export function realisedRisk({ realised }: Figures = {}): number | undefined {
  return realised?.tracking_error ?? realised?.volatility;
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

/** Short of a proof, the answer and the gap are rounded up and the bound down, so that no gap is understated. */
export function standingOf(measure: Measure, { objective, bound, status }: State, figures?: Figures): Standing {
  if (objective === null) return {};
  const value = figures?.rss ?? measured(measure, objective);
  const format = (shown: number) => formatMeasured(measure, shown);
  if (status === "optimal") return { value: format(value), bound: format(value), gap: "Closed" };

  const up = (exact: number) => roundedUp(exact, measure.share ? digits.share : digits.plain);
  const least = bound === null ? undefined : Math.min(value, measured(measure, bound));
  if (least === undefined || (measure.non_negative && least <= 0)) return { value: format(up(value)) };
  const gap = roundedUp(value - least, digits.gap);
  return {
    value: format(up(value)),
    bound: format(-up(-least)),
    gap: measure.share ? `${formatNumber(100 * gap)} pts` : formatNumber(gap),
  };
}

/** What the bound proves, as a sentence. */
export function boundSentence({ shrunk }: Measure, { bound }: Standing, k: number): string {
  if (bound === undefined) return "The bound says nothing yet about how much better a choice could be.";
  return `${shrunk ? "By that estimate, no" : "No"} choice of ${k} can do better than ${bound}.`;
}
