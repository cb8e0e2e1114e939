import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { drawCard } from "../../tools/previewCard.js";
import { previews, siteAddress } from "../../tools/previews.js";
import { examples, pageOf } from "../../views/gallery/examples";

const built = (name: string) => readFileSync(join(process.env.DIST ?? "dist", name));
const sources = {
  index: readFileSync("site/static/index.html", "utf8"),
  css: built("site.css").toString(),
  pictures: examples.map(() => '<svg viewBox="0 0 1 1"></svg>'),
};
const tagsIn = (html: unknown) =>
  Object.fromEntries(
    Array.from(String(html).matchAll(/<meta \w+="((?:og|twitter):.*?)" content="(.*?)">/g), (found) => found.slice(1)),
  );

test("the site and each example have a card of their own, of 1200 × 630 pixels", () => {
  const cards = ["card.png", ...examples.map((example) => pageOf(example).replace(".html", ".png"))].map(built);
  for (const png of cards) {
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", 1200, 630]);
    // WhatsApp shows no larger picture.
    expect(png.length).toBeLessThan(300_000);
  }
  expect(new Set(cards.map((png) => png.toString("base64"))).size).toBe(cards.length);
  expect(built("service-worker.js").toString()).not.toMatch(/card\.png|example-/);
});

test("with a public address, the tags name each page and its card in full", async () => {
  const site = "https://example.test/dash/";
  const { index, files } = await previews({ ...sources, site });
  expect(tagsIn(index)).toMatchObject({ "og:url": site, "og:image": `${site}card.png` });
  for (const example of examples) {
    const tags = tagsIn(files.get(pageOf(example)));
    expect(tags).toMatchObject({
      "og:title": example.title,
      "og:description": example.story,
      "og:url": site + pageOf(example),
      "twitter:card": "summary_large_image",
    });
    expect(tags["og:image"]).toBe(tags["og:url"].replace(".html", ".png"));
    expect(files.has(tags["og:image"].slice(site.length))).toBe(true);
  }
});

test("without one, no tag claims an address or a picture", async () => {
  const { index, files } = await previews(sources);
  for (const page of [index, ...examples.map((example) => files.get(pageOf(example)))]) {
    expect(Object.keys(tagsIn(page))).toEqual([
      "og:type",
      "og:site_name",
      "og:title",
      "og:description",
      "twitter:card",
    ]);
    expect(tagsIn(page)["twitter:card"]).toBe("summary");
  }
});

test("SITE_URL is the address of a folder, or is refused by name", () => {
  expect(siteAddress("")).toBeUndefined();
  expect(siteAddress("https://example.test")).toBe("https://example.test/");
  expect(siteAddress("http://example.test:8080/dash")).toBe("http://example.test:8080/dash/");
  const paths = ["?a=1", "#solve", "index.html", "a b"].map((end) => `https://example.test/${end}`);
  for (const bad of ["example.test", "/dash/", "ftp://example.test", "https://a:b@example.test", ...paths]) {
    expect(() => siteAddress(bad), bad).toThrow("SITE_URL must be");
  }
});

test("a colour that a card cannot draw fails the build", async () => {
  const card = { title: "<A> & B", story: "", facts: "", picture: '<svg><path fill="var(--unheard-of)"/></svg>' };
  await expect(drawCard(card, sources.css)).rejects.toThrow("var(--unheard-of)");
});
