import "./regression.css";
import { useId } from "preact/hooks";
import { InputError } from "../../../../wasm/client/errors";
import { Button } from "../../../components/Button";
import { Field, Select } from "../../../components/Field";
import { Form } from "../../../components/Form";
import { ErrorNotice } from "../../../components/Notice";
import { formatCount, formatCountOf, formatNumber } from "../../../lib/format";
import { settingAt } from "../../../lib/labels";
import { parseNumber, parseOptionalNumber } from "../../../lib/parse";
import type { OpenedFile } from "../../../problem/build";
import { useLinkState } from "../../../routing/route";
import { testsOf } from "../report/tested";
import type { PanelProps } from "../result/tabs";
import { useStudyControls } from "../useStudy";
import { useValidation, type Validation } from "./useValidation";
import { ValidationFindings } from "./ValidationFindings";

/** Empty folds or an empty largest k suit the table. */
const defaults = { "cv-folds": "", "cv-seed": "0", "cv-to": "", "cv-seconds": "1", "cv-ridge": "" };

/** By core's name for each setting. */
const labels: Record<string, string> = { folds: "Folds", seed: "Seed", to: "Largest k", timeLimit: "Seconds for each" };

/** Cross-validation of the run's table and rules. */
export function ValidationPanel(props: PanelProps) {
  const { file } = props.run;
  return (
    <section class="next-step stack-3" aria-label="Cross-validation">
      {file?.problem.observations ? (
        <Validator {...props} file={file} />
      ) : (
        <p>Cross-validation needs the table’s rows, which a link does not hold. Open the table itself.</p>
      )}
    </section>
  );
}

function Validator({ run, file, shown, onOpen }: PanelProps & { file: OpenedFile }) {
  const errorId = useId();
  const [settings, update] = useLinkState("solve", defaults);
  const { validation, start, stop } = useValidation(run, file);
  testsOf.set(run.recording, { validation });
  const hasFoldColumn = file.meaning.regression?.folds !== undefined;
  const ridge = run.meaning.regression?.ridge;

  function begin() {
    const shuffle = !hasFoldColumn && {
      folds: parseOptionalNumber(settings["cv-folds"], "folds"),
      seed: parseOptionalNumber(settings["cv-seed"], "seed"),
    };
    const sizes = { to: parseOptionalNumber(settings["cv-to"], "to") };
    const plan = { ...shuffle, sizes, choose_ridge: settings["cv-ridge"] === "choose" };
    start(plan, parseNumber(settings["cv-seconds"], "timeLimit"));
  }

  const controlled = { names: ["test"] as const, study: validation, start: begin, stop, settings };
  const { running, error, outdated, toggle } = useStudyControls(run, shown, controlled);

  const field = (key: keyof typeof defaults, name: string, placeholder?: string) => (
    <Field
      label={labels[name]}
      value={settings[key]}
      placeholder={placeholder}
      errorId={error instanceof InputError && settingAt(error.field) === name ? errorId : undefined}
      onInput={(text) => update({ [key]: text })}
    />
  );
  return (
    <>
      <p>
        Which k predicts best? Hold out each fold of the rows in turn, choose the predictors afresh on the rest, and
        predict it.{hasFoldColumn && " The table’s fold column gives the folds."}
      </p>
      <Form class="next-step-controls validation-form" onSubmit={toggle}>
        {!hasFoldColumn && field("cv-folds", "folds", String(Math.min(10, file.meaning.regression?.rows ?? 0)))}
        {!hasFoldColumn && field("cv-seed", "seed")}
        {field("cv-to", "to", "Auto")}
        {field("cv-seconds", "timeLimit")}
        <Select
          label="Ridge to test"
          options={[
            ["", ridge ? formatNumber(ridge) : "None"],
            ["choose", "0 to 10"],
          ]}
          value={settings["cv-ridge"]}
          onChange={(value) => update({ "cv-ridge": value })}
        />
        <Button type="submit" inactive={!run.result}>
          {running ? "Stop the test" : "Cross-validate"}
        </Button>
      </Form>
      {outdated}
      <ErrorNotice error={error} id={errorId} labels={labels} />
      {validation && !validation.error && <Progress validation={validation} />}
      {validation?.progress && <ValidationFindings report={validation.progress.report} {...{ run, onOpen }} />}
    </>
  );
}

function Progress({ validation: { progress, state } }: { validation: Validation }) {
  const { folds = 0, planned = 0, scores = [], unproven = 0 } = progress?.report ?? {};
  const part = `${formatCount(folds)} of ${formatCountOf(planned, "fold")}`;
  const answers = folds * scores.length;
  const isComplete = progress && progress.done === progress.planned;
  const text = {
    running: planned > 0 ? part : "Fitting the first fold…",
    stopped: `Stopped after ${part}`,
    finished: `${formatCountOf(folds, "fold")}, ${formatCount(answers - unproven)} of ${formatCountOf(answers, "answer")} proven`,
  };
  return (
    <div class="validation-progress note">
      <span aria-live={state === "running" ? "off" : "polite"}>
        {text[state === "stopped" && isComplete ? "finished" : state]}
      </span>
      {state === "running" && <progress aria-label="Folds done" max={progress?.planned} value={progress?.done} />}
    </div>
  );
}
