import "./RunReport.css";
import { useEffect, useRef } from "preact/hooks";
import { Warnings } from "../../../components/Notice";
import { formatCount, formatSeconds } from "../../../lib/format";
import { methodNames } from "../../../lib/methods";
import { reveal } from "../../../lib/reveal";
import { conflictId } from "../faults";
import { warningsOf } from "../messages";
import { Explanations } from "../progress/Explanations";
import { measureName, standingOf } from "../standing";
import { phaseVerdict, resultVerdict } from "../status";
import type { Run } from "../useSolve";
import { ItemNoun, wordsFor } from "../words";
import { NextSteps, type SweepPoint } from "./NextSteps";
import { Outlook } from "./Outlook";
import { RunnersUp } from "./RunnersUp";
import { Weights } from "./Weights";

/** A solve as it goes, and then its result. */
export function RunReport({ run, onOpen }: { run: Run; onOpen(point: SweepPoint): void }) {
  const { problem, recording, result } = run;
  const { latest } = recording;
  const state = result ?? latest;
  const seconds = state?.seconds ?? 0;
  const words = wordsFor(run.meaning);
  const infeasible = result?.status === "infeasible";
  const warnings = result ? warningsOf(result, run.meaning) : [];
  const verdict = result ? resultVerdict(run, result) : phaseVerdict(latest?.phase ?? "setup", words);
  const progress = result && result.status !== "stopped" ? 1 : seconds / run.timeLimit;

  // On a phone the report lies below the form, out of sight when a solve starts.
  const heading = useRef<HTMLElement>(null);
  useEffect(() => {
    if (recording) reveal(heading.current);
  }, [recording]);

  const {
    value = "–",
    bound,
    gap = "–",
  } = standingOf(run.measure, state ?? { objective: null, bound: null }, run.figures);
  const figures = {
    [measureName(run.measure)]: value,
    Bound: bound ?? "None yet",
    Gap: gap,
    Nodes: formatCount(state?.nodes ?? 0),
    Time: formatSeconds(seconds),
  };

  return (
    <section class="report" aria-label="Result">
      <header class={`verdict verdict-${verdict.tone}`} ref={heading}>
        <p class="note">
          {run.origin} · at most {formatCount(problem.k)} of {formatCount(problem.mu.length)} ·{" "}
          {methodNames[run.method]}
          {result && result.threads > 1 && ` · ${result.threads} threads`}
        </p>
        <div role="status">
          <h2>{verdict.headline}</h2>
          <p>{verdict.detail}</p>
        </div>
        <progress aria-label="Progress" value={progress} />
        {!infeasible && (
          <dl class="key-figures">
            {Object.entries(figures).map(([name, value]) => (
              <div key={name}>
                <dt class="note">{name}</dt>
                <dd>{value}</dd>
              </div>
            ))}
          </dl>
        )}
      </header>
      {run.figures && <Outlook run={run} figures={run.figures} />}
      {infeasible ? (
        <div class="conflict" id={conflictId}>
          <Warnings sentences={warnings} />
        </div>
      ) : (
        <Warnings sentences={warnings} />
      )}
      {result?.weights && <Weights run={run} result={result} />}
      {result && <RunnersUp run={run} result={result} />}
      <ItemNoun.Provider value={words.item}>
        {(!result || result.weights) && <Explanations key={recording} run={run} />}
      </ItemNoun.Provider>
      <NextSteps run={run} onOpen={onOpen} />
    </section>
  );
}
