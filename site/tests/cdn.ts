import { test as base } from "@playwright/test";
import { serve } from "../tools/serve.js";

/** Serves the built site as a CDN would, and opens HTML on another origin of loopback. */
export const test = base.extend<{ cdn: string; open(html: string): Promise<void> }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  cdn: async ({}, use) => {
    const headers = { "access-control-allow-origin": "*" };
    const { server, url } = await serve({ folder: process.env.DIST, base: "/a/package/", headers });
    await use(url);
    server.close();
  },

  open: async ({ page }, use) => {
    const { server, url } = await serve({ folder: "no-such-folder" });
    await use(async (html) => {
      await page.goto(url);
      await page.setContent(html);
    });
    server.close();
  },
});
