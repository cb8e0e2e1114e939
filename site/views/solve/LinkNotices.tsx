import { Notice } from "../../components/Notice";
import { errorText } from "../../lib/labels";
import type { OpenedFile } from "../../problem/build";
import { unaskedLimits } from "../../problem/link";
import { wordsFor } from "../../problem/words";

interface Props {
  unknownChoices: string[];
  dataError?: Error;
  lacksFile: boolean;
  waitsForSolve: boolean;
  file?: OpenedFile;
}

/** What the person should know about the link that brought them here. */
export function LinkNotices({ unknownChoices, dataError, lacksFile, waitsForSolve, file }: Props) {
  return (
    <div class="solve-notices stack-2">
      {unknownChoices.length > 0 && (
        <Notice tone="error">
          This link asks for {unknownChoices.join(" and ")}, which this version does not have. Nothing was solved.
        </Notice>
      )}
      {dataError && <Notice tone="error">The link’s problem could not be opened. {errorText(dataError)}</Notice>}
      {lacksFile && (
        <Notice tone="warning">This link holds the settings but not the file. Open the file to go on.</Notice>
      )}
      {waitsForSolve && (
        <Notice tone="warning">
          This link asks for a large problem or more than {unaskedLimits.seconds} seconds of work, so it waits for you
          to press Solve.
        </Notice>
      )}
      {file?.selectedFrom && (
        <Notice tone="warning">
          This link holds only the {file.summary.assets} selected out of {file.selectedFrom.slice(0, 12)}{" "}
          {wordsFor(file.meaning).item}s. A proof here says nothing about the others.
        </Notice>
      )}
    </div>
  );
}
