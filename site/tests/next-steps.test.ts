// What people do with an answer: sweeps, and files for other programs.
import type { Page } from "@playwright/test";
import { expectAccessible } from "./accessibility";
import { expect, test } from "./fixtures";
import { field, openFile, openTab, press, provenAnswer, savedBy, solve } from "./sharing";

/** Uncorrelated assets are held in proportion to 1/variance. */
const matrix = ",mean,Calm,Middling,Wild\nCalm,0.02,0.01,0,0\nMiddling,0.06,0,0.04,0\nWild,0.1,0,0,0.16\n";

const readout = (page: Page) => page.locator(".sweep-readout");
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

test("a point of each sweep opens, and its answer and model can be saved", async ({ page }) => {
  await openFile(page, "covariance.csv", matrix);
  await field(page, "Most assets, k").fill("1");
  await solve(page);
  expect((await provenAnswer(page)).names).toEqual(["Calm"]);

  await openTab(page, "Choose k");
  await press(page, "Start the sweep");
  await expect(page.getByText("3 points, 3 proven")).toBeVisible();
  await page.locator(".sweep-dots circle").nth(1).click({ force: true });
  await expect(field(page, "Most assets, k")).toHaveValue("2");
  await expect(page.locator(".weights tbody .weights-value")).toHaveText(["80.00%", "20.00%"]);

  await openTab(page, "Download");
  expect(String(await savedBy(button(page, "Problem as JSON")))).toMatch(/"k": ?2/);
  expect(JSON.parse(String(await savedBy(button(page, "Result as JSON")))).objective).toBeCloseTo(0.008, 12);
  await page.getByText("Carry on in Gurobi").click();
  expect(String(await savedBy(button(page, "Model as LP")))).toMatch(/Minimize[\s\S]*Subject To[\s\S]*End/);
  expect(String(await savedBy(button(page, "Start as MST")))).toMatch(/ 0\.(8|79999)/);

  await openTab(page, "Choose k");
  await page.getByRole("radio", { name: "Efficient frontier" }).check();
  await field(page, "Points").fill("5");
  await press(page, "Start the sweep");
  await expect(page.getByText("5 points, 5 proven")).toBeVisible();
  await expect(page.getByText("Best Sharpe", { exact: true })).toBeVisible();
  await expectAccessible(page, ".next-step");
  await readout(page).getByRole("slider").press("End");
  await press(page, "Open this point");
  await expect(page.locator(".weights tbody th")).toHaveText(["Wild"]);
});
