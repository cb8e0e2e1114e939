import type { Page } from "@playwright/test";
import { linkTo } from "../lib/linkFormat";
import { views } from "../shell/views";
import { expectAccessible } from "./accessibility";
import { expect, test } from "./fixtures";
import { hardProblem } from "./problems";
import { copyLink, openProblem } from "./sharing";

const phone = { width: 360, height: 740 };

async function expectUsable(page: Page) {
  await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
  await expectAccessible(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize()?.width);
}

for (const colorScheme of ["light", "dark"] as const) {
  test.describe(`in ${colorScheme}`, () => {
    test.use({ colorScheme, viewport: phone });

    for (const { id, title } of views) {
      test(`${title} is accessible on a phone, and embedded in a wide page`, async ({ page }) => {
        await page.goto(linkTo(id));
        await page.waitForLoadState("networkidle");
        await expectUsable(page);
        await page.setViewportSize({ width: 1200, height: 760 });
        await page.goto(linkTo(id, { embed: "1" }));
        await expect(page.getByRole("link", { name: "Open in DASH Solver" })).toBeVisible();
        await expectUsable(page);
      });
    }

    test("the share panel and a refused link are accessible", async ({ page }) => {
      await openProblem(page, "large.json", { ...hardProblem(60, 3), version: 1 });
      const link = await copyLink(page, "Settings and data");
      await expectUsable(page);
      await page.goto(link.slice(0, 2000));
      await expect(page.getByRole("alert")).toContainText("cut short");
      await expectUsable(page);
    });
  });
}
