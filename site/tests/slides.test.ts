// What goes on a slide: the paper's Figure 1, animations, and the place in a landscape that a link keeps.
import { writeFile } from "node:fs/promises";
import type { Locator, Page } from "@playwright/test";
import { GifReader } from "omggif";
import { trapsExample } from "../figures/basins/settings";
import { linkTo } from "../lib/linkFormat";
import { expect, test } from "./fixtures";
import { asReceiver, choose, field, savedBy } from "./sharing";

const figureCalled = (page: Page, title: string) => page.getByRole("figure").filter({ hasText: title }).first();
const save = async (within: Locator, format: string) => {
  const file = await savedBy(within.getByRole("button", { name: `Save as ${format}` }));
  await writeFile(test.info().outputPath(`saved.${format.toLowerCase()}`), file);
  return file;
};
const settled = (page: Page) => expect(page.locator(".land-frame:not([data-drawing])")).toBeVisible();

interface Pixels {
  width: number;
  height: number;
  data: Uint8Array;
}

function framesOf(gif: Buffer): Pixels[] {
  const reader = new GifReader(gif);
  expect(reader.loopCount(), "it repeats for ever").toBe(0);
  return Array.from({ length: reader.numFrames() }, (_, i) => {
    const data = new Uint8Array(4 * reader.width * reader.height);
    reader.decodeAndBlitFrameRGBA(i, data);
    return { width: reader.width, height: reader.height, data };
  });
}

/** A PNG at another width. */
async function pixelsOf(page: Page, png: Buffer, width: number): Promise<Pixels> {
  const bytes = await page.evaluate(
    async ([base64, width]) => {
      const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
      const height = Math.round((bitmap.height * width) / bitmap.width);
      const context = new OffscreenCanvas(width, height).getContext("2d");
      context?.drawImage(bitmap, 0, 0, width, height);
      const data = context?.getImageData(0, 0, width, height).data ?? [];
      return btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join(""));
    },
    [png.toString("base64"), width] as const,
  );
  const data = Buffer.from(bytes, "base64");
  return { width, height: data.length / 4 / width, data };
}

/** The sum of the differences between the channels, over the rows that both have. */
function distance(a: Pixels, b: Pixels): number {
  let sum = 0;
  for (let at = Math.min(a.data.length, b.data.length) - 1; at >= 0; at--) sum += Math.abs(a.data[at] - b.data[at]);
  return sum;
}

const small = { p: "12", k: "3", run: "1", method: "dash" };
const animations = [
  {
    name: "δ",
    link: linkTo("landscape", { delta: "10" }),
    title: "The ground",
    handle: ".land-delta",
    count: 37,
    at: 24,
  },
  {
    ...{ name: "δ in 3D", link: linkTo("landscape", { delta: "10", mode: "surface" }), title: "The ground" },
    ...{ handle: ".land-delta", count: 37, at: 24 },
  },
  {
    ...{ name: "the filter's path", link: linkTo("landscape", { delta: "40", tool: "path", step: "5" }) },
    ...{ title: "The ground", handle: ".land-tools", count: 43, at: 5 },
  },
  {
    name: "the filter",
    link: linkTo("solve", { ...small, show: "filter", step: "4" }),
    title: "Who gets",
    count: 15,
    at: 4,
  },
  {
    name: "the lesson's filter",
    link: linkTo("method", { part: "filter", step: "4" }),
    title: "Who gets",
    count: 15,
    at: 4,
  },
  {
    ...{
      name: "the tree",
      link: linkTo("solve", { p: "50", k: "6", method: "exact", run: "1", show: "tree", node: "7" }),
    },
    ...{ title: "Searching all", at: 6 },
  },
];

for (const { name, link, title, handle, count, at } of animations) {
  test(`${name} saves as a GIF whose frames are the figure's`, async ({ page }) => {
    test.slow();
    await page.goto(link);
    const figure = figureCalled(page, title);
    const controls = handle ? page.locator(handle) : figure;
    const slider = controls.locator("input[type=range]");
    await expect(slider).toBeVisible();
    await expect(page.locator("[data-drawing], .solve[data-settled=false], .report progress")).toHaveCount(0);
    const [before, address] = [await slider.inputValue(), page.url()];

    const frames = framesOf(await save(controls, "GIF"));
    expect(frames).toHaveLength(count ?? Math.min(60, Number(await slider.getAttribute("max"))));
    for (const [i, frame] of frames.slice(1).entries())
      expect(distance(frame, frames[i]), `frame ${i}`).toBeGreaterThan(0);
    await expect(slider).toHaveValue(before);
    const keysOf = (url: string) => Object.fromEntries(new URLSearchParams(url.split("?")[1]));
    const { check, ...linked } = keysOf(address);
    await expect.poll(() => keysOf(page.url())).toMatchObject(linked);

    // Of all the frames, the one for the handle's own value is nearest to the still.
    await expect(page.locator("[data-drawing]")).toHaveCount(0);
    const still = await pixelsOf(page, await save(figure, "PNG"), frames[0].width);
    const distances = frames.map((frame) => distance(frame, still));
    expect(distances.indexOf(Math.min(...distances))).toBe(at);
    expect(distances[at] / still.data.length, "of 255").toBeLessThan(2);
  });
}

