import { useRef, useState } from "preact/hooks";

export interface Handle {
  value: number;
  /** The handle's value in each frame. It must be able to hold each exactly. */
  frames: number[];
  /** A line under each frame, where the figure does not say where the handle stands. */
  captionOf?(value: number): string;
  /** Lets a Play that is running give way. */
  onStart?(): void;
  onChange(value: number): void;
}

/** Saves the nearest figure as a GIF, by moving its handle. While it works, it shows how far it is, and stops. */
export function SaveAnimation(props: Handle) {
  const handle = useRef(props);
  handle.current = props;
  const running = useRef<AbortController>(undefined);
  const [text, setText] = useState("GIF");

  async function press(button: HTMLElement) {
    if (running.current) return running.current.abort();
    running.current = new AbortController();
    props.onStart?.();
    try {
      const { saveAnimation } = await import("./snapshot/animation");
      await saveAnimation(button, handle, running.current.signal, (percent) => setText(`Stop ${percent}%`));
      setText("GIF");
    } catch {
      setText("GIF failed");
    }
    running.current = undefined;
  }

  return (
    <button
      type="button"
      class="text-button save-animation unsaved unpresented"
      title="Save as an animation"
      aria-label={text === "GIF" ? "Save as GIF" : undefined}
      onClick={(event) => press(event.currentTarget)}
    >
      {text}
    </button>
  );
}
