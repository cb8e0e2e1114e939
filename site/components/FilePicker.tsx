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

/** Takes a file that is dropped anywhere on the page, and shows that it will while one is held over it. */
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
    return () => listening.abort();
  }, [onFile]);
  return hovering ? <div class="drop-target">Drop the file to open it</div> : null;
}
