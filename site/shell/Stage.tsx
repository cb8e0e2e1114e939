// Presenting: one figure and its handles are laid out small, and scaled up to fill the window.
import "./stage.css";
import { useLayoutEffect } from "preact/hooks";
import { present } from "../lib/presenting";
import { isSharing } from "../routing/sharing";
import { ShareButton } from "./ShareButton";

function fit(main: HTMLElement): void {
  const { clientWidth: across, clientHeight: down } = document.documentElement;
  const scale = Math.min(across / main.offsetWidth, down / main.offsetHeight);
  main.style.setProperty("--stage-scale", String(scale));
}

/** The controls of presenting. It ends with Escape, or when the person leaves the view. */
export function Stage() {
  useLayoutEffect(() => {
    const main = document.querySelector("main") as HTMLElement;
    const opener = main.querySelector<HTMLElement>(".presented [aria-label=Present]");
    const listening = new AbortController();
    const sizes = new ResizeObserver(() => fit(main));
    for (const element of [main, document.documentElement]) sizes.observe(element);
    const leave = () => present(undefined);
    addEventListener("keydown", ({ key }) => key === "Escape" && !isSharing() && leave(), {
      signal: listening.signal,
      capture: true,
    });
    document.addEventListener("fullscreenchange", () => document.fullscreenElement ?? leave(), listening);
    // A frame may not be allowed the whole screen, and then the figure fills the frame.
    document.documentElement.requestFullscreen?.().catch(() => {});
    document.querySelector<HTMLElement>(".stage-leave")?.focus();
    return () => {
      listening.abort();
      sizes.disconnect();
      if (document.fullscreenElement) document.exitFullscreen();
      requestAnimationFrame(() => opener?.focus());
    };
  }, []);
  return (
    <aside class="stage-bar" aria-label="Presenting">
      <ShareButton />
      <button class="share-button stage-leave" type="button" onClick={() => present(undefined)}>
        Stop presenting
      </button>
    </aside>
  );
}
