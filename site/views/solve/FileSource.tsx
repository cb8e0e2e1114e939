import type { Summary } from "../../../wasm/client/sources";
import { FilePicker } from "../../components/FilePicker";
import { Notice } from "../../components/Notice";
import { formatCountOf } from "../../lib/format";
import type { OpenedFile } from "./problem";

interface Props {
  file?: OpenedFile;
  reading?: string;
  onFile(file: File): void;
}

/** Picks a file, and says what was understood of it. */
export function FileSource({ file, reading, onFile }: Props) {
  return (
    <>
      <FilePicker onFile={onFile}>
        {file ? (
          <>
            <span class="file-name">{file.name}</span>
            <span class="note">{describe(file.summary)}</span>
            <span class="file-prompt">Choose another file</span>
          </>
        ) : (
          <>
            <span class="file-prompt">{reading ? `Reading ${reading}…` : "Choose a file, or drop it on the page"}</span>
            <span class="note">A CSV of prices with a date column, an OR-Library portfolio, or a problem in JSON.</span>
          </>
        )}
      </FilePicker>
      {file?.summary.warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
    </>
  );
}

function describe(summary: Summary): string {
  const assets = formatCountOf(summary.assets, "asset");
  switch (summary.format) {
    case "problem":
      return `A problem of ${assets}.`;
    case "orlib-port":
      return `An OR-Library portfolio of ${assets}. The aim is least variance.`;
    case "prices": {
      const estimator = summary.estimator === "sample" ? "sample" : "Ledoit-Wolf";
      const history = `${formatCountOf(summary.rows, "return")} from ${summary.first_date} to ${summary.last_date}`;
      return `Prices of ${assets}: ${history}. The aim is least variance, by the ${estimator} covariance.`;
    }
  }
}
