import "./Answer.css";
import { TextButton } from "../../../components/Button";
import { Fold } from "../../../components/Fold";
import { formatPercent } from "../../../lib/format";
import { linkTo } from "../../../routing/route";
import { Binding } from "../explain/Binding";
import { ProgressChart } from "../ProgressChart";
import { FitCharts } from "../regression/FitCharts";
import { Predict } from "../regression/Predict";
import { Outlook, outlookNote } from "./Outlook";
import type { PanelProps } from "./tabs";
import { Weights } from "./Weights";

/** What to hold and how it does, or the search's progress until that is known. */
export function Answer({ run, shown, onTab }: PanelProps) {
  const { result, figures } = run;
  if (!result) return shown && <ProgressChart timeline={run.recording.timeline} measure={run.measure} />;
  if (!result.weights) return <p class="note">There is no answer to show.</p>;
  const note = figures && outlookNote(run, figures);
  return (
    <>
      {figures?.turnover !== undefined && (
        <p class="answer-trades">
          Getting there turns over {formatPercent(figures.turnover, 1)} of the portfolio
          {figures.trade_cost !== undefined && ` and costs ${formatPercent(figures.trade_cost, 3)} of it`}.{" "}
          <TextButton onClick={() => onTab("trades")}>See the trades</TextButton>
        </p>
      )}
      <div class="answer">
        <Weights run={run} result={result} />
        {figures && note && <Outlook run={run} figures={figures} />}
      </div>
      <Binding run={run} />
      <p>
        <TextButton onClick={() => onTab("why")}>See what each rule costs, and what could stand in</TextButton>
      </p>
      <p>
        <a class="text-button" href={linkTo("landscape")}>
          See its landscape <span aria-hidden="true">→</span>
        </a>{" "}
        <span class="note">Why this choice, and not its closest rivals.</span>
      </p>
      {note && (
        <p class="note">
          {note}{" "}
          {run.returns && (
            <TextButton onClick={() => onTab("test")}>Test it on returns that it has not seen</TextButton>
          )}
          {run.meaning.regression && run.observations && (
            <TextButton onClick={() => onTab("test")}>Test it on rows that it has not seen</TextButton>
          )}
        </p>
      )}
      {figures && run.meaning.regression && (
        <>
          <FitCharts {...{ run, figures }} />
          <Fold title="Predict" gist="Apply this model to a second table">
            <Predict {...{ run, figures }} />
          </Fold>
        </>
      )}
    </>
  );
}
