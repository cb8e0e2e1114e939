import { type BrowserContext, test as base, expect, type JSHandle } from "@playwright/test";
import type * as client from "../../wasm/client";
import { serve } from "../tools/serve.js";

export type Library = typeof client;

/** A list that grows whenever a page throws, breaks its Content-Security-Policy or looks outside the site. */
export async function watchForFaults(context: BrowserContext, siteUrl: string): Promise<string[]> {
  const faults: string[] = [];
  context.on("weberror", (fault) => faults.push(fault.error().message));
  context.on("request", (request) => {
    const madeHere = request.url().startsWith("blob:");
    if (!madeHere && !request.url().startsWith(siteUrl)) faults.push(`requested ${request.url()}`);
  });
  await context.addInitScript(() =>
    addEventListener("securitypolicyviolation", ({ effectiveDirective, blockedURI }) =>
      reportError(new Error(`${effectiveDirective} forbids ${blockedURI}`)),
    ),
  );
  return faults;
}

/** Serves the built site from a sub-path, and fails any test that has such a fault. */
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

  context: async ({ context, siteUrl }, use) => {
    const faults = await watchForFaults(context, siteUrl);
    await use(context);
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
