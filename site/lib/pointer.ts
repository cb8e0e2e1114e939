/** Where a pointer is within an element, in the element's own pixels. Presenting scales those. */
export function pointerIn(element: Element, { clientX, clientY }: MouseEvent): [x: number, y: number] {
  const { left, top, width } = element.getBoundingClientRect();
  const scale = element.clientWidth / width || 1;
  return [scale * (clientX - left), scale * (clientY - top)];
}
