import { type Method, type Problem, type Result, type SolveEvent, solve } from "../../../../wasm/client";
import { relativeGaps } from "../../../../wasm/client/progress";
import type { Measure } from "../../../../wasm/client/sources";
import { Recording } from "../../../figures/search/recording";
import { seriesOf } from "../../../figures/search/timeline";
import type { Point } from "../../../lib/scale";
import { asMinimised, measuredSeries } from "../../../problem/quantity";
import type { Run } from "../../../problem/run";
import { type Study, useStudy } from "../useStudy";

/** In running order. Exact goes first, since R_g measures the others against it. */
export const runners = ["exact", "dash", "auto"] as const satisfies Method[];

export interface Lane {
  method: Method;
  recording: Recording;
  result?: Result;
  /** R_g against time, once this lane has ended. */
  gaps?: Point[];
}

export interface Heat extends Study {
  /** Each method's budget. */
  seconds: number;
  measure: Measure;
  /** Those that have started. The array and its lanes change in place. */
  lanes: Lane[];
}

export type Race = ReturnType<typeof useRace>;

/** Runs the methods one after another, so that each has the worker to itself. */
export function useRace(run: Run) {
  const { latest, perform, redraw, stop } = useStudy<Heat>(run);
  function start(seconds: number) {
    const heat: Heat = { seconds, measure: run.measure, lanes: [], state: "running" };
    perform(heat, (signal) => runLanes(run.problem, heat, signal, redraw));
  }
  return { heat: latest, start, stop };
}

export async function runLanes(
  problem: Problem,
  { lanes, seconds, measure }: Heat,
  signal: AbortSignal,
  redraw: () => void,
) {
  const minimised = (lane: Lane) => asMinimised(measure, answersOf(lane, measure));
  for (const method of runners) {
    const lane: Lane = { method, recording: new Recording() };
    lanes.push(lane);
    const onProgress = (event: SolveEvent) => {
      lane.recording.add(event);
      redraw();
    };
    lane.result = await solve(problem, { method, timeLimit: seconds, signal, onProgress });
    lane.recording.finish(lane.result);
    // A lane that was cut short did not have the same budget, so it is not compared.
    if (signal.aborted) return;
    const [baseline = lane] = lanes;
    if (lane !== baseline) lane.gaps = await gapsBetween(minimised(baseline), minimised(lane));
  }
}

export function answersOf({ recording }: Lane, measure: Measure): Point[] {
  return measuredSeries(measure, seriesOf(recording.timeline, "objective"));
}

/** R_g at each time when either answer changed, from when both exist. An ended method keeps its answer. */
async function gapsBetween(baseline: Point[], answers: Point[]): Promise<Point[]> {
  const valueAt = (points: Point[], time: number) => points.findLast(([seconds]) => seconds <= time)?.[1];
  const times = [...baseline, ...answers].map(([seconds]) => seconds).sort((a, b) => a - b);
  const moments = times.flatMap((time) => {
    const [theirs, ours] = [valueAt(baseline, time), valueAt(answers, time)];
    return theirs === undefined || ours === undefined ? [] : [{ time, theirs, ours }];
  });
  const gaps = await relativeGaps(moments.map(({ theirs, ours }) => [theirs, ours]));
  return moments.flatMap(({ time }, i) => (gaps[i] == null ? [] : [[time, gaps[i]] as const]));
}
