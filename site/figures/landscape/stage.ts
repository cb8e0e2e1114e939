import type { Point } from "./geometry";

const arrows: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** The direction of an arrow key, which then does not scroll the page. */
export function arrowOf(event: KeyboardEvent): Point | undefined {
  const arrow = event.altKey || event.metaKey ? undefined : arrows[event.key];
  if (arrow) event.preventDefault();
  return arrow;
}
