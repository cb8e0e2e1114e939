import type { Run } from "../useSolve";
export interface SweepPoint {
  k?: number;
  targetReturn?: number;
}
export function NextSteps(_: { run: Run; onOpen(point: SweepPoint): void }) {
  return null;
}
