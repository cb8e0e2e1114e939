// A link explains itself, shows what its sender saw, and can be shown to a hall.
import jsQR from "jsqr";
import { linkTo, readLink } from "../lib/linkFormat";
import { examples, linkOf } from "../views/gallery/examples";
import { expectAccessible } from "./accessibility";
import { expect, test } from "./fixtures";
import {
  asReceiver,
  choose,
  copyLink,
  field,
  goTo,
  openTab,
  press,
  provenAnswer,
  report,
  savedBy,
  solve,
} from "./sharing";

const introduction = (page) => page.getByRole("complementary", { name: "About this link" });
const figureCalled = (page, title) => page.getByRole("figure").filter({ hasText: title }).first();
const stateIn = (link) => readLink(new URL(link).hash).link.state;
const markup = '<img src=x onerror=alert(1)>"</title>';

test("a title and a note travel as the sender's words, and end with their problem", async ({ page, browser }) => {
  await page.goto("");
  await expect(introduction(page)).toHaveCount(0);
  await copyLink(page);
  await field(page, "A title").fill(markup);
  await field(page, "A short note").fill("Raise δ & watch");
  await expect(field(page, "Link")).toHaveValue(/note=/);
  await expectAccessible(page, "[aria-label=Share]");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await asReceiver(browser, link, async (other) => {
    await expect(introduction(other).locator("blockquote")).toHaveText(`From the sender${markup} Raise δ & watch`);
    await expect(other).toHaveTitle(`${markup} · DASH Solver`);
    await expect(other.locator("main img")).toHaveCount(0);
    await expect(other.getByRole("alert")).toHaveCount(0);
    const saved = await savedBy(other.getByRole("button", { name: "Save as SVG" }).first());
    expect(String(saved)).not.toContain("<img");
    await press(other, "Hedge");
    await expect(other.getByText("Raise δ & watch")).toHaveCount(0);
  });
});

test("a link's words are cut to their limits, and lose what would hide or turn them", async ({ page }) => {
  await page.goto(linkTo("gallery", { title: `a\u202e\n\0b${"c".repeat(500)}`, note: "é".repeat(100_000) }));
  await expect(introduction(page).locator("blockquote b")).toHaveText(`a b${"c".repeat(77)}…`);
  await expect(introduction(page).locator("blockquote > :last-child")).toHaveText(`${"é".repeat(280)}…`);
});

test("any link says what the site is, and offers one next step", async ({ page }) => {
  await page.goto("#v1/solve?k=5&run=1&check=19ce4uq");
  await expect(introduction(page)).toContainText("DASH Solver picks the best few of many");
  await introduction(page).getByRole("link").click();
  await expect(figureCalled(page, "The ground around the answer")).toBeVisible();
  await expect(introduction(page)).toHaveCount(0);
});

for (const [title, picture, handle] of [
  ["Pushed into a corner", "The ground", /δ/],
  ["Dozens of traps", "Every choice at once", /κ/],
  ["When the filter is wrong", "Who gets", /^Step$/],
]) {
  test(`on a phone, "${title}" has its title, its picture and its handle on the first screen`, async ({ page }) => {
    await page.setViewportSize({ width: 390, height: 664 });
    await page.goto(linkOf(examples.find((example) => example.title === title)));
    const figure = figureCalled(page, picture);
    await expect(figure.locator("[role=img], [role=group], [role=listbox]").first()).toBeInViewport({ ratio: 0.99 });
    await expect(page.getByRole("slider", { name: handle })).toBeInViewport({ ratio: 0.99 });
    await expect(introduction(page).getByText(title)).toBeInViewport({ ratio: 0.99 });
  });
}

const small = { source: "generated", p: "24", k: "3", run: "1" };
const slide = (page, name, key) => page.getByRole("slider", { name }).first().press(key);

