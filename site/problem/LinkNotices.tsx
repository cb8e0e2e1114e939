import { Notice } from "../components/Notice";
import { errorText } from "../lib/labels";
import { holdsSettings, unaskedLimits } from "./link";
import { mayStart } from "./pipeline";
import type { OpenProblem } from "./useOpenProblem";
import { wordsFor } from "./words";

/** What the person should know about the link that brought them here. */
export function LinkNotices({ open }: { open: OpenProblem }) {
  const { settings, unknownChoices, reading, isReading, busy, run, fault } = open;
  const file = reading?.file;
  const lacksFile = settings.source === "file" && !reading && !isReading;
  const hasData = file !== undefined || settings.source === "generated";
  const waits = settings.run === "1" && hasData && !mayStart(settings, file) && !busy && !run && !fault;
  return (
    <div class="link-notices stack-2">
      {unknownChoices.length > 0 && (
        <Notice tone="error">
          This link asks for {unknownChoices.join(" and ")}, which this version does not have. Nothing was solved.
        </Notice>
      )}
      {settings.data && reading?.error && (
        <Notice tone="error">The link’s problem could not be opened. {errorText(reading.error)}</Notice>
      )}
      {lacksFile && holdsSettings(settings) && (
        <Notice tone="warning">
          This link holds the settings but not the file. Open the file to go on. If it is not yours, ask the sender for
          it, or for a link with the data.
        </Notice>
      )}
      {open.isAnswerRefused && (
        <Notice tone="warning">The answer in this link does not meet the problem’s rules, so it was set aside.</Notice>
      )}
      {waits && (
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
