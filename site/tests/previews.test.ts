// The small pages that carry the examples' previews.
import { examples, linkOf, pageOf } from "../views/gallery/examples";
import { expect, test } from "./fixtures";

test("each example's page leads on to its link, and leaves no step for Back", async ({ page, siteUrl }) => {
  // Only the address matters here, and the site would start to solve.
  await page.route(/site\.js/, (route) => route.abort());
  for (const example of examples) {
    await page.goto("notices.txt");
    await page.goto(pageOf(example), { waitUntil: "commit" });
    await page.waitForURL(siteUrl + linkOf(example));
    await page.goBack();
    await expect(page).toHaveURL(`${siteUrl}notices.txt`);
  }
});

test.describe("without scripts", () => {
  test.use({ javaScriptEnabled: false });

  test("the page has the site's policy, and a plain link", async ({ page, siteUrl }) => {
    const policy = () => page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
    for (const example of examples.slice(0, 2)) {
      await page.goto(pageOf(example));
      await expect(page.getByRole("heading")).toHaveText(example.title);
      const own = await policy();
      await page.getByRole("link").click();
      await expect(page).toHaveURL(siteUrl + linkOf(example));
      expect(own).toBe(await policy());
    }
  });
});