/** Each starts somewhere, does something that the address does not yet say, and names the figure to compare. */
const pictures = {
  "the ground": [
    linkTo("landscape", { preset: "eight" }),
    "The ground",
    async (page) => {
      await press(page, "Oil for Gold");
      await slide(page, /δ/, "End");
      await choose(page, "Probe a point");
    },
  ],
  "the relaxations": [
    "",
    "Three relaxations of",
    async (page) => {
      await press(page, "Edit the numbers");
      await field(page, "Volatility of C").fill("19");
      await choose(page, "Three relaxations");
    },
  ],
  "the barrier tree": [
    linkTo("landscape", { preset: "eight", condition: "own" }),
    "Every choice",
    (page) => slide(page, /κ/, "End"),
  ],
  "an answer": ["#solve", "chosen", (page) => field(page, "Return of B").fill("9")],
  "the filter": [
    linkTo("solve", { ...small, method: "dash", show: "filter" }),
    "Who gets",
    (page) => slide(page, "Step", "ArrowLeft"),
  ],
  "the tree": [
    linkTo("solve", { ...small, method: "exact", show: "tree" }),
    "Searching",
    (page) => slide(page, "Node", "ArrowLeft"),
  ],
  "a sweep": [
    linkTo("solve", { ...small, tab: "sizes", "sweep-sizes": "4" }),
    "against k",
    async (page) => {
      await provenAnswer(page);
      await press(page, "Start the sweep");
      await expect(page.getByText("4 points, 4 proven")).toBeVisible();
    },
  ],
  "a sample's cross-validation": [
    linkTo("solve", { source: "file" }),
    "Held-out error",
    async (page) => {
      await page.getByRole("button", { name: "Explain house prices" }).click();
      await provenAnswer(page);
      await openTab(page, "Test");
      await press(page, "Cross-validate");
      await expect(page.getByText(/(\d+) of \1 answers proven/)).toBeVisible();
    },
  ],
  "a frontier": [
    linkTo("solve", { ...small, tab: "sizes", "sweep-frontier": "4" }),
    "Efficient frontier",
    async (page) => {
      await provenAnswer(page);
      await choose(page, "Efficient frontier");
      await press(page, "Start the sweep");
      await expect(page.getByText("4 points, 4 proven")).toBeVisible();
    },
  ],
  "the runners-up": [linkTo("solve", { ...small, nBest: "3" }), "Runners-up", (page) => openTab(page, "Why")],
  "the lesson": ["#method", "Your search tree", (page) => press(page, "Split for me")],
};

/** Its words and its shapes, once they have stopped changing. */
async function lookOf(page, title) {
  const read = () =>
    figureCalled(page, title).evaluate((figure) => ({
      text: figure.textContent,
      shapes: [...figure.querySelectorAll("path, circle")].map(
        (shape) => shape.getAttribute("d") ?? shape.getAttribute("cx"),
      ),
      isBusy: Boolean(figure.closest("[aria-busy=true], [data-settled=false]")),
    }));
  let last = await read();
  await expect
    .poll(
      async () => {
        const before = last;
        last = await read();
        return !last.isBusy && JSON.stringify(before) === JSON.stringify(last);
      },
      { intervals: [700] },
    )
    .toBe(true);
  return last;
}

for (const [name, [start, title, act]] of Object.entries(pictures)) {
  test(`a link to ${name} shows a stranger what its sender saw`, async ({ page, browser }) => {
    await page.goto(start);
    await act(page);
    await lookOf(page, title);
    await asReceiver(browser, await copyLink(page), async (other) => {
      await expect.poll(async () => (await lookOf(other, title)).text).toBe((await lookOf(page, title)).text);
      await expect.poll(() => lookOf(other, title)).toEqual(await lookOf(page, title));
      await expect(other.getByRole("alert")).toHaveCount(0);
    });
  });
}

const weightsOn = (page) => page.locator(".weights tbody tr").allTextContents();

test("a stopped answer travels, is checked, and is searched on from", async ({ page, browser }) => {
  await page.goto(linkTo("solve", { p: "300", k: "12", kappa: "1e6", timeLimit: "600", tab: "answer" }));
  await solve(page);
  await expect(page.locator(".key-figures dd").first()).toHaveText(/\d/);
  await press(page, "Stop");
  await expect(report(page).getByRole("heading", { name: "Best found, not proven" })).toBeVisible();
  const [sent, objective] = [await weightsOn(page), await page.locator(".key-figures dd").first().textContent()];
  await asReceiver(browser, await copyLink(page), async (other) => {
    await expect(report(other)).toContainText("It comes from an earlier search");
    await expect(report(other)).toContainText("The bound says nothing yet");
    expect(await weightsOn(other)).toEqual(sent);
    await press(other, "Search on from this answer");
    await expect(other.locator(".key-figures dd").nth(1)).toHaveText(/\d/);
    await press(other, "Stop");
    await expect(report(other)).toContainText("Stopped before a proof");
    const number = (text) => Number(text.replace("−", "-"));
    expect(number(await other.locator(".key-figures dd").first().textContent())).toBeLessThanOrEqual(number(objective));
  });
});

