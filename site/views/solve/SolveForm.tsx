import { useId } from "preact/hooks";
import { InputError } from "../../../wasm/client/errors";
import { Button } from "../../components/Button";
import { Choice } from "../../components/Choice";
import { Field, FieldGroup, FieldRow } from "../../components/Field";
import { Notice } from "../../components/Notice";
import { methodDescriptions, methodNames } from "../../lib/methods";
import { FileSource } from "./FileSource";
import { type OpenedFile, perItem } from "./problem";
import { fieldLabels, type Settings, type TypedSetting } from "./settings";

interface Props {
  settings: Settings;
  file?: OpenedFile;
  /** The name of a file that is being read. */
  reading?: string;
  error?: Error;
  busy: boolean;
  onChange(changes: Partial<Settings>): void;
  onFile(file: File): void;
  onSolve(): void;
  onStop(): void;
}

export function SolveForm({ settings, file, reading, error, busy, onChange, onFile, onSolve, onStop }: Props) {
  const errorId = useId();
  const fault = faultOf(error, settings);

  const field = (name: TypedSetting, placeholder?: string) => (
    <Field
      label={fieldLabels[name]}
      value={settings[name]}
      placeholder={placeholder}
      errorId={fault?.setting === name ? errorId : undefined}
      onInput={(value) => onChange({ [name]: value })}
    />
  );
  const boundField = (side: "lower" | "upper") =>
    field(side, settings.source === "file" && perItem(file?.problem[side]) ? "as in file" : "no limit");

  const submit = (event: Event) => {
    event.preventDefault();
    onSolve();
  };

  return (
    <form class="solve-form" aria-label="Problem and method" onSubmit={submit}>
      <FieldGroup title="Problem">
        <Choice
          label="Source of the problem"
          options={{ generated: "Generate one", file: "Open a file" }}
          value={settings.source}
          onChange={(source) => onChange({ source })}
        />
        {settings.source === "file" ? (
          <FileSource file={file} reading={reading} onFile={onFile} />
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
      <FieldGroup title="Limits">
        <FieldRow>
          {field("k")}
          {boundField("lower")}
          {boundField("upper")}
        </FieldRow>
      </FieldGroup>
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
        <Button type="submit" inactive={busy || reading !== undefined}>
          {busy ? "Solving…" : "Solve"}
        </Button>
        <Button inactive={!busy} onClick={onStop}>
          Stop
        </Button>
      </div>
      {error && (
        <Notice tone="error" id={errorId}>
          {fault?.message ?? error.message}
        </Notice>
      )}
    </form>
  );
}

/** Finds the field that an error is about, and restates the error with that field's label. */
function faultOf(error: Error | undefined, { source }: Settings) {
  if (!(error instanceof InputError && Object.hasOwn(fieldLabels, error.field))) return undefined;
  // In a file, "factors" is the factor form and not the generator's field.
  if (source === "file" && error.field === "factors") return undefined;
  const setting = error.field as TypedSetting;
  return { setting, message: `${fieldLabels[setting]}: ${error.reason}` };
}
