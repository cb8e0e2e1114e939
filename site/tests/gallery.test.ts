// A link that names a picture opens on it, and the gallery's cards show those pictures.
import type { Page } from "@playwright/test";
import { linkTo } from "../lib/linkFormat";
import { type Example, examples } from "../views/gallery/examples";
import { expectAccessible } from "./accessibility";
import { expect, test } from "./fixtures";
import { asReceiver, choose, copyLink, field, openTab, press, report, solve } from "./sharing";

const screens = { laptop: { width: 1366, height: 768 }, phone: { width: 390, height: 664 } };

const titles: Record<Example["picture"], string> = {
  landscape: "The ground",
  relaxations: "Three relaxations",
  basins: "Every choice at once",
  gap: "Closing the gap",
  filter: "Who gets the attention",
  tree: "Searching all the",
  race: "Best answer so far",
  test: "Growth of 1",
  validation: "Held-out error against k",
};

const small = { p: "12", k: "3", run: "1" };
const otherLinks: [link: string, title: string][] = [
  ["#v1/solve?p=60&k=5&kappa=1e6&seed=5&run=1&show=filter&round=2&step=3&check=104j9bz", titles.filter],
  ["#v1/solve?p=50&k=6&method=exact&run=1&show=tree&embed=1&check=1e8tnyd", titles.tree],
  [linkTo("solve", { ...small, show: "rivals" }), "The ground"],
  [linkTo("solve", { ...small, tab: "sizes", study: "sweep", "sweep-sizes": "4" }), "against k"],
  [
    linkTo("solve", { ...small, tab: "sizes", "sweep-frontier": "4", sweep: "frontier", study: "sweep" }),
    "Efficient frontier",
  ],
  [linkTo("experiments", { p: "20", k: "3", seeds: "1", budgets: "0.1", study: "run" }), ""],
];

const figureCalled = (page: Page, title: string) => page.getByRole("figure").filter({ hasText: title }).first();

/** Waits for the work to end, since the picture moves until then. */
async function expectOpenOn(page: Page, title: string) {
  const figure = figureCalled(page, title);
  await expect(figure).toBeVisible();
  await expect(page.getByRole("button", { name: /^(End the|Stop the)/ })).toHaveCount(0);
  await expect(report(page).getByRole("progressbar")).toHaveCount(0);
  await expect(figure.getByRole("heading")).toBeInViewport({ ratio: 0.99 });
  await expect(figure.locator("[role=img], table").first()).toBeInViewport({ ratio: 0.99 });
  await expect(page.getByRole("alert")).toHaveCount(0);
}

for (const [screen, viewport] of Object.entries(screens)) {
  test.describe(`on a ${screen}`, () => {
    test.use({ viewport });

    for (const { title, picture } of examples) {
      test(`"${title}" opens on its picture`, async ({ page }) => {
        await page.goto("#gallery");
        await page.getByRole("link", { name: title }).click();
        await expectOpenOn(page, titles[picture]);
      });
    }

    for (const [link, title] of otherLinks) {
      test(`${link.slice(0, 80)} opens on its picture`, async ({ page }) => {
        await page.goto(link);
        await expectOpenOn(page, title);
      });
    }
  });
}

test("once the person scrolls, the page stays where they put it", async ({ page }) => {
  await page.setViewportSize(screens.phone);
  await page.goto(linkTo("solve", { ...small, show: "filter" }));
  await expectOpenOn(page, titles.filter);
  await page.mouse.move(200, 300);
  await page.mouse.wheel(0, -10_000);
  await expect(page.getByRole("navigation")).toBeInViewport();
  await field(page, "Seed").fill("2");
  await expect(report(page)).toContainText("seed 2");
  await expect(figureCalled(page, titles.filter)).not.toBeInViewport();
});

test("the cards are labelled, accessible in both themes, and need no solver", async ({ page }) => {
  await page.route(/dashqp\.wasm/, (route) => route.abort());
  await page.goto("#gallery");
  await expect(page.getByText("Synthetic data")).toHaveCount(examples.length);
  await expect(page.locator(".gallery-picture > svg")).toHaveCount(examples.length);
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page);
    await page.setViewportSize(screens.phone);
  }
});

test("a card has the figures that its link then computes", async ({ page }) => {
  await page.goto("#gallery");
  const card = page.locator(".gallery-card", { hasText: "The shape of a proof" });
  const counts = card.locator(".tree-key");
  await expect(counts.first()).toContainText("Split");
  const promised = await counts.allTextContents();
  await card.getByRole("link").click();
  await expect(page.locator(".report .tree-key")).toHaveText(promised);
});

test("a test of a sample travels in a link, and its receiver keeps no copy", async ({ page, browser }) => {
  await page.goto(linkTo("solve", { source: "file" }));
  await page.getByRole("button", { name: "A calm portfolio" }).click();
  await page.getByLabel("Most assets").fill("3");
  await solve(page);
  await expect(page.getByRole("heading", { name: "Proven best" })).toBeVisible();
  await openTab(page, "Test");
  await press(page, "Run the test");
  await expect(page.getByText(/rebalances, \d+ proven/)).toBeVisible();
  const verdict = await page.locator(".backtest-verdict .lead").innerText();
  await asReceiver(browser, await copyLink(page), async (receiver) => {
    await expect(receiver.locator(".backtest-verdict .lead")).toHaveText(verdict);
    await expect(receiver.getByRole("button", { name: "Forget it" })).toHaveCount(0);
  });
});

test("a sweep that was not started waits for its button", async ({ page }) => {
  await page.goto(linkTo("solve", { ...small, tab: "sizes" }));
  await expect(page.getByRole("heading", { name: "Proven best" })).toBeVisible();
  await choose(page, "Efficient frontier");
  await expect(page.getByRole("button", { name: "Start the sweep" })).toBeInViewport();
  await expect(page.getByRole("figure")).toHaveCount(0);
});
