import { expect, test } from "./fixtures";
import { smallProblem } from "./problems";
import { copyLink, openProblem, openTab, provenAnswer, solve, unfold } from "./sharing";

test("the n best are proven on request, and a link asks for them again", async ({ page }) => {
  await openProblem(page, "small.json", smallProblem);
  await unfold(page, "Method");
  const field = page.getByLabel("Best answers to prove");
  await field.fill("2.5");
  await solve(page);
  await expect(page.getByRole("alert").filter({ hasText: "Best answers to prove" })).toBeVisible();

  await field.fill("3");
  await solve(page);
  await provenAnswer(page);
  await page.goto(await copyLink(page, "Settings and data"));
  await page.reload();
  await provenAnswer(page);
  await openTab(page, "Why");
  await expect(page.getByText("Proven to be the next best. Each")).toBeVisible();
  // With variances of 1, 9 and 4, the best pair has 0.8, the next 0.9, and the first item alone 1.
  await expect(page.locator(".runners-up tbody td:nth-child(2)")).toHaveText(["Wild", "–"]);
  await expect(page.locator(".runners-up tbody td:last-child").last()).toHaveText("25%");
});
