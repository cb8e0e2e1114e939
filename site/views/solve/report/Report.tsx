import type { ComponentChildren } from "preact";
import { version } from "../../../../package.json";
import type { Result } from "../../../../wasm/client";
import { Facts } from "../../../components/Facts";
import { Notice, Warnings } from "../../../components/Notice";
import { formatPercent, formatSeconds } from "../../../lib/format";
import { warningsBeside } from "../../../problem/messages";
import type { Run } from "../../../problem/run";
import { Binding } from "../explain/Binding";
import { Outlook, outlookNote } from "../result/Outlook";
import { Weights } from "../result/Weights";
import { resultVerdict, statusLabels } from "../status";
import { dataRows, methodRows, type Row, ruleRows } from "./statement";
import { testSection } from "./TestSection";
import { TypedNumbers } from "./TypedNumbers";

export interface ReportProps {
  run: Run;
  result: Result;
  /** False if the form has changed since. */
  isCurrent: boolean;
  fileRules: string[];
}

/** An answer with all that it rests on, for someone who was not there. It is both printed and saved. */
export function Report({ run, result, isCurrent, fileRules }: ReportProps) {
  const { figures, file } = run;
  const verdict = run.verdict && resultVerdict(run, result, run.verdict);
  const note = figures && outlookNote(run, figures);
  const warnings = [...warningsBeside(run, result), ...(file?.summary.warnings ?? []), ...run.holdingNotes];
  const method = methodRows(run).map(({ label, text }) => `${label}: ${text}.`);
  return (
    <main class="handout">
      <header>
        <p class="note">DASH Solver report · {new Date().toLocaleDateString("en-GB", { dateStyle: "long" })}</p>
        <h1>{run.origin}</h1>
        <p class="lead">
          <b>{verdict?.headline ?? statusLabels[result.status]}.</b> {verdict?.sentence}
        </p>
        {verdict?.detail && <p>{verdict.detail}</p>}
        {!isCurrent && (
          <Notice tone="warning">
            The form had changed since this answer. This report gives the earlier settings, which the answer is for.
          </Notice>
        )}
      </header>
      <Section title="Data">
        {facts(dataRows(run).slice(1))}
        <TypedNumbers run={run} />
      </Section>
      <Section title="Goal and rules">{facts(ruleRows(run, fileRules))}</Section>
      {result.weights && (
        <Section title="Answer">
          <div class="pair">
            <Weights run={run} result={result} whole />
            {figures && note && <Outlook run={run} figures={figures} />}
          </div>
          {figures?.turnover !== undefined && (
            <p>
              Getting there turns over {formatPercent(figures.turnover, 1)} of the portfolio
              {figures.trade_cost !== undefined && ` and costs ${formatPercent(figures.trade_cost, 3)} of it`}.
            </p>
          )}
          {note && <p class="note">{note}</p>}
        </Section>
      )}
      <Section title="What binds">
        <Binding run={run} />
      </Section>
      <Section title="Test">{testSection(run)}</Section>
      <Section title="Warnings">
        <Warnings sentences={warnings} />
      </Section>
      <footer class="note">
        Made by DASH Solver {version} in {formatSeconds(result.seconds)}. {method.join(" ")}
      </footer>
    </main>
  );
}

const facts = (rows: Row[]) => rows.length > 0 && <Facts facts={rows.map(({ label, text }) => [label, text])} />;

/** The style hides one that turns out empty. */
function Section({ title, children }: { title: string; children: ComponentChildren }) {
  return (
    <section>
      <h2>{title}</h2>
      {children}
    </section>
  );
}
