import "./FilePicker.css";
import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";

type OnFiles = (files: File[]) => void;

function report(files: FileList | null | undefined, onFiles: OnFiles) {
  if (files?.length) onFiles([...files]);
}

export function FilePicker({ onFiles, children }: { onFiles: OnFiles; children: ComponentChildren }) {
  const pick = (input: HTMLInputElement) => {
    report(input.files, onFiles);
    // Without this, picking the same file again after editing it would do nothing.
    input.value = "";
  };
  return (
    <label class="file-picker focus-card">
      <input class="visually-hidden" type="file" multiple onChange={(event) => pick(event.currentTarget)} />
      {children}
    </label>
  );
}

/** Opens the browser's picker. It must be called from a click. */
export function askForFiles(onFiles: OnFiles) {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  input.onchange = () => report(input.files, onFiles);
  input.click();
}

const pastedName = "Pasted cells";
export const pastedFile = (text: string) => new File([text], pastedName);
export const isPasted = ({ name }: File) => name === pastedName;

/** What was pasted outside a field, if it is files, several lines or a matrix in brackets. */
function pastedOnPage({ target, clipboardData }: ClipboardEvent): File[] {
  if (target instanceof Element && target.matches("textarea, input[type=text]")) return [];
  // A spreadsheet offers a picture of the cells too, so the text comes first.
  const text = clipboardData?.getData("text/plain") ?? "";
  if (/[\r\n]|\[[^[\]]*\d[^[\]]*\]|\\begin|matrix\(/.test(text.trim().slice(0, 4000))) return [pastedFile(text)];
  return [...(clipboardData?.files ?? [])].filter((file) => !file.type.startsWith("image/"));
}

interface ZoneProps {
  class?: string;
  /** Says what a drop here does. */
  prompt: string;
  /** It has just been asked for, so it takes a paste that lands nowhere else. */
  awaitsPaste?: boolean;
  onFiles: OnFiles;
}

const zones = new WeakMap<Element, ZoneProps>();

/** A part of the page that takes for itself what is dropped or pasted on it. */
export function DropZone({ children, ...zone }: ZoneProps & { children: ComponentChildren }) {
  return (
    <div class={zone.class} data-drop-zone ref={(element) => void (element && zones.set(element, zone))}>
      {children}
    </div>
  );
}

function zoneAt({ target }: Event): ZoneProps | undefined {
  const element = target instanceof Element ? target.closest("[data-drop-zone]") : null;
  return element ? zones.get(element) : undefined;
}

function zoneAwaitingPaste(): ZoneProps | undefined {
  const inSight = [...document.querySelectorAll("[data-drop-zone]")].filter(
    (zone) => zone.getClientRects().length > 0 && !zone.closest("details:not([open])"),
  );
  return inSight.map((element) => zones.get(element)).findLast((zone) => zone?.awaitsPaste);
}

/** Takes the files that are dropped or pasted anywhere on the page, and shows that it will while one is held over it. */
export function PageDropTarget({ onFiles }: { onFiles: OnFiles }) {
  const [prompt, setPrompt] = useState<string>();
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
    onFileDrag("dragover", (event) => setPrompt(zoneAt(event)?.prompt ?? "Drop the file to open it"));
    onFileDrag("dragleave", (event) => event.relatedTarget ?? setPrompt(undefined));
    onFileDrag("drop", (event) => {
      setPrompt(undefined);
      report(event.dataTransfer?.files, zoneAt(event)?.onFiles ?? onFiles);
    });
    const onPaste = (event: ClipboardEvent) => {
      const files = pastedOnPage(event);
      if (files.length > 0) ((zoneAt(event) ?? zoneAwaitingPaste())?.onFiles ?? onFiles)(files);
    };
    addEventListener("paste", onPaste, { signal: listening.signal });
    return () => listening.abort();
  }, [onFiles]);
  return prompt ? <div class="drop-target">{prompt}</div> : null;
}
