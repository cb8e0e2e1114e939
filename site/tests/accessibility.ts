import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

/** Runs every rule of axe. Its usual mode opens a second page, and describes what passed too. */
export async function expectAccessible(page: Page, within = "html"): Promise<void> {
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
  expect((await axe.include(within).analyze()).violations).toEqual([]);
}
