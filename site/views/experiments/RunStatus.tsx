import { TextButton } from "../../components/Button";
import { Notice } from "../../components/Notice";
import { download } from "../../lib/download";
import { formatCount, formatCountOf } from "../../lib/format";
import { errorText } from "../../lib/labels";
import { experiments } from "./settings";
import type { ResultsProps, Run } from "./useExperiment";
import { describeCell, formatDuration, lookOf } from "./words";

export function SaveFindings({ plan, findings }: ResultsProps) {
  const save = () => download(`${plan.name}.csv`, new Blob([findings.toCsv()], { type: "text/csv" }));
  return <TextButton onClick={save}>Save as CSV</TextButton>;
}

/** How far a run has come, and what it is doing. */
export function RunStatus({ run, outdated }: { run: Run; outdated: boolean }) {
  const { plan, progress, trials, running, error } = run;
  const { done, trial } = progress;
  const { title } = experiments[plan.name];
  const ending = done === trials ? "Finished" : "Stopped";
  return (
    <div class="lab-status stack-2">
      <progress class="thin-progress" aria-label={`Progress of ${title}`} max={trials} value={done} />
      <div class="lab-status-line note">
        <p>
          <strong role="status">{running ? `Running ${title}` : ending}</strong> · {formatCount(done)} of{" "}
          {formatCountOf(trials, "trial")}
          {run.kept.done > 0 && `, ${formatCount(run.kept.done)} of them kept from before`}
          {running && ` · up to ${formatDuration(progress.seconds)} left`}
          {!running && outdated && " · with the settings from before your change"}
        </p>
        {running && trial && (
          <p>
            Seed {trial.seed}, {describeCell(trial)}, {lookOf(trial.method).label}
          </p>
        )}
        {!running && done >= plan.methods.length && <SaveFindings {...run} />}
      </div>
      {error && <Notice tone="error">The experiment ended early: {errorText(error)}</Notice>}
    </div>
  );
}
