/** Scrolls an element into sight, unless that would drag the page around an embedded view that nobody is using. */
export function reveal(element: Element | null): void {
  if (window.top === window || document.hasFocus()) element?.scrollIntoView({ block: "nearest" });
}
