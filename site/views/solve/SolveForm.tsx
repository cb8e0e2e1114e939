import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import type { ReadOptions } from "../../../wasm/client/read";
import { Button } from "../../components/Button";
import { Choice } from "../../components/Choice";
import { FieldRow, Select } from "../../components/Field";
import { Fold } from "../../components/Fold";
import { Form } from "../../components/Form";
import { Notice } from "../../components/Notice";
import { methodDescriptions, methodNames } from "../../lib/methods";
import { outlineOf } from "../../problem/build";
import { errorId, faultsOf } from "../../problem/faults";
import { corrected } from "../../problem/file/choices";
import type { Reading } from "../../problem/file/useOpenedFile";
import { GoalFields } from "../../problem/goal/GoalFields";
import { goalOf, goalsFor } from "../../problem/goal/goals";
import { SettingField } from "../../problem/limits/controls";
import { LimitFields } from "../../problem/limits/LimitFields";
import type { Run } from "../../problem/run";
import type { Settings } from "../../problem/settings";

interface Props {
  settings: Settings;
  reading?: Reading;
  fileSource: ComponentChildren;
  error?: Error;
  /** The last solve, while the form still states its problem. */
  answered?: Run;
  busy: boolean;
  isReading: boolean;
  onChange(changes: Partial<Settings>): void;
  /** Reads the file again in another way. */
  onOptions(options: ReadOptions): void;
  onSolve(): void;
  onStop(): void;
}

const estimators = { "ledoit-wolf": "Ledoit-Wolf", factor: "Factor model", sample: "Sample" };

/** The question, in the order in which a person asks it: the data, the goal, the rules. */
export function SolveForm(props: Props) {
  const { settings, reading, fileSource, error, answered, busy, isReading, onChange, onOptions } = props;
  const { file, source, summary } = reading ?? {};
  const { names, meaning } = useMemo(() => outlineOf(settings, file), [settings.source, settings.p, file]);
  const faults = faultsOf(error, answered, settings, meaning);
  const fromFile = settings.source === "file";
  const controls = { settings, names, meaning, faults, onChange };
  const goals = goalsFor(settings, meaning, summary);
  // While the file is read again for a new goal, its meaning is still that of the last.
  const inForce = (isReading && settings.goal) || goalOf(settings, meaning, summary);
  const goal = goals.find((offered) => offered === inForce);
  const estimator = summary?.format === "history" ? (source?.options.estimator ?? summary.estimator) : undefined;
  const methodGist = [
    estimator && estimators[estimator as keyof typeof estimators],
    methodNames[settings.method],
    Number(settings.nBest) > 1 && `the ${settings.nBest} best`,
    `up to ${settings.timeLimit} s`,
  ];

  const field = (name: "p" | "factors" | "kappa" | "seed" | "timeLimit" | "nBest", placeholder?: string) => (
    <SettingField {...controls} name={name} placeholder={placeholder} />
  );

  return (
    <Form class="solve-form stack-4" label="Problem and method" onSubmit={props.onSolve}>
      <div class="field-group stack-3">
        <Choice
          label="Source of the problem"
          options={{ file: "Open a file", generated: "Generate one" }}
          value={settings.source}
          onChange={(source) => onChange({ source })}
        />
        {fromFile ? (
          fileSource
        ) : (
          <>
            <FieldRow>
              {field("p")}
              {field("factors", "a tenth of p")}
            </FieldRow>
            <FieldRow>
              {field("kappa")}
              {field("seed")}
            </FieldRow>
          </>
        )}
      </div>
      {goal && <GoalFields {...controls} {...{ goal, goals, reading, onOptions }} />}
      {(file || !fromFile) && (
        <>
          <LimitFields {...controls} goal={goal} inFile={file?.problem} />
          <Fold
            title="Method"
            gist={methodGist.filter(Boolean).join(" · ")}
            needed={!fromFile || (faults.of("timeLimit") ?? faults.of("nBest")) !== undefined}
          >
            <div class="solve-method">
              <Choice
                label="Method"
                options={methodNames}
                value={settings.method}
                onChange={(method) => onChange({ method })}
              />
              {field("timeLimit")}
            </div>
            <p class="note">{methodDescriptions[settings.method]}</p>
            {field("nBest", "1")}
            {source && estimator && (
              <Select
                label="Covariance estimator"
                options={Object.entries(estimators)}
                value={estimator}
                onChange={(chosen) => onOptions(corrected(source.options, "estimator", chosen))}
              />
            )}
          </Fold>
          <div class="solve-actions">
            <Button type="submit" inactive={busy || isReading}>
              {busy ? "Solving…" : "Solve"}
            </Button>
            <Button inactive={!busy} onClick={props.onStop}>
              Stop
            </Button>
            {faults.message && (
              <Notice tone="error" id={errorId}>
                {faults.message}
              </Notice>
            )}
          </div>
        </>
      )}
    </Form>
  );
}
