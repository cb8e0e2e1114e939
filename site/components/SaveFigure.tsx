import { useState } from "preact/hooks";
import { download, fileNameOf } from "../lib/download";
import { present } from "../lib/presenting";

interface Props {
  title: string;
  titleId: string;
  /** Puts an element in the document that is saved in the figure's place, and then removed. */
  standIn?(): Promise<HTMLElement>;
}

/** Buttons that save or present the figure that they stand in. */
export function SaveFigure({ title, titleId, standIn }: Props) {
  const [failed, setFailed] = useState(false);

  async function save(button: HTMLElement, format: "SVG" | "PNG") {
    const { snapshotSvg, snapshotPng } = await import("./snapshot/snapshot");
    const sheet = await standIn?.();
    try {
      const figure = sheet ?? (button.closest("figure") as HTMLElement);
      const snapshot = format === "SVG" ? snapshotSvg : snapshotPng;
      download(fileNameOf(title, format.toLowerCase()), await snapshot(figure, title));
    } finally {
      sheet?.remove();
    }
  }

  return (
    <div class="figure-save">
      {failed && <span role="alert">Could not be saved</span>}
      <svg viewBox="0 0 16 16" width="12" height="12" aria-hidden="true">
        <path d="M8 2v8M4.5 7 8 10.5 11.5 7M3 14h10" />
      </svg>
      {(["SVG", "PNG"] as const).map((format) => (
        <button
          key={format}
          type="button"
          title={`Save as ${format}`}
          aria-label={`Save as ${format}`}
          aria-describedby={titleId}
          onClick={(event) => {
            setFailed(false);
            save(event.currentTarget, format).catch(() => setFailed(true));
          }}
        >
          {format}
        </button>
      ))}
      <button
        type="button"
        title="Present"
        aria-label="Present"
        aria-describedby={titleId}
        onClick={() => present(titleId)}
      >
        <svg viewBox="0 0 16 16" width="12" height="12" aria-hidden="true">
          <path d="M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4" />
        </svg>
      </button>
    </div>
  );
}
