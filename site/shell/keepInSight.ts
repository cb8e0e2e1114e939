// Opens a link on its picture, which arrives late and moves as the answer above it grows.

/** Any of these means that the person has taken over. */
const takeOvers = ["wheel", "pointerdown", "keydown", "focusin", "input", "dragenter"];

/** The room in pixels between the picture and the window's edge. */
const margin = 12;

function placeOf(element: Element): string {
  const { top, height } = element.getBoundingClientRect();
  return String([top + scrollY, height].map(Math.round));
}

/** Scrolls as little as will do, and only this window: scrollIntoView would drag the page around a frame too. */
function scrollToShow(element: Element): void {
  // A sticky column stands still for part of the way, so one scroll may fall short.
  for (let before = Number.NaN; scrollY !== before; ) {
    before = scrollY;
    const { top, bottom } = element.getBoundingClientRect();
    const covered = document.querySelector(".arrival-following")?.clientHeight ?? 0;
    const [toTop, toBottom] = [top - margin - covered, Math.max(0, bottom + margin - innerHeight)];
    // Under a link's introduction, the end of whatever precedes the picture would only puzzle.
    scrollBy(0, Math.trunc(covered > 0 && toBottom > 0 ? toTop : Math.min(toTop, toBottom)));
  }
}

/** Keeps in sight the first visible match of the first selector that has one, until the person acts or the result is called. */
export function keepInSight(view: HTMLElement, selectors: string[]): () => void {
  const isVisible = (element: Element) => element.getClientRects().length > 0;
  let lastPlace = "";
  function follow() {
    const picture = selectors.flatMap((selector) => [...view.querySelectorAll(selector)]).find(isVisible);
    // A drag of the scroll bar sends none of those events, so a picture that has not moved is left alone.
    if (!picture || placeOf(picture) === lastPlace) return;
    scrollToShow(picture);
    lastPlace = placeOf(picture);
  }

  // The view can change inside without changing its size, where another column is the taller.
  let frame = 0;
  const followSoon = () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(follow);
  };
  const [sizes, contents] = [new ResizeObserver(follow), new MutationObserver(followSoon)];
  sizes.observe(view);
  contents.observe(view, { childList: true, subtree: true });

  const listening = new AbortController();
  function release() {
    sizes.disconnect();
    contents.disconnect();
    cancelAnimationFrame(frame);
    listening.abort();
  }
  const { signal } = listening;
  for (const type of takeOvers) addEventListener(type, release, { signal, capture: true, passive: true });
  return release;
}
