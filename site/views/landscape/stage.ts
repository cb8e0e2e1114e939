// What the map and the surface share as things to size and to steer.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Point } from "./geometry";

const arrows: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** The direction of an arrow key, which then does not scroll the page. */
export function arrowOf(event: KeyboardEvent): Point | undefined {
  const arrow = event.altKey || event.metaKey ? undefined : arrows[event.key];
  if (arrow) event.preventDefault();
  return arrow;
}

/** Pictures are drawn in pixels, so that their text keeps its size on a phone. */
export function useWidth() {
  const element = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(320);
  useLayoutEffect(() => {
    // A hidden view measures 0, and keeps its last width.
    const measure = () => setWidth((last) => element.current?.clientWidth || last);
    const observer = new ResizeObserver(measure);
    if (element.current) observer.observe(element.current);
    measure();
    return () => observer.disconnect();
  }, []);
  return [element, width] as const;
}
