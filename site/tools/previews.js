// What a chat program shows for a link. It never sees a fragment, so each example has a small page that leads on.
import { build } from "esbuild";
import { cardSize, drawCard, escaped } from "./previewCard.js";

/** @typedef {import("./previewCard.js").Card} Card */

export const examplePrefix = "example";
const siteCard = {
  title: "Pick the best few of many",
  story: "DASH Solver finds the best k of p assets or features, with a proof, in your browser tab.",
  facts: "Your files never leave your device.",
};

/** The site's public address, with a slash at its end, or nothing if it is not set. */
export function siteAddress(/** @type {string | undefined} */ text) {
  if (!text) return undefined;
  const url = /^https?:\/\/[^\s?#@]+$/i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
  if (!url || url.pathname.endsWith(".html")) {
    throw new Error(
      "SITE_URL must be the http or https address of the site's folder, such as https://example.org/dash/",
    );
  }
  return url.href.replace(/\/?$/, "/");
}

/**
 * Open Graph and Twitter tags. Those that need an absolute address are left out if there is none.
 * @param {Card} card
 * @param {{ site?: string, page: string, image: string }} where
 */
function tagsOf({ title, story }, { site, page, image }) {
  const graph = {
    ...{ type: "website", site_name: "DASH Solver", title, description: story },
    ...(site && { url: site + page, image: site + image, "image:alt": title }),
    ...(site && { "image:width": cardSize.width, "image:height": cardSize.height }),
  };
  return [
    ...Object.entries(graph).map(([key, value]) => `<meta property="og:${key}" content="${escaped(`${value}`)}">\n`),
    `<meta name="twitter:card" content="${site ? "summary_large_image" : "summary"}">\n`,
  ].join("");
}

/** A script leads on, and not a refresh, which a crawler might follow to the site's own card. */
const leadOn = 'location.replace(document.querySelector("main a").href);\n';

/** @type {(card: Card, link: string, policy: string, tags: string) => string} */
const pageAround = ({ title, story }, link, policy, tags) => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="description" content="${escaped(story)}">
<title>${escaped(title)} · DASH Solver</title>
${tags}<link rel="icon" href="icon.svg" type="image/svg+xml">
<script defer src="${examplePrefix}.js"></script>
</head>
<body>
<main>
<h1>${escaped(title)}</h1>
<p>${escaped(story)}</p>
<p><a href="./${escaped(link)}">Open this example in DASH Solver</a></p>
</main>
</body>
</html>
`;

/** @returns {Promise<typeof import("../views/gallery/examples")>} */
async function loadGallery() {
  const entryPoints = ["site/views/gallery/examples.ts"];
  const { outputFiles } = await build({ entryPoints, bundle: true, format: "esm", write: false });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0]?.text ?? "")}`);
}

/**
 * The front page with its tags, and the cards and small pages by name.
 * @param {{ index: string, css: string, pictures: string[], site?: string }} built
 */
export async function previews({ index, css, pictures, site }) {
  const policy = index.match(/"Content-Security-Policy"\s+content="([^"]*)"/)?.[1];
  if (!policy) throw new Error("index.html has no Content-Security-Policy for the examples' pages to share.");
  const { examples, linkOf, pageOf } = await loadGallery();
  /** @type {Map<string, string | Uint8Array>} */
  const files = new Map([[`${examplePrefix}.js`, leadOn]]);
  for (const [place, example] of examples.entries()) {
    const card = { ...example, facts: `Synthetic data · ${example.facts}`, picture: pictures[place] ?? "" };
    const page = pageOf(example);
    const image = page.replace(/html$/, "png");
    files.set(page, pageAround(card, linkOf(example), policy, tagsOf(card, { site, page, image })));
    files.set(image, await drawCard(card, css));
  }
  const [front, image] = [{ ...siteCard, picture: pictures[0] ?? "" }, "card.png"];
  files.set(image, await drawCard(front, css));
  return { index: index.replace("</head>", () => `${tagsOf(front, { site, page: "", image })}</head>`), files };
}
