import "./NextSteps.css";
import { TakeAway } from "../export/TakeAway";
import { Sweeps } from "../sweep/Sweeps";
import type { Run } from "../useSolve";

export interface SweepPoint {
  k?: number;
  targetReturn?: number;
}

/** What a person can do with a finished solve. */
export function NextSteps({ run, onOpen }: { run: Run; onOpen(point: SweepPoint): void }) {
  return (
    <>
      <Sweeps run={run} onOpen={onOpen} />
      {run.result && <TakeAway run={run} result={run.result} />}
    </>
  );
}
