import { useMemo } from "preact/hooks";
import type { Message } from "../../../../wasm/client";
import { type JudgedPoint, type SweepPlan, sweep } from "../../../../wasm/client/sweep";
import { targetRow } from "../../../problem/build";
import type { Run } from "../../../problem/run";
import { type Study, useStudy } from "../useStudy";

export type SweepKind = "sizes" | "frontier";

export interface Curve extends Study {
  family: string;
  points: JudgedPoint[];
  best?: JudgedPoint;
  /** What leaves the best point in doubt. */
  messages?: Message[];
}

/** What all of a sweep's points have in common. Opening one of them leaves it as it was. */
function familyOf(kind: SweepKind, { problem, meaning, origin, limits: asked }: Run): string {
  const { sigma, factors, observations, offset, k, mu, most_return, constraints = [], ...limits } = problem;
  const riskSample = [sigma?.[0], factors?.loadings[0], factors?.specific];
  const withoutTarget = constraints.filter((_, row) => row !== targetRow(problem, asked));
  const own = kind === "sizes" ? [mu, most_return, constraints] : [k, withoutTarget];
  return JSON.stringify([origin, { ...meaning, goal: undefined }, riskSample, limits, own]);
}

/** Runs one kind of sweep, and keeps it for as long as the run on show is one of its family. */
export function useSweep(kind: SweepKind, run: Run) {
  const { latest, perform, redraw, stop } = useStudy<Curve>(run);
  const { problem, meaning, returns, method } = run;
  const family = useMemo(() => familyOf(kind, run), [problem]);

  function start(plan: SweepPlan, timeLimit: number) {
    const next: Curve = { family, points: [], state: "running" };
    const onEvent = (point: JudgedPoint) => {
      next.points.push(point);
      redraw();
    };
    perform(next, async (signal) => {
      const ended = await sweep(problem, { ...plan, meaning, returns, method, timeLimit }, { signal, onEvent });
      next.best = next.points[ended.best];
      next.messages = ended.messages;
    });
  }

  return { curve: latest?.family === family ? latest : undefined, start, stop };
}