test("Stop saves nothing and puts the handle back, and a handle that is taken stays where it is put", async ({
  page,
}) => {
  const downloads: unknown[] = [];
  page.on("download", (download) => downloads.push(download));
  await page.goto(linkTo("method", { part: "attention", delta: "50" }));
  const control = page.locator(".land-delta");
  const [start, reading] = [control.getByRole("button", { name: "Save as GIF" }), control.locator(".land-reading")];
  const stop = control.getByRole("button", { name: /^Stop [1-9]\d?%/ });
  await start.click();
  await stop.click();
  await expect(start).toBeVisible();
  await expect(reading).toHaveText("50%");

  await start.click();
  await expect(stop).toBeVisible();
  await control.getByRole("slider").press("End");
  await expect(start).toBeVisible();
  await expect(reading).toHaveText("100%");
  expect(downloads).toEqual([]);
});

test("the strip saves as the paper's Figure 1, at the chosen values, and on white from a dark page", async ({
  page,
  browser,
}) => {
  const markup = "<b>&x";
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(
    linkTo("landscape", { source: "typed", terms: "covariance", typed: `${markup},1,4;B,2,3,0.5;C,1,5,0,1`, k: "2" }),
  );
  const strip = figureCalled(page, "The same landscape");
  const panels = field(page, "δ of each panel, %");
  await panels.fill("2, 500");
  await expect(strip.getByRole("alert")).toContainText("from 0.1 to 100");
  await expect(strip.locator(".land-strip button")).toHaveCount(6);
  await panels.fill("60 2, 20%");
  const labels = ["δ = 2%", "δ = 20%", "δ = 60%"];
  await expect(strip.locator(".land-strip button")).toHaveText(labels);
  await strip.getByRole("button", { name: labels[1] }).click();

  const svg = (await save(strip, "SVG")).toString();
  const { texts, foreign, paper } = await page.evaluate((text) => {
    const svg = new DOMParser().parseFromString(text, "image/svg+xml");
    return {
      texts: Array.from(svg.querySelectorAll("text"), ({ textContent }) => textContent),
      foreign: svg.querySelectorAll("parsererror, b").length,
      paper: svg.querySelector("rect")?.getAttribute("fill"),
    };
  }, svg);
  expect([foreign, paper]).toEqual([0, "#fff"]);
  expect(texts.filter((text) => text.includes("δ"))).toEqual(labels.map((label, i) => `(${"ABC"[i]}) ${label}`));
  expect(
    texts.filter((text) => text.includes(markup)),
    "two corners of each panel",
  ).toHaveLength(6);
  expect(texts.filter((text) => text.includes("darker is lower"))).toHaveLength(3);
  expect(texts.join()).not.toMatch(/SVG|panel|landscape|basin/);
  expect(svg, "the ink of the light theme").toContain("rgb(28, 30, 35)");
  const png = await pixelsOf(page, await save(strip, "PNG"), 300);
  expect([...png.data.subarray(0, 4)]).toEqual([255, 255, 255, 255]);
  expect(new Set(png.data).size).toBeGreaterThan(100);
  await expect(page.locator(".light")).toHaveCount(0);

  await expect(page).toHaveURL(/panels=2/);
  await asReceiver(browser, page.url(), (receiver) =>
    expect(receiver.locator(".land-strip button")).toHaveText(labels),
  );
});

test("a link keeps the angle of the surface", async ({ page, browser }) => {
  const floorOf = async (page: Page) => {
    await settled(page);
    return page.locator(".land-surface .land-ground").getAttribute("d");
  };
  await page.goto("");
  await choose(page, "3D");
  const unturned = await floorOf(page);
  const surface = page.getByRole("button", { name: /^Surface/ });
  await surface.hover();
  await page.mouse.down();
  await surface.hover({ position: { x: 150, y: 150 } });
  await page.mouse.up();
  await surface.press("ArrowDown");
  const turned = await floorOf(page);
  expect(turned).not.toBe(unturned);
  // The address follows a moving handle after a pause, or at once on a click.
  await page.getByRole("heading", { name: "The ground" }).click();
  expect(await asReceiver(browser, page.url(), floorOf)).toBe(turned);
});

for (const [key, text] of [
  ["angle", "10"],
  ["angle", "1e999,40"],
  ["angle", "0,91"],
  ["panels", ""],
  ["panels", "1,2,3,4,5,6,7,8,9,10"],
]) {
  test(`${key}=${text} is refused by name`, async ({ page }) => {
    await page.goto(linkTo("landscape", { [key]: text }));
    await expect(page.getByRole("alert")).toContainText(new RegExp(key, "i"));
  });
}

for (const [view, state] of [
  ["landscape", trapsExample],
  ["method", { part: "hard", larger: "1" }],
] as const) {
  test(`a link to ${view} keeps the picks in the barrier tree`, async ({ page, browser }) => {
    await page.goto(linkTo(view, state));
    const minima = page.getByRole("listbox", { name: "Local minima" });
    for (const key of ["ArrowUp", "Enter", "ArrowUp", "ArrowUp", "Enter"]) await minima.press(key);
    const reading = page.locator(".basins-reading");
    await expect(reading).toContainText("Ridge");
    await expect(reading).not.toContainText("The best");
    const read = await reading.textContent();
    await page.getByRole("heading", { name: "Every choice at once" }).click();
    await asReceiver(browser, page.url(), (receiver) =>
      expect(receiver.locator(".basins-reading")).toHaveText(read ?? ""),
    );
  });
}
