import type { Point } from "../../lib/scale";

/** What a solve knew at one time. */
export interface Moment {
  seconds: number;
  objective: number | null;
  bound: number | null;
  keptBound: number | null;
}

export type Quantity = Exclude<keyof Moment, "seconds">;

/** Each moment holds until the next. The last is the present. */
export type Timeline = Moment[];

export const earliestSeconds = 1e-3;
const slotsPerDecade = 200;

const slotOf = ({ seconds }: Moment) => Math.floor(slotsPerDecade * Math.log10(Math.max(seconds, earliestSeconds)));

const saysTheSame = (a: Moment, b: Moment | undefined) =>
  a.objective === b?.objective && a.bound === b.bound && a.keptBound === b.keptBound;

/**
 * Keeps only the last moment of each slot of time, about 1% long, so that ten minutes take under
 * 1,200. A line may thus show a gain slightly late, but never early.
 */
export function extend(timeline: Timeline, moment: Moment): void {
  const last = timeline.at(-1);
  if (last && (slotOf(last) === slotOf(moment) || saysTheSame(last, timeline.at(-2)))) timeline.pop();
  timeline.push(moment);
}

/** One quantity against time, up to the moment when it ceased to hold. */
export function seriesOf(timeline: Timeline, quantity: Quantity): Point[] {
  return timeline.flatMap((moment, i) => {
    const value = moment[quantity] ?? timeline[i - 1]?.[quantity];
    return value == null ? [] : [[Math.max(moment.seconds, earliestSeconds), value] as const];
  });
}

/**
 * The values worth showing. The first answers and bounds can be so poor that they would flatten
 * the rest, so the range stays near where the solve stands, and gives the bounds at least half.
 */
export function valueRange(objectives: Point[], bounds: Point[], keptBounds: Point[]): [low: number, high: number] {
  const all = [...objectives, ...bounds, ...keptBounds].map(([, value]) => value);
  const high = objectives.at(-1)?.[1] ?? all.at(-1) ?? 1;
  const low = (bounds.at(-1) ?? keptBounds.at(-1))?.[1] ?? high;
  const bottom = Math.max(Math.min(low, ...all), low - Math.max(2 * (high - low), 0.25 * Math.abs(high)));
  const top = Math.min(Math.max(high, ...all), high + Math.max(high - bottom, 0.02 * Math.abs(high)));
  const margin = 0.08 * Math.max(top - bottom, 0.01 * Math.abs(high)) || 1;
  return [bottom - margin, top + margin];
}
