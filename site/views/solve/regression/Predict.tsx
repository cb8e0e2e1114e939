import { useState } from "preact/hooks";
import { type Predictions, predict } from "../../../../wasm/client/regression";
import type { Figures } from "../../../../wasm/client/sources";
import { Button } from "../../../components/Button";
import { askForFiles, DropZone } from "../../../components/FilePicker";
import { Notice, Warnings } from "../../../components/Notice";
import { download } from "../../../lib/download";
import { formatCountOf } from "../../../lib/format";
import { reasonText } from "../../../lib/labels";
import { contentOf, sourceOf } from "../../../problem/file/sourceFile";
import { optionsIn } from "../../../problem/link";
import type { Run } from "../../../problem/run";

/** Applies the answer to a second table. */
export function Predict({ run, figures }: { run: Run; figures: Figures }) {
  const [latest, setLatest] = useState<{ of: Figures; name: string; outcome?: Predictions | Error }>();
  const { name = "", outcome } = (latest?.of === figures && latest) || {};

  async function open([file]: File[]) {
    if (!file) return;
    const begun = { of: figures, name: file.name };
    setLatest(begun);
    const { decimal, encoding } = optionsIn(run.settings);
    try {
      const table = await contentOf((await sourceOf([file], {})).bytes);
      const options = { decimal, encoding, header: run.file?.summary.header };
      setLatest({ ...begun, outcome: await predict({ ...run, figures }, table, options) });
    } catch (error) {
      setLatest({ ...begun, outcome: error as Error });
    }
  }

  const predictions = outcome instanceof Error ? undefined : outcome;
  const save = (csv: string) =>
    download(`${name.replace(/\.\w+$/, "")}-predictions.csv`, new Blob([csv], { type: "text/csv" }));
  return (
    <DropZone
      class="next-step stack-3"
      prompt="Drop the table to predict its rows"
      awaitsPaste={!outcome}
      onFiles={open}
    >
      <p>
        The table needs the chosen predictors’ columns, by the same names. A row with a gap, or with a level that the
        fit never saw, gets a reason in place of a prediction.
      </p>
      <div class="next-step-controls">
        <Button onClick={() => askForFiles(open)}>Open a second table</Button>
        {predictions && (
          <Button onClick={() => save(predictions.csv)}>Save {formatCountOf(predictions.rows, "row")} as CSV</Button>
        )}
      </div>
      {outcome instanceof Error && (
        <Notice tone="error">
          {name}: {reasonText(outcome)}
        </Notice>
      )}
      <Warnings sentences={predictions?.warnings ?? []} />
    </DropZone>
  );
}
