// Redraws the HTML around a chart (title, legend, labels, bars) in plain SVG, which foreignObject is not.
import { boxOf, plainColours, svgElement, xmlText } from "./paint";

/** An element's background and borders. */
export function copyBox(box: DOMRect, style: CSSStyleDeclaration): SVGElement[] {
  const shapes: SVGElement[] = [];
  const radius = Number.parseFloat(style.borderTopLeftRadius) || 0;
  const outline = { ...boxOf(box), rx: Math.min(radius, box.width / 2, box.height / 2) };
  if (style.backgroundColor !== "rgba(0, 0, 0, 0)") {
    shapes.push(svgElement("rect", { ...outline, fill: plainColours(style.backgroundColor) }));
  }
  if (style.backgroundImage.startsWith("linear-gradient(")) {
    const ramp = copyRamp(plainColours(style.backgroundImage), `ramp-${Math.round(box.x)}-${Math.round(box.y)}`);
    shapes.push(ramp, svgElement("rect", { ...outline, fill: `url(#${ramp.id})` }));
  }

  const { left, right, top, bottom } = box;
  const sides = {
    top: `M${left} ${top}H${right}`,
    right: `M${right} ${top}V${bottom}`,
    bottom: `M${left} ${bottom}H${right}`,
    left: `M${left} ${top}V${bottom}`,
  };
  for (const [side, d] of Object.entries(sides)) {
    const border = (part: string) => style.getPropertyValue(`border-${side}-${part}`);
    const width = Number.parseFloat(border("width"));
    if (!width || border("style") === "none") continue;
    const dashes = border("style") === "solid" ? "none" : "4 3";
    const stroke = { stroke: plainColours(border("color")), "stroke-width": width, "stroke-dasharray": dashes };
    shapes.push(svgElement("path", { d, fill: "none", ...stroke }));
  }
  return shapes;
}

/** A colour bar that runs along an axis. */
function copyRamp(gradient: string, id: string): SVGElement {
  const across = /to right|\(90deg/.test(gradient);
  const upward = /to top|\(0deg/.test(gradient);
  const ramp = svgElement("linearGradient", { id, x2: +across, y1: +upward, y2: +(!across && !upward) });
  const stops = [...gradient.matchAll(/(rgba?\([^)]*\))(?: ([\d.]+%))?/g)];
  stops.forEach(([, colour = "", offset], i) => {
    ramp.append(svgElement("stop", { "stop-color": colour, offset: offset ?? i / (stops.length - 1) }));
  });
  return ramp;
}

/** One text element for each line that the browser broke the text into. */
export function copyText(text: Text, style: CSSStyleDeclaration): SVGElement[] {
  const range = new Range();
  if (style.writingMode !== "horizontal-tb") {
    range.selectNode(text);
    const { left, width, bottom } = range.getBoundingClientRect();
    return [textElement(text.data, style, { transform: `translate(${left + ascent * width} ${bottom}) rotate(-90)` })];
  }
  const lines: { box: DOMRect; content: string }[] = [];
  // Letter by letter, because a line can break inside a word.
  for (const { 0: letter, index } of text.data.matchAll(/./gsu)) {
    range.setStart(text, index);
    range.setEnd(text, index + letter.length);
    const box = range.getBoundingClientRect();
    const line = lines.at(-1);
    const blank = /\s/.test(letter);
    if (line && (blank || box.top < line.box.top + line.box.height / 2)) line.content += letter;
    else if (!blank) lines.push({ box, content: letter });
  }
  return lines.map(({ box, content }) => textElement(content, style, { x: box.left, y: baselineOf(box) }));
}

/** What a style sheet adds to an element: a positioned rule, or a mark after its text. */
export function copyGenerated(element: Element, box: DOMRect): SVGElement[] {
  return ["::before", "::after"].flatMap((pseudo) => {
    const style = getComputedStyle(element, pseudo);
    const content = /^"(.*?)"/.exec(style.content)?.[1];
    if (content === undefined) return [];
    if (style.position === "absolute") {
      const [left = 0, top = 0, width, height] = [style.left, style.top, style.width, style.height].map(
        Number.parseFloat,
      );
      return copyBox(new DOMRect(box.x + left, box.y + top, width, height), style);
    }
    if (pseudo === "::before" || !(element.lastChild instanceof Text)) return [];
    const range = new Range();
    range.selectNode(element.lastChild);
    const end = [...range.getClientRects()].at(-1);
    return end ? [textElement(content, style, { x: end.right, y: baselineOf(end), dx: "0.3em" })] : [];
  });
}

/** The baseline lies about this far down a line of text. */
const ascent = 0.8;
const baselineOf = ({ top, height }: DOMRect) => top + ascent * height;

function textElement(content: string, style: CSSStyleDeclaration, place: Record<string, string | number>): SVGElement {
  const element = svgElement("text", {
    ...place,
    fill: plainColours(style.color),
    "font-family": style.fontFamily,
    "font-size": style.fontSize,
    "font-style": style.fontStyle,
    "font-weight": style.fontWeight,
  });
  const line = xmlText(content.trim());
  element.textContent = style.textTransform === "uppercase" ? line.toUpperCase() : line;
  return element;
}
