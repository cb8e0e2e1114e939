// Turns a figure, as it stands on the page, into a picture that needs nothing else.
import { copyBox, copyGenerated, copyText, ellipsisAt, outlineOf } from "./copyHtml";
import { copySvg } from "./copySvg";
import { boxOf, newId, svgElement, xmlText } from "./paint";

const margin = 20;
const pngScale = 2;
/** The most pixels that Safari gives a canvas. */
const maxPngPixels = 4096 * 4096;
const controls =
  "input, select, textarea, label:has(input), .button, .choice, .figure-save, .unsaved, .visually-hidden";

export const snapshotSvg = (figure: HTMLElement, title: string): Blob => pictureOf(figure, title).file;

export interface Picture {
  width: number;
  height: number;
  /** An SVG. */
  file: Blob;
}

/** What scrolls sideways on a narrow screen is saved whole, from its start. */
export function pictureOf(figure: HTMLElement, title: string): Picture {
  const scrollers = [...figure.querySelectorAll("*")].filter((part) => getComputedStyle(part).overflowX === "auto");
  const places = scrollers.map(({ scrollLeft }) => scrollLeft);
  for (const scroller of scrollers) scroller.scrollLeft = 0;
  const { x, y, width, height } = frameOf(figure, scrollers);
  const svg = svgElement("svg", { width, height, viewBox: `${x} ${y} ${width} ${height}` });
  const name = svgElement("title");
  name.textContent = xmlText(title);
  const paper = getComputedStyle(figure).getPropertyValue("--paper").trim();
  svg.append(name, svgElement("rect", { x, y, width, height, fill: paper }), ...copy(figure));
  for (const [i, scroller] of scrollers.entries()) scroller.scrollLeft = places[i] ?? 0;
  return { width, height, file: new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" }) };
}

export async function imageOf({ file }: Picture): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  return image;
}

export async function snapshotPng(figure: HTMLElement, title: string): Promise<Blob> {
  const picture = pictureOf(figure, title);
  const [{ width, height }, image] = [picture, await imageOf(picture)];
  const scale = Math.min(pngScale, Math.sqrt(maxPngPixels / (width * height)));
  const canvas = new OffscreenCanvas(Math.floor(scale * width), Math.floor(scale * height));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}

function frameOf(figure: HTMLElement, scrollers: Element[]): DOMRect {
  const { x, y, right, height } = figure.getBoundingClientRect();
  const width = Math.max(right, ...scrollers.map((part) => part.getBoundingClientRect().x + part.scrollWidth)) - x;
  const [across, down] = [Math.ceil(width) + 2 * margin, Math.ceil(height) + 2 * margin];
  return new DOMRect(Math.round(x) - margin, Math.round(y) - margin, across, down);
}

/** The shapes that draw an element and what it holds, in the window's coordinates. */
function copy(element: Element, outerCut = Infinity): SVGElement[] {
  const style = getComputedStyle(element);
  if (element.matches(controls) || style.display === "none" || style.visibility === "hidden") return [];
  if (element instanceof SVGSVGElement) return [copySvg(element)];

  const box = element.getBoundingClientRect();
  let content = [
    ...copyContent(element, style, ellipsisAt(element, style) ?? outerCut),
    ...copyGenerated(element, box),
  ];
  if (/hidden|clip/.test(style.overflowX) && style.display !== "inline") {
    const clip = svgElement("clipPath", { id: newId() });
    clip.append(svgElement("rect", outlineOf(box, style)));
    content = [clip, group({ "clip-path": `url(#${clip.id})` }, content)];
  }
  const shapes = [...copyBox(box, style), ...content];
  return style.opacity === "1" ? shapes : [group({ opacity: style.opacity }, shapes)];
}

function copyContent(element: Element, style: CSSStyleDeclaration, cutAt: number): SVGElement[] {
  if (element instanceof HTMLCanvasElement) {
    const box = boxOf(element.getBoundingClientRect());
    return [svgElement("image", { ...box, preserveAspectRatio: "none", href: element.toDataURL() })];
  }
  if (element instanceof HTMLDetailsElement && !element.open) return [];
  const layerOf = (node: Node) => (node instanceof Element && Number(getComputedStyle(node).zIndex)) || 0;
  return [...element.childNodes]
    .sort((a, b) => layerOf(a) - layerOf(b))
    .flatMap((child) => {
      if (child instanceof Element) return copy(child, cutAt);
      return child instanceof Text ? copyText(child, style, cutAt) : [];
    });
}

function group(attributes: Record<string, string>, shapes: SVGElement[]): SVGElement {
  const element = svgElement("g", attributes);
  element.append(...shapes);
  return element;
}
