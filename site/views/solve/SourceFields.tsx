import { useMemo } from "preact/hooks";
import { TextButton } from "../../components/Button";
import { Choice } from "../../components/Choice";
import { FieldRow } from "../../components/Field";
import { Notice } from "../../components/Notice";
import { capitalised } from "../../lib/format";
import { reasonText } from "../../lib/labels";
import { ExampleButtons } from "../../problem/ExampleButtons";
import { faultsOf } from "../../problem/faults";
import { FileSource } from "../../problem/file/FileSource";
import { KeptNote } from "../../problem/file/KeptNotes";
import { SettingField } from "../../problem/limits/controls";
import { bring } from "../../problem/opening";
import { Editor } from "../../problem/typed/Editor";
import { typedCopyOf } from "../../problem/typed/fromFile";
import { edit, type OpenProblem } from "../../problem/useOpenProblem";
import { WayBack } from "../../problem/WayBack";
import { dispatch } from "../../routing/address";

const sources = { typed: "Type it in", file: "Open a file", generated: "Generate one" };

/** Where the numbers come from. */
export function SourceFields({ open, onOtherWays }: { open: OpenProblem; onOtherWays?(): void }) {
  const { settings, state, name, reading, isReading, refusal, error } = open;
  const { source } = settings;
  const typedCopy = useMemo(() => reading && typedCopyOf(reading, settings), [reading, settings]);
  const controls = {
    settings,
    names: [],
    meaning: {},
    faults: faultsOf(error, undefined, settings, {}),
    onChange: edit,
  };
  return (
    <div class="field-group stack-3">
      <Choice
        label="Source of the problem"
        options={sources}
        value={source}
        onChange={(next) => dispatch({ type: "switch", source: next })}
      />
      {source === "typed" && (
        <>
          <ExampleButtons settings={settings} />
          <Editor settings={settings} error={reading?.error} />
        </>
      )}
      {source === "file" && (
        <FileSource name={reading && name} onFiles={bring} {...{ isReading, onOtherWays }}>
          {Boolean(reading?.source?.id) && <KeptNote id={Number(settings.file)} />}
          {typedCopy && (
            <TextButton onClick={() => dispatch({ type: "open", settings: typedCopy })}>Edit the numbers</TextButton>
          )}
        </FileSource>
      )}
      {source === "generated" && (
        <>
          <FieldRow>
            <SettingField {...controls} name="p" />
            <SettingField {...controls} name="factors" placeholder="a tenth of p" />
          </FieldRow>
          <FieldRow>
            <SettingField {...controls} name="kappa" />
            <SettingField {...controls} name="seed" />
          </FieldRow>
        </>
      )}
      {refusal && <Notice tone="error">That file could not be read. {capitalised(reasonText(refusal))}.</Notice>}
      <WayBack state={state} />
    </div>
  );
}
