import "./RunReport.css";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Warnings } from "../../../components/Notice";
import { TabPanel, Tabs } from "../../../components/Tabs";
import { formatCount } from "../../../lib/format";
import { methodNames } from "../../../lib/methods";
import { reveal } from "../../../lib/reveal";
import { conflictId } from "../../../problem/faults";
import { tellsLeastRisk, warningsBeside } from "../../../problem/messages";
import type { Run } from "../../../problem/run";
import { wordsFor } from "../../../problem/words";
import { phaseVerdict, resultVerdict } from "../status";
import { reportTabs, type SweepPoint } from "./tabs";

export const tabGroup = "report";
/** The tab whose panel is the view's own, since it is there before any run. */
export const dataTab = { id: "data", title: "Data" };

interface Props {
  run: Run;
  /** The settings have changed, and their answer is on its way. */
  isRenewing: boolean;
  /** The tab that was asked for, which this run may not have. */
  tab: string;
  onTab(id: string): void;
  onOpen(point: SweepPoint): void;
  /** A button that is about the verdict. */
  besideHeadline: ComponentChildren;
  /** Notices and offers, which stand between the verdict and the tabs. */
  children: ComponentChildren;
}

/** A solve as it goes, and then its result: the verdict, and everything else a tab away. */
export function RunReport({ run, isRenewing, tab, onTab, onOpen, besideHeadline, children }: Props) {
  const { result } = run;
  const generated = run.settings.source === "generated";
  const infeasible = result?.status === "infeasible";
  const isTold = tellsLeastRisk(run);
  const warnings = <Warnings sentences={warningsBeside(run, result)} />;
  const panels = reportTabs.filter(({ suits }) => suits?.(run) ?? true);
  const tabs = run.settings.source === "file" ? [...panels, dataTab] : panels;
  const opening = generated && !run.isReceived ? "search" : "answer";
  const shown = tabs.some(({ id }) => id === tab) ? tab : opening;

  return (
    <section class="report stack-4" aria-label="Result" aria-busy={isRenewing}>
      <Verdict run={run} id={isTold ? conflictId : undefined}>
        {besideHeadline}
      </Verdict>
      {infeasible && !isTold ? (
        <div class="conflict" id={conflictId}>
          {warnings}
        </div>
      ) : (
        warnings
      )}
      {children}
      <Tabs group={tabGroup} label="Parts of the result" tabs={tabs} value={shown} onChange={onTab} />
      {panels.map(({ id, Panel }) => (
        <TabPanel key={id} group={tabGroup} id={id} shown={id === shown}>
          <Panel run={run} shown={id === shown} {...{ onTab, onOpen }} />
        </TabPanel>
      ))}
    </section>
  );
}

function Verdict({ run, id, children }: { run: Run; id?: string; children: ComponentChildren }) {
  const { problem, recording, result } = run;
  const { latest } = recording;
  const verdict =
    result && run.verdict
      ? resultVerdict(run, result, run.verdict)
      : phaseVerdict(latest?.phase ?? "setup", wordsFor(run.meaning));

  // On a phone the report lies below the form, out of sight when a solve starts.
  // This comes before the paint, so that a link's picture has the last word.
  const heading = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (run.asked) reveal(heading.current);
  }, [recording]);

  return (
    <header class={`verdict verdict-${verdict.tone}`} id={id} ref={heading}>
      <div role="status">
        <h2>{verdict.headline}</h2>
        <p class="verdict-sentence">{verdict.sentence}</p>
        {verdict.detail && <p class="note">{verdict.detail}</p>}
      </div>
      {children}
      <p class="note verdict-origin">
        {run.origin} · k = {formatCount(problem.k)} · {methodNames[run.method]}
        {result && result.threads > 1 && ` · ${result.threads} threads`}
      </p>
      {!result && (
        <progress class="thin-progress" aria-label="Progress" value={(latest?.seconds ?? 0) / run.timeLimit} />
      )}
    </header>
  );
}
