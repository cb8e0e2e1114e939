import { test as base, expect, type JSHandle } from "@playwright/test";
import type * as client from "../../wasm/client";
import { serve } from "../tools/serve.js";

export type Library = typeof client;

/** Serves the built site from a sub-path, and fails any test whose page throws or looks elsewhere. */
export const test = base.extend<{ library: JSHandle<Library> }, { siteUrl: string }>({
  siteUrl: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const { server, url } = await serve({ folder: process.env.DIST, base: "/some/sub-path/" });
      await use(url);
      server.close();
    },
    { scope: "worker" },
  ],

  baseURL: ({ siteUrl }, use) => use(siteUrl),

  page: async ({ page, siteUrl }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.context().on("request", (request) => {
      const madeHere = request.url().startsWith("blob:");
      if (!madeHere && !request.url().startsWith(siteUrl)) faults.push(`requested ${request.url()}`);
    });
    await use(page);
    expect(faults).toEqual([]);
  },

  /** dashqp.js on an otherwise empty page. */
  library: async ({ page, siteUrl }, use) => {
    await page.route(`${siteUrl}blank`, (route) => route.fulfill({ contentType: "text/html", body: "" }));
    await page.goto("blank");
    await use(await page.evaluateHandle((url): Promise<Library> => import(url), `${siteUrl}dashqp.js`));
  },
});

export { expect };
