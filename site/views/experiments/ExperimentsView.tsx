import "./ExperimentsView.css";
import "./results.css";
import { useId } from "preact/hooks";
import { InputError } from "../../../wasm/client/errors";
import type { Estimate, ExperimentName } from "../../../wasm/client/experiment";
import { Button, TextButton } from "../../components/Button";
import { Form } from "../../components/Form";
import { ErrorNotice } from "../../components/Notice";
import { formatCount, formatCountOf } from "../../lib/format";
import { unaskedLimits } from "../../problem/link";
import { useLinkState } from "../../routing/route";
import { mostUnaskedSeconds, studyDefaults, useLinkedStudy } from "../../routing/useLinkedStudy";
import { Comparison } from "./Comparison";
import { Difficulty } from "./Difficulty";
import { FilterCost } from "./FilterCost";
import { fieldLabels, GridFields } from "./GridFields";
import { forgetRows, isOnDevice } from "./keptRows";
import { RunStatus, SaveFindings } from "./RunStatus";
import { Sensitivity } from "./Sensitivity";
import { defaultText, experiments, noChanges } from "./settings";
import { useProposal, useRuns } from "./useExperiment";
import { formatDuration } from "./words";

const resultsOf = { comparison: Comparison, difficulty: Difficulty, sensitivity: Sensitivity, filter: FilterCost };
const names = Object.keys(experiments) as ExperimentName[];
const errorLabels = { ...fieldLabels, name: "Name", grid: "Grid" };
/** Beyond this the command is the better place, since it can run trials side by side. */
const longSeconds = 600;

/** Whether a link may start it without a press of Run. */
function isModest({ plan, seconds }: Estimate): boolean {
  return seconds <= mostUnaskedSeconds && plan.cells.every(({ p }) => p <= unaskedLimits.items);
}

export function ExperimentsView() {
  const [text, updateText] = useLinkState("experiments", defaultText);
  const [, updateStudy] = useLinkState("experiments", studyDefaults);
  // Settings that have not been run must not run from a link.
  const update: typeof updateText = (changes, options) => {
    updateText(changes, options);
    updateStudy(studyDefaults);
  };
  const { runs, active, start, stop } = useRuns();
  const { value: proposal, error } = useProposal(text, active);
  const errorId = useId();

  const name = names.find((known) => known === text.name);
  const proposed = proposal?.plan.name === name ? proposal : undefined;
  const run = name && runs.get(name);
  const shown = run ?? proposed;
  const Results = shown && resultsOf[shown.plan.name];
  const status = active ?? run;
  const launch = useLinkedStudy("experiments", {
    names: ["run"],
    ready: !status && !error && proposed !== undefined && isModest(proposed),
    start: () => start(text),
    stop,
  });
  const kept = !active && !error && proposed?.kept.done ? proposed : undefined;
  const startAfresh = ({ plan }: Estimate) => {
    forgetRows(plan);
    launch("run");
  };
  return (
    <div class={run || kept ? "lab lab-begun stack-5" : "lab stack-5"}>
      <header class="stack-2">
        <h1>Experiments</h1>
        <p class="lead">
          Check the paper on your own machine. Exact, our branch-and-bound, stands where Gurobi stood, on problems from
          a generator fitted to the paper’s tables.
        </p>
      </header>
      <Picker chosen={name} onChange={(next) => update({ name: next, ...noChanges }, { push: true })} />
      <Form class="lab-form stack-3" onSubmit={() => launch("run")}>
        {name && <p class="lab-story">{experiments[name].story}</p>}
        <div class="lab-start">
          <Button type="submit" inactive={Boolean(active || error)}>
            Run
          </Button>
          <Button inactive={!active} onClick={stop}>
            Stop
          </Button>
          <p class="lab-estimate note">{proposed && !error && <Duration {...proposed} />}</p>
          {text.grid === "full" && (
            <p class="lab-estimate note">
              This link asks for the paper’s grid.{" "}
              <TextButton onClick={() => update({ grid: "quick" }, { push: true })}>Use the quick grid</TextButton>
            </p>
          )}
          {kept && (
            <p class="lab-estimate lab-kept note">
              <Kept {...kept} />
              <TextButton onClick={() => startAfresh(kept)}>Start afresh</TextButton>
              {!run && kept.kept.done >= kept.plan.methods.length && <SaveFindings {...kept} />}
            </p>
          )}
        </div>
        <GridFields
          text={text}
          update={update}
          plan={proposed?.plan}
          fault={error instanceof InputError ? { field: error.field, id: errorId } : undefined}
        />
        <ErrorNotice error={error} id={errorId} labels={errorLabels} />
      </Form>
      {status && <RunStatus run={status} outdated={JSON.stringify(status.plan) !== JSON.stringify(proposed?.plan)} />}
      {Results && <Results plan={shown.plan} findings={shown.findings} />}
    </div>
  );
}

function Picker({ chosen, onChange }: { chosen?: ExperimentName; onChange(name: ExperimentName): void }) {
  const group = useId();
  return (
    <div class="lab-picker radio-outlines" role="radiogroup" aria-label="Experiment">
      {names.map((name) => (
        <label key={name}>
          <input type="radio" name={group} checked={name === chosen} onChange={() => onChange(name)} />
          <span class="eyebrow">{experiments[name].source}</span>
          <span class="lab-picker-title">{experiments[name].title}</span>
          <span class="note">{experiments[name].question}</span>
        </label>
      ))}
    </div>
  );
}

function Duration({ plan, trials, seconds }: Estimate) {
  return (
    <>
      {formatCountOf(trials, "trial")}, with <strong>up to {formatDuration(seconds)}</strong> of solving.
      {seconds > longSeconds && (
        <>
          {" "}
          At a terminal, <code>dashqp experiment {plan.name}</code> can run trials side by side.
        </>
      )}
    </>
  );
}

function Kept({ plan, trials, kept }: Estimate) {
  const place = isOnDevice(plan.name)
    ? "on this device"
    : "until this tab closes, since storage is full or switched off";
  return (
    <span>
      {formatCount(kept.done)} of {formatCountOf(trials, "trial")} kept {place}.
      {kept.done < trials && " Run goes on with the rest."}
    </span>
  );
}
