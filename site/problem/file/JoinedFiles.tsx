import type { Summary } from "../../../wasm/client/read";
import { TextButton } from "../../components/Button";
import { askForFiles } from "../../components/FilePicker";
import { Fold } from "../../components/Fold";
import { formatSome } from "../../lib/format";
import { partsOf, type SourceFile, withFiles, withoutFile } from "./sourceFile";

interface Props {
  source: SourceFile;
  summary?: Summary;
  onSource(source: Promise<SourceFile>): void;
}

/** Adds files to a history, and takes them out again. */
export function JoinedFiles({ source, summary, onSource }: Props) {
  const names = partsOf(source).map(({ name }) => name);
  return (
    <>
      <TextButton onClick={() => askForFiles((files) => onSource(withFiles(source, files, summary)))}>
        Add more files, joined on their dates
      </TextButton>
      {names.length > 1 && (
        <Fold title="Files" gist={formatSome(names)}>
          <ul class="kept-files">
            {names.map((name) => (
              <li key={name}>
                <span>{name}</span>
                <TextButton onClick={() => onSource(withoutFile(source, name, summary))}>
                  Remove<span class="visually-hidden"> {name}</span>
                </TextButton>
              </li>
            ))}
          </ul>
        </Fold>
      )}
    </>
  );
}
