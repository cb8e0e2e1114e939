import { formatCount, formatSeconds } from "../../../lib/format";
import { measureName, standingOf } from "../standing";
import type { Run } from "../useSolve";

/** The solver's own numbers, as they stand. */
export function SolverFigures({ run }: { run: Run }) {
  if (run.result?.status === "infeasible") return null;
  const state = run.result ?? run.recording.latest;
  const standing = standingOf(run.measure, state ?? { objective: null, bound: null }, run.figures);
  const figures = {
    [measureName(run.measure)]: standing.value ?? "–",
    Bound: standing.bound ?? "None yet",
    Gap: standing.gap ?? "–",
    Nodes: formatCount(state?.nodes ?? 0),
    Time: formatSeconds(state?.seconds ?? 0),
  };
  return (
    <dl class="key-figures">
      {Object.entries(figures).map(([name, value]) => (
        <div key={name}>
          <dt class="note">{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
