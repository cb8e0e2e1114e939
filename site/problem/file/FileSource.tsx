import type { ComponentChildren } from "preact";
import { TextButton } from "../../components/Button";
import { FilePicker } from "../../components/FilePicker";

interface Props {
  /** Of the file that is open, even if it could not be read. */
  name?: string;
  isReading: boolean;
  onFiles(files: File[]): void;
  onOtherWays?(): void;
  /** A note about the open file. */
  children: ComponentChildren;
}

export function FileSource({ name, isReading, onFiles, onOtherWays, children }: Props) {
  const prompt = name ? "Choose another file" : "Choose a file, or drop it on the page";
  return (
    <div class="file-source">
      <FilePicker onFiles={onFiles}>
        {name && <span class="file-name">{name}</span>}
        <span class="file-prompt">{isReading ? `Reading ${name ? "it again" : "the file"}…` : prompt}</span>
        {!name && <span class="note">CSV, TSV, xlsx, OR-Library or JSON. Several histories are joined.</span>}
      </FilePicker>
      {children}
      {onOtherWays && <TextButton onClick={onOtherWays}>Paste, samples and earlier files</TextButton>}
    </div>
  );
}
