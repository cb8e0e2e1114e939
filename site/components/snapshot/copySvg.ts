import { boxOf, plainColours, svgElement, xmlText } from "./paint";

const inherited = `fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-dasharray stroke-dashoffset
  stroke-linecap stroke-linejoin paint-order marker-start marker-end font-family font-size font-style font-weight
  letter-spacing text-anchor dominant-baseline shape-rendering visibility`.split(/\s+/);

/** The properties that are not inherited, each with the value that goes without saying. */
const initial: Record<string, string> = {
  display: "inline",
  opacity: "1",
  "clip-path": "none",
  "vector-effect": "none",
  "baseline-shift": "0px",
  "stop-color": "rgb(0, 0, 0)",
  "stop-opacity": "1",
};

/** Copies an SVG of the page to where it stands, with what the style sheets gave it written as attributes. */
export function copySvg(svg: SVGSVGElement): SVGElement {
  const copy = copyElement(svg);
  for (const [name, value] of Object.entries(boxOf(svg.getBoundingClientRect()))) copy.setAttribute(name, `${value}`);
  copy.setAttribute("overflow", getComputedStyle(svg).overflowX === "visible" ? "visible" : "hidden");
  return copy;
}

function copyElement(source: Element, parentStyle?: CSSStyleDeclaration): SVGElement {
  const copy = svgElement(source.localName);
  for (const { name, value } of source.attributes) {
    const onlyForThePage = /^(class|style|role|tabindex|aria-.*|data-.*)$/.test(name) || value.includes("var(");
    if (!onlyForThePage && !inherited.includes(name)) copy.setAttribute(name, xmlText(value));
  }

  const style = getComputedStyle(source);
  const keepUnless = (property: string, implied?: string) => {
    const value = style.getPropertyValue(property);
    if (value && value !== implied) copy.setAttribute(property, plainColours(value));
  };
  for (const property of inherited) keepUnless(property, parentStyle?.getPropertyValue(property));
  for (const [property, value] of Object.entries(initial)) keepUnless(property, value);
  if (parentStyle && style.transform !== "none" && !source.hasAttribute("transform")) keepUnless("transform");

  for (const child of source.childNodes) {
    if (child instanceof SVGElement) copy.append(copyElement(child, style));
    else if (child instanceof Text) copy.append(xmlText(child.data));
  }
  // Some drawing programs drop the space with which a later part of a line begins.
  if (source.localName === "tspan" && source.previousSibling && copy.firstChild instanceof Text) {
    copy.firstChild.data = copy.firstChild.data.replace(/^ /, "\u00a0");
  }
  return copy;
}