test("a link's answer is never taken as proven, and one that breaks a rule is set aside", async ({ page }) => {
  await page.goto(linkTo("solve", { ...small, answer: "1,2,3", status: "optimal" }));
  await expect(report(page).getByRole("heading", { name: "Best found, not proven" })).toBeVisible();
  expect((await page.locator(".weights tbody th").allTextContents()).sort()).toEqual(["1", "2", "3"]);
  for (const link of [{ answer: "1,2,3,4" }, { answer: "1,x" }, { answer: "1", upper: "0.5" }]) {
    await page.goto(linkTo("solve", { ...small, ...link }));
    await expect(page.getByText("so it was set aside")).toBeVisible();
    await provenAnswer(page);
  }
});

test("sharing works in a frame that may not use the clipboard", async ({ page, siteUrl }) => {
  const source = `${siteUrl}${linkTo("landscape", { preset: "hedge", embed: "1" })}`;
  const body = `<iframe allow="clipboard-write 'none'" src="${source}" width="900" height="700"></iframe><input>`;
  await page.route(`${siteUrl}lecture`, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto("lecture");
  const frame = page.frameLocator("iframe");
  await frame.getByRole("button", { name: "Copy link" }).click();
  await expect(frame.getByText("Link copied")).toBeInViewport();
  await page.locator("input").press("ControlOrMeta+v");
  expect(stateIn(await page.locator("input").inputValue())).toMatchObject({ preset: "hedge", source: "typed" });
});

test("the QR code holds the link, unless that is too long", async ({ page }) => {
  await page.goto("");
  await press(page, "Twins");
  const link = await copyLink(page);
  await press(page, "Show it as a QR code");
  const picture = await page.getByRole("img", { name: "QR code of the link" }).screenshot();
  const { pixels, side } = await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const side = 400;
      const canvas = new OffscreenCanvas(side, side).getContext("2d");
      canvas.drawImage(image, 0, 0, side, side);
      return { side, pixels: [...canvas.getImageData(0, 0, side, side).data] };
    },
    [...picture],
  );
  expect(jsQR(Uint8ClampedArray.from(pixels), side, side)?.data).toBe(link);

  await page.keyboard.press("Escape");
  await field(page, "A short note").fill("日".repeat(200));
  await expect(page.getByText("too long for a QR code")).toBeVisible();
});

test("a presented figure is whole at 1280 × 720 in large type, and its handles work", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto(linkTo("landscape", { preset: "eight", probe: "0.600,0.700" }));
  const figure = figureCalled(page, "The ground");
  await figure.getByRole("button", { name: "Present" }).click();
  await expect(page.getByRole("navigation")).toBeHidden();
  const slider = page.getByRole("slider", { name: /δ/ });
  for (const part of [figure, slider]) await expect(part).toBeInViewport({ ratio: 0.99 });
  const scale = await figure.evaluate((element) => element.getBoundingClientRect().width / element.offsetWidth);
  expect(scale).toBeGreaterThan(1.3);
  await expectAccessible(page, "main");

  const ring = figure.locator(".land-probe").first();
  const centre = () => ring.evaluate((mark) => [mark.getScreenCTM().e, mark.getScreenCTM().f]);
  const [x, y] = await centre();
  await page.mouse.click(x - 70, y + 40);
  await expect
    .poll(async () => Math.hypot(...(await centre()).map((at, axis) => at - [x - 70, y + 40][axis])))
    .toBeLessThan(3);

  await page.keyboard.press("Escape");
  await expect(figure.getByRole("button", { name: "Present" })).toBeFocused();
  await goTo(page, "Solve");
  await provenAnswer(page);
});
