import "./NextSteps.css";
import { TakeAway } from "../export/TakeAway";
import type { Run } from "../useSolve";

export interface SweepPoint {
  k?: number;
  targetReturn?: number;
}

/** What a person can do with a finished solve. */
export function NextSteps({ run }: { run: Run; onOpen(point: SweepPoint): void }) {
  return run.result ? <TakeAway run={run} result={run.result} /> : null;
}
