import "./RunReport.css";
import { useEffect, useRef } from "preact/hooks";
import { Notice } from "../../components/Notice";
import { formatCount, formatGap, formatNumber, formatSeconds } from "../../lib/format";
import { methodNames } from "../../lib/methods";
import { reveal } from "../../lib/reveal";
import { Explanations } from "./progress/Explanations";
import type { Run } from "./useSolve";
import { phaseVerdict, resultVerdict } from "./verdict";
import { Weights } from "./Weights";

/** A solve as it goes, and then its result. */
export function RunReport({ run }: { run: Run }) {
  const { problem, recording, result } = run;
  const { latest } = recording;
  const state = result ?? latest;
  const seconds = state?.seconds ?? 0;
  const verdict = result ? resultVerdict(result) : phaseVerdict(latest?.phase ?? "setup");
  const progress = result && result.status !== "stopped" ? 1 : seconds / run.timeLimit;

  // On a phone the report lies below the form, out of sight when a solve starts.
  const heading = useRef<HTMLElement>(null);
  useEffect(() => {
    if (recording) reveal(heading.current);
  }, [recording]);

  const figures = {
    Objective: formatNumber(state?.objective),
    Bound: formatNumber(state?.bound),
    Gap: formatGap(state?.gap),
    Nodes: formatCount(state?.nodes ?? 0),
    Time: formatSeconds(seconds),
  };

  return (
    <section class="report" aria-label="Result">
      <header class={`verdict verdict-${verdict.tone}`} ref={heading}>
        <p class="note">
          {run.origin} · at most {formatCount(problem.k)} of {formatCount(problem.mu.length)} ·{" "}
          {methodNames[run.method]}
        </p>
        <div role="status">
          <h2>{verdict.headline}</h2>
          <p>{verdict.detail}</p>
        </div>
        <progress aria-label="Progress" value={progress} />
        <dl class="key-figures">
          {Object.entries(figures).map(([name, value]) => (
            <div key={name}>
              <dt class="note">{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
      </header>
      {result?.warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
      {result?.weights && <Weights result={result} budget={problem.budget} />}
      {(!result || result.weights) && <Explanations key={recording} run={run} />}
    </section>
  );
}
