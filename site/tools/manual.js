// Renders the README and docs/ as pages of the site, so that the manual goes wherever the site does.
import { readdir, readFile } from "node:fs/promises";
import { posix } from "node:path";
import { Marked, Renderer } from "marked";
import { gfmHeadingId } from "marked-gfm-heading-id";

export const manualPrefix = "manual";
const frontPage = "README.md";
const policy = "default-src 'none'; style-src 'self'; img-src 'self'; base-uri 'none'; form-action 'none'";

/** The manual's Markdown files and pictures, by their paths from the repository's root. */
export async function manualSources() {
  const docs = (await readdir("docs")).map((name) => `docs/${name}`);
  return [frontPage, ...docs];
}

/** A source's name in the site, whose files all lie in one folder. */
export function publishedName(/** @type {string} */ source) {
  if (source === frontPage) return `${manualPrefix}.html`;
  return `${manualPrefix}-${posix.basename(source).replace(/\.md$/, ".html")}`;
}

/**
 * The path and anchor to which a link in a source leads, or nothing if it leaves the repository.
 * @param {string} source
 * @param {string} href
 */
export function targetOf(source, href) {
  if (URL.canParse(href)) return undefined;
  const [path, anchor] = href.split("#");
  return { path: path ? posix.join(posix.dirname(source), path) : source, anchor };
}

/**
 * @param {string} source
 * @param {string[]} sources
 */
function rendererFor(source, sources) {
  const plain = Renderer.prototype;
  /** The site has no copy of the code, so a link to it has no address. */
  const addressOf = (/** @type {string} */ href) => {
    const target = targetOf(source, href);
    if (!target) return href;
    if (!sources.includes(target.path)) return undefined;
    return publishedName(target.path) + (target.anchor ? `#${target.anchor}` : "");
  };
  /** @type {import("marked").RendererObject} */
  const renderer = {
    link(token) {
      const href = addressOf(token.href);
      return href ? plain.link.call(this, { ...token, href }) : this.parser.parseInline(token.tokens);
    },
    image(token) {
      return plain.image.call(this, { ...token, href: addressOf(token.href) ?? token.href });
    },
    // Whatever may scroll sideways must be within the keyboard's reach.
    table(token) {
      return plain.table
        .call(this, token)
        .replace("<table>", '<table tabindex="0">')
        .replaceAll("<th></th>", "<td></td>");
    },
    code(token) {
      return plain.code.call(this, token).replace("<pre>", '<pre tabindex="0">');
    },
  };
  return renderer;
}

/** A page's HTML, with the anchors that GitHub gives its headings. */
export async function renderedBody(/** @type {string} */ source, /** @type {string[]} */ sources) {
  const marked = new Marked(gfmHeadingId(), { renderer: rendererFor(source, sources) });
  return marked.parse(await readFile(source, "utf8"), { async: false });
}

function pageAround(/** @type {string} */ body) {
  const title = body.match(/<h1[^>]*>([^<]*)/)?.[1];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title} · Manual</title>
<link rel="icon" href="icon.svg" type="image/svg+xml">
<link rel="stylesheet" href="${manualPrefix}.css">
</head>
<body class="manual">
<nav aria-label="Manual">
<a href="./">Open DASH Solver</a>
<a href="${publishedName(frontPage)}#manual">Contents</a>
</nav>
<main>
${body}</main>
</body>
</html>
`;
}

/** The manual's files in the site, by name. */
export async function manualFiles() {
  const sources = await manualSources();
  /** @type {Map<string, string | Buffer>} */
  const files = new Map();
  for (const source of sources) {
    const content = source.endsWith(".md") ? pageAround(await renderedBody(source, sources)) : await readFile(source);
    files.set(publishedName(source), content);
  }
  return files;
}
