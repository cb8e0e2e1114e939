import { useEffect, useState } from "preact/hooks";
import { Button } from "../../../components/Button";
import { Choice } from "../../../components/Choice";
import { ErrorNotice } from "../../../components/Notice";
import { Table } from "../../../components/Table";
import { formatNumber, formatPercent } from "../../../lib/format";
import { methodLines, methodNames } from "../../../lib/methods";
import { unaskedLimits } from "../../../problem/link";
import { formatMeasured, measured, measureName } from "../../../problem/quantity";
import { statusLabels } from "../status";
import { usePictureLink } from "./link";
import { RaceCharts, relativeGapSymbol } from "./RaceCharts";
import { type Heat, type Race, runners } from "./useRace";

/** The only budgets, so that a link cannot ask for more. */
const budgets: Record<string, string> = { 1: "1 s", 3: "3 s", 10: "10 s", 30: "30 s" };

/** The three methods on the solved problem. It is `ready` once that solve has left the worker. */
export function RacePanel({ race: { heat, start, stop }, ready }: { race: Race; ready: boolean }) {
  const [link, setLink] = usePictureLink();
  const linked = Object.hasOwn(budgets, link.race) ? link.race : undefined;
  const [budget, setBudget] = useState(linked ?? "3");
  const running = heat?.state === "running";

  // A link may start a short race. A longer one waits for the button.
  const due = ready && !heat && runners.length * Number(linked) <= unaskedLimits.seconds;
  useEffect(() => {
    if (due) start(Number(linked));
  }, [due, linked]);

  function press() {
    if (running) return stop();
    start(Number(budget));
    setLink({ race: budget });
  }

  return (
    <>
      <p class="pictures-prose">
        Is the filter worth its risk? Give each method this problem and the same time. They run one after another, so
        that none slows the others{ready ? "." : ", once this solve has ended."}
      </p>
      <div class="pictures-controls">
        <Choice label="Time for each method" options={budgets} value={budget} onChange={setBudget} />
        <Button inactive={!ready} onClick={press}>
          {running ? "End the race" : "Start the race"}
        </Button>
      </div>
      <ErrorNotice error={heat?.error} />
      {heat && <Standings heat={heat} running={running} />}
      {heat && <RaceCharts heat={heat} />}
    </>
  );
}

function Standings({ heat: { lanes, measure }, running }: { heat: Heat; running: boolean }) {
  const headings = ["Method", "Outcome", measureName(measure), relativeGapSymbol, "Seconds"];
  return (
    <Table class="table-ruled race-standings" label="Standings" busy={running} headings={headings}>
      {runners.map((method, i) => {
        const { result, recording, gaps } = lanes[i] ?? {};
        const state = result ?? recording?.latest;
        const gap = gaps?.at(-1)?.[1];
        const unfinished = running ? (recording ? "Running" : "Waiting") : "Not run";
        return (
          <tr key={method}>
            <th scope="row">
              <span class="pictures-swatch" style={{ background: methodLines[method].colour }} /> {methodNames[method]}
            </th>
            <td>{result ? statusLabels[result.status] : unfinished}</td>
            <td>{state?.objective == null ? "–" : formatMeasured(measure, measured(measure, state.objective))}</td>
            <td>{gap === undefined ? "–" : formatPercent(Math.abs(gap) < 5e-5 ? 0 : gap)}</td>
            <td>{formatNumber(state?.seconds, 2)}</td>
          </tr>
        );
      })}
    </Table>
  );
}
