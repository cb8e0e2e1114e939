import { Facts } from "../../../components/Facts";
import { formatCount, formatNumber, formatSeconds } from "../../../lib/format";
import { formatMeasured, measureName } from "../../../problem/quantity";
import type { Run } from "../../../problem/run";

/** The solver's own numbers, as they stand. */
export function SolverFigures({ run }: { run: Run }) {
  const state = run.result ?? run.recording.latest;
  const { measure } = run;
  const { value, bound, gap } = (run.verdict ?? run.recording.latest)?.standing ?? {};
  const openGap = (size: number) => (measure.share ? `${formatNumber(100 * size)} pts` : formatNumber(size));
  const figures = {
    [measureName(measure)]: value === undefined ? "–" : formatMeasured(measure, value),
    Bound: bound === undefined ? "None yet" : formatMeasured(measure, bound),
    Gap: gap === undefined ? "–" : run.verdict?.code === "optimal" ? "Closed" : openGap(gap),
  };
  const work = { Nodes: formatCount(state?.nodes ?? 0), Time: formatSeconds(state?.seconds ?? 0) };
  return (
    <Facts
      class="key-figures"
      facts={Object.entries(run.result?.status === "infeasible" ? work : { ...figures, ...work })}
    />
  );
}
