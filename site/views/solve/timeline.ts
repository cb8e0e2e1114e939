import type { Run } from "./useSolve";

type Series = (number | null)[];

/** Columns for a chart. A value holds until the next time. */
export type Timeline = [seconds: number[], objective: Series, bound: Series, keptBound: Series];

export function timelineOf({ events, result }: Run): Timeline {
  const timeline: Timeline = [[], [], [], []];
  const [seconds, ...series] = timeline;
  const add = (time: number, values: Series, always: boolean) => {
    if (!always && series.every((column, i) => (column.at(-1) ?? null) === values[i])) return;
    seconds.push(time);
    for (const [i, column] of series.entries()) column.push(values[i] ?? null);
  };
  for (const event of events) {
    const keptBound = event.phase === "kept" ? event.kept_bound : null;
    add(event.seconds, [event.objective, event.bound, keptBound], event === events.at(-1));
  }
  if (result) add(result.seconds, [result.objective, result.bound, null], true);
  return timeline;
}

/**
 * The values worth showing. The first answers and bounds can be so poor that they would flatten
 * the rest, so the range stays near where the solve stands, and gives the bounds at least half.
 */
export function valueRange([, ...series]: Timeline): [low: number, high: number] {
  const known = series.map((column) => column.filter((value) => value !== null));
  const all = known.flat();
  const [objectives = [], bounds = [], keptBounds = []] = known;
  const high = objectives.at(-1) ?? all.at(-1) ?? 1;
  const low = bounds.at(-1) ?? keptBounds.at(-1) ?? high;
  const least = all.reduce((a, b) => Math.min(a, b), low);
  const most = all.reduce((a, b) => Math.max(a, b), high);
  const bottom = Math.max(least, low - Math.max(2 * (high - low), 0.25 * Math.abs(high)));
  const top = Math.min(most, high + Math.max(high - bottom, 0.02 * Math.abs(high)));
  const margin = 0.08 * Math.max(top - bottom, 0.01 * Math.abs(high)) || 1;
  return [bottom - margin, top + margin];
}
