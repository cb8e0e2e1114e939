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
  const vertical = style.writingMode !== "horizontal-tb";
  const lines: { box: DOMRect; words: string[] }[] = [];
  const range = new Range();
  for (const { 0: word, index } of text.data.matchAll(/\S+/g)) {
    range.setStart(text, index);
    range.setEnd(text, index + word.length);
    const box = range.getClientRects()[0];
    const line = lines.at(-1);
    if (line && (vertical || line.box.top === box?.top)) line.words.push(word);
    else if (box) lines.push({ box, words: [word] });
  }
  range.selectNode(text);
  const whole = range.getBoundingClientRect();

  return lines.map(({ box, words }) => {
    // The baseline lies about four fifths of the way down a line of text.
    const place: Record<string, string | number> = vertical
      ? { transform: `translate(${whole.left + 0.8 * whole.width} ${whole.bottom}) rotate(-90)` }
      : { x: box.left, y: box.top + 0.8 * box.height };
    const element = svgElement("text", {
      ...place,
      fill: plainColours(style.color),
      "font-family": style.fontFamily,
      "font-size": style.fontSize,
      "font-style": style.fontStyle,
      "font-weight": style.fontWeight,
    });
    const line = xmlText(words.join(" "));
    element.textContent = style.textTransform === "uppercase" ? line.toUpperCase() : line;
    return element;
  });
}
