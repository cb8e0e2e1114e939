// Cross-validation through the page, on a table of a textbook's size.
import { expect, test } from "./fixtures";
import { openTab, secondsUntil, solveTable } from "./sharing";
import { regressionTable } from "./tables";

const mostSeconds = 2;

test("ten folds of every size of 19 predictors on 263 rows", async ({ page }) => {
  await solveTable(page, regressionTable(263, 17), "10");
  await openTab(page, "Test");
  const seconds = await secondsUntil(page, "Cross-validate", "190 of 190 answers proven");
  console.log(`Cross-validated in ${seconds.toFixed(2)} s`);
  expect(seconds).toBeLessThan(mostSeconds);
});
