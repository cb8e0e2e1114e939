import { useEffect, useState } from "preact/hooks";
import { arrivalsAt, isEmbedded, isLanding } from "../routing/address";
import { linkTo, useAddress } from "../routing/route";
import { type Words, wordsOf } from "../routing/sharing";
import type { View } from "../routing/view";

/** Pixels that the person may scroll before the introduction stops following them. */
const slack = 48;

/** What a stranger needs above the picture: the sender's words, what this site is, and one next step. */
export function Arrival({ view }: { view: View }) {
  const { title, note }: Words = JSON.parse(useAddress(() => JSON.stringify(wordsOf(view.id))));
  const [landed, embedded] = [useAddress(isLanding), useAddress(isEmbedded)];
  const arrivals = useAddress(() => arrivalsAt(view.id));
  const [follows, setFollows] = useState(true);

  // The page scrolls itself to the picture, and this stays above that until the person scrolls.
  useEffect(() => {
    setFollows(true);
    const listening = new AbortController();
    const options = { signal: listening.signal, passive: true };
    let from: number | undefined;
    for (const type of ["wheel", "touchmove", "keydown", "pointerdown"]) {
      addEventListener(
        type,
        () => {
          from ??= scrollY;
        },
        options,
      );
    }
    addEventListener("scroll", () => Math.abs(scrollY - (from ?? scrollY)) > slack && setFollows(false), options);
    return () => listening.abort();
  }, [view, arrivals]);

  if (!title && !note && (embedded || !landed)) return null;
  const [label, next] = view.next;
  return (
    <aside class={follows ? "arrival arrival-following" : "arrival"} aria-label="About this link">
      {(title || note) && (
        <blockquote class="arrival-words">
          <span class="eyebrow">From the sender</span>
          {title && <b dir="auto">{title}</b>} {note && <span dir="auto">{note}</span>}
        </blockquote>
      )}
      {!embedded && (
        <p class="note">
          <b>DASH Solver</b> picks the best few of many, with a proof, in your browser.{" "}
          <a class="text-button" href={linkTo(next)}>
            {label} <span aria-hidden="true">→</span>
          </a>
        </p>
      )}
    </aside>
  );
}
