// Turns a figure, as it stands on the page, into a picture that needs nothing else.
import { token } from "../../lib/colour";
import { copyBox, copyGenerated, copyText } from "./copyHtml";
import { copySvg } from "./copySvg";
import { boxOf, svgElement, xmlText } from "./paint";

const margin = 20;
const pngScale = 2;
/** The most pixels that Safari gives a canvas. */
const maxPngPixels = 4096 * 4096;
const controls = "input, select, textarea, label:has(input), .button, .choice, .figure-save, .visually-hidden";

export function snapshotSvg(figure: HTMLElement, title: string): Blob {
  const { x, y, width, height } = frameOf(figure);
  const svg = svgElement("svg", { width, height, viewBox: `${x} ${y} ${width} ${height}` });
  const name = svgElement("title");
  name.textContent = xmlText(title);
  svg.append(name, svgElement("rect", { x, y, width, height, fill: token("--paper") }), ...copy(figure));
  return new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" });
}

export async function snapshotPng(figure: HTMLElement, title: string): Promise<Blob> {
  const { width, height } = frameOf(figure);
  const image = new Image();
  image.src = URL.createObjectURL(snapshotSvg(figure, title));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.min(pngScale, Math.sqrt(maxPngPixels / (width * height)));
  const canvas = new OffscreenCanvas(Math.floor(scale * width), Math.floor(scale * height));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}

function frameOf(figure: HTMLElement): DOMRect {
  const { x, y, width, height } = figure.getBoundingClientRect();
  const [across, down] = [Math.ceil(width) + 2 * margin, Math.ceil(height) + 2 * margin];
  return new DOMRect(Math.round(x) - margin, Math.round(y) - margin, across, down);
}

/** The shapes that draw an element and what it holds, in the window's coordinates. */
function copy(element: Element): SVGElement[] {
  const style = getComputedStyle(element);
  if (element.matches(controls) || style.display === "none" || style.visibility === "hidden") return [];
  if (element instanceof SVGSVGElement) return [copySvg(element)];

  const box = element.getBoundingClientRect();
  const shapes = copyBox(box, style);
  if (element instanceof HTMLCanvasElement) {
    shapes.push(svgElement("image", { ...boxOf(box), preserveAspectRatio: "none", href: element.toDataURL() }));
  } else {
    const folded = element instanceof HTMLDetailsElement && !element.open;
    for (const child of folded ? [] : element.childNodes) {
      if (child instanceof Element) shapes.push(...copy(child));
      else if (child instanceof Text) shapes.push(...copyText(child, style));
    }
  }
  shapes.push(...copyGenerated(element, box));
  if (style.opacity === "1") return shapes;
  const faded = svgElement("g", { opacity: style.opacity });
  faded.append(...shapes);
  return [faded];
}
