// Records a figure while its handle is moved through a list of values.
import { download, fileNameOf } from "../../lib/download";
import type { Handle } from "../SaveAnimation";
import { encodeGif, type GifFrame } from "./gif";
import { pictureOf } from "./snapshot";

/** In milliseconds: long enough for the page to render what a handle has changed. */
const renderPause = 30;
const pause = () => new Promise((resume) => setTimeout(resume, renderPause));

/** Saves nothing if it is stopped, or if the person takes the handle or leaves the figure. */
export async function saveAnimation(
  button: HTMLElement,
  handle: { current: Handle },
  signal: AbortSignal,
  onProgress: (percent: number) => void,
): Promise<void> {
  const around = button.closest("figure, :has(figure)") as HTMLElement;
  const figure = around.querySelector("figure") ?? around;
  const title = figure.querySelector("h2")?.textContent ?? "";
  onProgress(0);
  await pause();
  const { value: before, frames: values, captionOf, onChange: restore } = handle.current;
  // Each frame is first taken, and then encoded.
  let done = 0;
  const advance = () => onProgress(Math.floor((50 * done++) / values.length));
  const isOnPage = () => figure.offsetParent !== null && !document.querySelector(".presented");

  /** Whether the figure has come to show that value. */
  async function show(value: number): Promise<boolean> {
    handle.current.onChange(value);
    do {
      await pause();
      if (signal.aborted || handle.current.value !== value || !isOnPage()) return false;
      if (figure.closest("[data-drawing=failed]")) throw new Error("The figure could not be drawn.");
    } while (figure.closest("[data-drawing]"));
    for (const motion of figure.getAnimations({ subtree: true })) if (motion instanceof CSSTransition) motion.finish();
    return true;
  }

  const frames: GifFrame[] = [];
  let held = before;
  try {
    for (held of values) {
      if (!(await show(held))) return;
      frames.push({ ...pictureOf(figure, title), caption: captionOf?.(held) });
      advance();
    }
  } finally {
    if (handle.current.value === held) restore(before);
  }
  const gif = await encodeGif(frames, signal, advance);
  if (gif) download(fileNameOf(title, "gif"), gif);
}
