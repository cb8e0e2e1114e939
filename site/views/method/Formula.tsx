import { h, type VNode } from "preact";

/** In order of rising precedence. */
const layouts = { __: "munder", "^": "msup", _: "msub" };

function token(text: string): VNode {
  if (text.includes("·")) return h("mrow", null, text.split("·").map(token));
  if (/[^_]_[^_].*\^/.test(text)) return h("msubsup", null, text.split(/[_^]/).map(token));
  for (const [mark, tag] of Object.entries(layouts)) {
    if (text.includes(mark)) return h(tag, null, text.split(mark).map(token));
  }
  if (/^[\d.]+$/.test(text)) return h("mn", null, text);
  if (text === "Σ") return h("mi", { mathvariant: "normal" }, text) as VNode;
  if (/^(min|max)$/.test(text))
    return h("mo", { lspace: "0", rspace: "0.17em", movablelimits: "false" }, text) as VNode;
  if (/^[⊤*]$/.test(text)) return h("mo", { lspace: "0", rspace: "0" }, text) as VNode;
  return /^\p{L}/u.test(text) ? h("mi", null, text) : (h("mo", { stretchy: "false" }, text) as VNode);
}

/** A term is a run of tokens joined by ·, or a fraction of two such runs. */
function term(text: string): VNode {
  return text.includes("//") ? h("mfrac", null, text.split("//").map(token)) : token(text);
}

/**
 * Formulas in MathML, side by side where there is room. Spaces part the terms. `a_i`, `a^2`, `min__x`
 * and `a·b//c` are a subscript, a superscript, an underscript and a fraction.
 */
export function Formula({ of }: { of: string[] }) {
  return (
    <div class="lesson-formula">
      {of.map((formula) => h("math", { key: formula, displaystyle: "true" }, formula.split(" ").map(term)))}
    </div>
  );
}
