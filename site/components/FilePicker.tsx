import "./FilePicker.css";
import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";

type OnFile = (file: File) => void;

export function FilePicker({ onFile, children }: { onFile: OnFile; children: ComponentChildren }) {
  const pick = (input: HTMLInputElement) => {
    const file = input.files?.[0];
    if (file) onFile(file);
    // Without this, picking the same file again after editing it would do nothing.
    input.value = "";
  };
  return (
    <label class="file-picker">
      <input class="visually-hidden" type="file" onChange={(event) => pick(event.currentTarget)} />
      {children}
    </label>
  );
}

export const pastedFile = (text: string) => new File([text], "Pasted cells");

/** What was pasted outside a field, if it is a file or several lines. */
function pastedOnPage({ target, clipboardData }: ClipboardEvent): File | undefined {
  if (target instanceof Element && target.matches("textarea, input[type=text]")) return undefined;
  // A spreadsheet offers a picture of the cells too, so the text comes first.
  const text = clipboardData?.getData("text/plain") ?? "";
  if (/[\r\n]/.test(text.trim())) return pastedFile(text);
  return [...(clipboardData?.files ?? [])].find((file) => !file.type.startsWith("image/"));
}

/** Takes a file that is dropped or pasted anywhere on the page, and shows that it will while one is held over it. */
export function PageDropTarget({ onFile }: { onFile: OnFile }) {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const onFileDrag = (type: "dragover" | "dragleave" | "drop", handle: (event: DragEvent) => void) => {
      const listener = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        handle(event);
      };
      addEventListener(type, listener, { signal: listening.signal });
    };
    onFileDrag("dragover", () => setHovering(true));
    onFileDrag("dragleave", (event) => setHovering(event.relatedTarget !== null));
    onFileDrag("drop", (event) => {
      setHovering(false);
      const file = event.dataTransfer?.files[0];
      if (file) onFile(file);
    });
    const onPaste = (event: ClipboardEvent) => {
      const file = pastedOnPage(event);
      if (file) onFile(file);
    };
    addEventListener("paste", onPaste, { signal: listening.signal });
    return () => listening.abort();
  }, [onFile]);
  return hovering ? <div class="drop-target">Drop the file to open it</div> : null;
}
