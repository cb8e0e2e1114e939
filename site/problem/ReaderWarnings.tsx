import { Fold } from "../components/Fold";
import { Warnings } from "../components/Notice";
import { formatCountOf } from "../lib/format";
import type { Reading } from "./reading";

/** What the reader warned of, wherever its data is shown. */
export function ReaderWarnings({ reading }: { reading?: Reading }) {
  const sentences = reading?.file?.summary.warnings ?? [];
  if (sentences.length === 0) return null;
  return (
    <div class="reader-warnings">
      <Fold title={`${formatCountOf(sentences.length, "warning")} about the data`} gist={sentences[0]}>
        <Warnings sentences={sentences} />
      </Fold>
    </div>
  );
}
