// Draws a preview card: a title and a story beside one of the gallery's pictures, as a PNG.
import { createHash } from "node:crypto";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { transformSync } from "esbuild";

/** @typedef {{ title: string, story: string, facts: string, picture: string }} Card */

export const cardSize = { width: 1200, height: 630 };
const cache = join(".cache", "cards");
const pixelsPerRem = 16;

export const escaped = (/** @type {string} */ text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Lines of at most so many characters, unless one word is longer. */
const linesOf = (/** @type {string} */ text, /** @type {number} */ most) =>
  text.match(new RegExp(`\\S.{0,${most - 1}}(?= |$)|\\S+`, "g")) ?? [];

/** HTML may give an empty attribute by its name alone. */
const asXml = (/** @type {string} */ html) =>
  html.replace(/<\w[^>]*>/g, (tag) => tag.replace(/( [\w-]+)(="[^"]*")?/g, (_, name, value = '=""') => name + value));

/** @param {Card} card */
function layOut({ title, story, facts, picture }) {
  const [heading, body] = [linesOf(title, 15), linesOf(story, 31)];
  const top = 325 - (60 * heading.length + 36 * body.length) / 2;
  /** @type {(words: string, y: number, size: number, colour: string, weight?: number) => string} */
  const line = (words, y, size, colour, weight = 400) =>
    `<text x="56" y="${y}" style="font-size:${size}px;font-weight:${weight};fill:var(--${colour})">${escaped(words)}</text>`;
  return [
    '<rect width="100%" height="100%" fill="var(--paper)"/><rect width="500" height="100%" fill="var(--wash)"/>',
    line("DASH Solver", 82, 28, "accent", 600),
    ...heading.map((words, i) => line(words, top + 30 + 60 * i, 50, "ink", 600)),
    ...body.map((words, i) => line(words, top + 30 + 60 * heading.length + 36 * i, 25, "muted")),
    ...linesOf(facts, 44).map((words, i, all) => line(words, 574 - 26 * (all.length - 1 - i), 20, "muted")),
    `<g class="land-picture">${asXml(picture).replace("<svg", '<svg x="526" y="30" width="648" height="570" overflow="visible"')}</g>`,
  ].join("");
}

/** The site's rules that hold on any screen and that colour a drawing, in the plain CSS that resvg reads. */
function drawingRules(/** @type {string} */ css, /** @type {string} */ picture) {
  // Without its class the rule keeps the low specificity that :where() gives it.
  const plain = picture.includes('class="drawing"') ? css.replaceAll(":where(.drawing) ", "") : css;
  const rules = [...plain.matchAll(/([^{}]+)\{([^{}]*)\}/g)].filter(([, selector = ""]) => !/[:[+~]/.test(selector));
  return rules
    .map(([, selector, body = ""]) => {
      const declarations = body.replace(/\bfont:(?:(\d00) )?(\d+px)[^;]*/, (_, weight = "400", size) => {
        return `font-weight:${weight};font-size:${size}`;
      });
      const kept = declarations
        .split(";")
        .filter((one) => /^(fill|stroke|stop|paint|opacity|font-size|font-weight|text-anchor)/.test(one));
      return kept.length > 0 && !/^(html|body)\b/.test(selector ?? "") ? `${selector}{${kept.join(";")}}` : "";
    })
    .join("");
}

/** @type {(first: string, percent: number, second: string) => string} */
function mixed(first, percent, second) {
  const channel = (/** @type {string} */ hex, /** @type {number} */ at) => Number.parseInt(hex.slice(at, at + 2), 16);
  const mix = (/** @type {number} */ at) =>
    (percent * channel(first, at) + (100 - percent) * channel(second, at)) / 100;
  return `rgb(${[1, 3, 5].map((at) => Math.round(mix(at)))})`;
}

/** The colour as a browser from before oklch() would be given it. */
const lowered = (/** @type {string} */ colour) =>
  transformSync(`a{color:${colour}}`, { loader: "css", target: "chrome100" }).code.match(/color: ([^;]*)/)?.[1] ??
  colour;

/**
 * @param {Card} card
 * @param {string} siteCss
 */
function svgOf(card, siteCss) {
  const css = siteCss.replace(/@(?:media|container|supports|keyframes)[^{]*\{(?:[^{}]*\{[^{}]*\})*\}/g, "");
  // Of a token's values, the first is the light theme's own.
  const declared = [...css.matchAll(/[{;](--[\w-]+): ?([^;}]*)/g)].reverse();
  const tokens = new Map(declared.map(([, name, value]) => [name, value]));
  /** @type {(text: string) => string} */
  const resolved = (text) =>
    text.replace(/var\((--[\w-]+)\)/g, (whole, name) => (tokens.has(name) ? resolved(tokens.get(name) ?? "") : whole));
  const { width, height } = cardSize;
  const svg = resolved(
    `<svg xmlns="http://www.w3.org/2000/svg" xml:space="preserve" width="${width}" height="${height}"><style>${drawingRules(css, card.picture)}</style>${layOut(card)}</svg>`,
  )
    .replace(/([\d.]+)rem\b/g, (_, rems) => `${pixelsPerRem * rems}px`)
    .replace(/oklch\([^()]*\)/g, lowered)
    .replace(/color-mix\(in srgb, ?(#\w{6}) (\d+)%, ?(#\w{6})\)/g, (_, a, percent, b) => mixed(a, Number(percent), b));
  // resvg would draw it in black, and say nothing.
  const [unknown] = svg.match(/\b(?:var|oklch|color-mix)\([^)]*\)/) ?? [];
  if (unknown) throw new Error(`The card "${card.title}" has a value that cannot be drawn: ${unknown}`);
  return svg;
}

/** @type {Promise<Buffer[]> | undefined} */
let fonts;

/** The cards bring their own font, so that every machine draws the same ones. */
async function startRenderer() {
  const packed = (/** @type {string} */ path) => readFile(createRequire(import.meta.url).resolve(path));
  await initWasm(await packed("@resvg/resvg-wasm/index_bg.wasm"));
  const weights = ["400Regular", "600SemiBold"];
  return Promise.all(weights.map((weight) => packed(`@expo-google-fonts/inter/${weight}/Inter_${weight}.ttf`)));
}

/**
 * @param {Card} card
 * @param {string} siteCss The site's minified style sheet, which colours the picture.
 */
export async function drawCard(card, siteCss) {
  const svg = svgOf(card, siteCss);
  const keptAt = join(cache, createHash("sha256").update(svg).digest("hex"));
  const kept = await readFile(keptAt).catch(() => undefined);
  if (kept) return kept;

  fonts ??= startRenderer();
  const png = new Resvg(svg, { font: { fontBuffers: await fonts, defaultFontFamily: "Inter" } }).render().asPng();
  await mkdir(cache, { recursive: true });
  await writeFile(keptAt, png);
  return png;
}
