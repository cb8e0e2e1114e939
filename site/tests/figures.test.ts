import type { Page } from "@playwright/test";
import { linkTo } from "../lib/linkFormat";
import { expect, test } from "./fixtures";
import { smallProblem } from "./problems";
import { copyLink, openProblem, openTab, provenAnswer, savedBy, solve } from "./sharing";

const markup = "<img src=x onerror=alert(1)>";

/** Parses a saved SVG as a drawing program would. */
function contentsOf(page: Page, saved: Buffer) {
  return page.evaluate((text) => {
    const svg = new DOMParser().parseFromString(text, "image/svg+xml");
    return {
      foreign: svg.querySelectorAll("parsererror, img, script, foreignObject, [onerror]").length,
      texts: Array.from(svg.querySelectorAll("text"), (element) => element.textContent),
    };
  }, saved.toString());
}

test("markup in names stays text through a link and into every saved SVG", async ({ page }) => {
  await openProblem(page, `${markup}.json`, { ...smallProblem, names: [markup, "Wild", "Bell\u0007"] });
  await solve(page);
  await provenAnswer(page);
  const link = await copyLink(page, "Settings and data");
  await page.goto(link);
  await page.reload();
  expect((await provenAnswer(page)).names).toContain(markup);
  await expect(page.locator(".file-name")).toHaveText(`${markup}.json`);

  const texts = [];
  for (const tab of ["Answer", "Why", "How it was found"]) {
    await openTab(page, tab);
    for (const button of await page.getByRole("button", { name: "Save as SVG" }).all()) {
      const contents = await contentsOf(page, await savedBy(button));
      expect(contents.foreign).toBe(0);
      texts.push(...contents.texts);
    }
  }
  // A long name may be broken over lines anywhere.
  expect(texts.join("").replaceAll(" ", "")).toContain(markup.replaceAll(" ", ""));

  const unknownKey = linkTo("solve", { [markup]: markup });
  for (const hostile of [unknownKey, unknownKey.slice(0, -1)]) {
    await page.goto(hostile);
    await expect(page.locator(".unknown-keys, .refusal").getByText(markup).filter({ visible: true })).toHaveCount(1);
    await expect(page.locator("main img")).toHaveCount(0);
  }
});

for (const [colorScheme, paper] of [
  ["light", [253, 252, 250, 255]],
  ["dark", [21, 23, 27, 255]],
] as const) {
  test(`a chart saves with its title, legend and colours, in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto(linkTo("solve", { p: "30", k: "3", run: "1" }));
    await provenAnswer(page);
    const figure = page.locator("figure", { hasText: "Closing the gap" });

    const svg = await savedBy(figure.getByRole("button", { name: "Save as SVG" }));
    expect((await contentsOf(page, svg)).texts).toEqual(expect.arrayContaining(["Closing the gap", "Best answer"]));
    expect(svg.toString()).not.toMatch(/var\(|oklch|class=|href="(?!data:|#)/);

    const png = await savedBy(figure.getByRole("button", { name: "Save as PNG" }));
    const picture = await page.evaluate(async (base64) => {
      const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
      const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
      context?.drawImage(bitmap, 0, 0);
      const middle = context?.getImageData(0, bitmap.height / 4, bitmap.width, bitmap.height / 2).data ?? [];
      return { corner: [...(context?.getImageData(0, 0, 1, 1).data ?? [])], shades: new Set(middle).size };
    }, png.toString("base64"));
    expect(picture.corner).toEqual(paper);
    expect(picture.shades, "the chart itself is drawn").toBeGreaterThan(20);
  });
}

test("a saved bar ends where it does on the page, and a shortened name stays short", async ({ page }) => {
  const long = "A fund whose name is far too long for its tile";
  const sigma = [1, 2, 3, 4].map((variance, i) => [0, 0, 0, 0].with(i, variance));
  const problem = { names: [long, "B", "C", "D"], sigma, mu: [0, 0, 0, 0], k: 3, budget: 1 };
  await openProblem(page, "own.json", problem);
  await page.getByRole("navigation").getByRole("link", { name: "How it works" }).click();
  const figure = page.locator("figure", { hasText: "All 4 choices" });
  for (const tile of [0, 1, 2]) await figure.locator(".lesson-tile").nth(tile).click();
  await expect(figure).toContainText("0.545");

  const svg = await savedBy(figure.getByRole("button", { name: "Save as SVG" }));
  const offsets = [...svg.toString().matchAll(/ offset="(.*?)"/g)].map(([, offset]) => offset);
  // The weights are 6, 3 and 2 elevenths. Both colours of a bar stop at the same place.
  expect(offsets).toEqual(["54.55%", "27.27%", "18.18%", "0.00%"].flatMap((offset) => [offset, offset]));
  const { texts } = await contentsOf(page, svg);
  expect(texts).toEqual(expect.arrayContaining([expect.stringMatching(/^A fund.{0,30}…$/), "B"]));
});
