import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { Button } from "../../components/Button";
import { Choice } from "../../components/Choice";
import { Field, FieldGroup, FieldRow } from "../../components/Field";
import { Form } from "../../components/Form";
import { Notice } from "../../components/Notice";
import { methodDescriptions, methodNames } from "../../lib/methods";
import { errorId, faultsOf } from "./faults";
import { LimitFields } from "./limits/LimitFields";
import { type OpenedFile, outlineOf } from "./problem";
import { labelsFor, type Settings } from "./settings";

interface Props {
  settings: Settings;
  file?: OpenedFile;
  fileSource: ComponentChildren;
  error?: Error;
  /** The limits that the last solve found could not all be met. */
  conflict: string[];
  busy: boolean;
  reading: boolean;
  /** The file is a table that is not yet a portfolio or a regression, so no limit has a meaning. */
  undecided: boolean;
  onChange(changes: Partial<Settings>): void;
  onSolve(): void;
  onStop(): void;
}

export function SolveForm(props: Props) {
  const { settings, file, fileSource, error, conflict, busy, reading, undecided, onChange, onSolve, onStop } = props;
  const { names, meaning } = useMemo(() => outlineOf(settings, file), [settings.source, settings.p, file]);
  const faults = faultsOf(error, conflict, settings, meaning);
  const fromFile = settings.source === "file";

  const field = (name: "p" | "factors" | "kappa" | "seed" | "timeLimit", placeholder?: string) => (
    <Field
      label={labelsFor(meaning)[name]}
      value={settings[name]}
      placeholder={placeholder}
      errorId={faults.of(name)}
      onInput={(value) => onChange({ [name]: value })}
    />
  );

  return (
    <Form class="solve-form" label="Problem and method" onSubmit={onSolve}>
      <FieldGroup title="Problem">
        <Choice
          label="Source of the problem"
          options={{ generated: "Generate one", file: "Open a file" }}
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
      </FieldGroup>
      {!undecided && (
        <LimitFields
          {...{ settings, names, meaning, faults, onChange }}
          inFile={fromFile ? file?.problem : undefined}
        />
      )}
      <FieldGroup title="Method">
        <Choice
          label="Method"
          options={methodNames}
          value={settings.method}
          onChange={(method) => onChange({ method })}
        />
        <p class="note">{methodDescriptions[settings.method]}</p>
      </FieldGroup>
      <div class="solve-actions">
        {field("timeLimit")}
        <Button type="submit" inactive={busy || reading}>
          {busy ? "Solving…" : "Solve"}
        </Button>
        <Button inactive={!busy} onClick={onStop}>
          Stop
        </Button>
        {faults.message && (
          <Notice tone="error" id={errorId}>
            {faults.message}
          </Notice>
        )}
      </div>
    </Form>
  );
}
