import { expectAccessible } from "./accessibility";
import { expect, test } from "./fixtures";
import { hardProblem } from "./problems";
import { copyLink, field, openProblem, openTab, press, provenAnswer, report, solve, unfold } from "./sharing";

// A pair with variances a and b has the least variance ab/(a + b), and the cap holds A at a half.
const capped = {
  names: ["A", "B", "C"],
  sigma: [
    [1, 0, 0],
    [0, 4, 0],
    [0, 0, 9],
  ],
  mu: [0, 0, 0],
  k: 2,
  budget: 1,
  constraints: [{ name: "first", weights: [1, 0, 0], max: 0.5 }],
};

test("a rule's cost and an item's answer are shown, kept in a link, and adopted", async ({ page }) => {
  await openProblem(page, "capped.json", capped);
  await solve(page);
  await provenAnswer(page);
  await openTab(page, "Answer");
  await expect(page.locator(".binding")).toContainText("first: 50% (at most 50%)");
  await openTab(page, "Why");
  await expect(page.locator(".why-rules li").first()).toHaveText(
    "Without the cap on first, the objective would be 0.8 and not 1.25. It is at its limit of 50%.Proven",
  );
  await page.getByLabel("chosen or not").fill("c");
  await page.goto(await copyLink(page, "Settings and data"));
  await page.reload();
  const answer = page.locator(".why-item");
  await expect(answer).toContainText("With C, the objective would be 2.5 and not 1.25. Proven");
  await expect(answer).toContainText("What goes: B (50%).What comes: C (50%).");
  await expectAccessible(page, ".why");

  await press(page, "Prove the 5 best");
  await expect(page.getByText("Proven to be the next best. Each")).toBeVisible();

  await answer.getByRole("link").click();
  await expect(page).toHaveURL(/landscape\?.*rival=3/);
  await page.goBack();
  await press(page, "Hold it and solve");
  await expect(answer).toContainText("Without C, no answer meets the rules.");
  await expect(report(page)).toContainText("Without the rule “Must hold C”, the objective would be 1.25 and not 2.5.");
});

test("an answer with no proof is explained on request, claims nothing, and can be stopped", async ({ page }) => {
  await openProblem(page, "hard.json", hardProblem());
  await unfold(page, "Method");
  await field(page, "Time limit, s").fill("1");
  await solve(page);
  await openTab(page, "Why");
  await press(page, "Work it out");
  await expect(page.locator(".why-rules li", { hasText: "Not proven" }).first()).toContainText("best answer found", {
    timeout: 20_000,
  });
  await page.locator(".why").getByRole("button", { name: "Stop" }).click();
  await expect(page.getByText("It was stopped before the end.")).toBeVisible();
});

test("the library explains a problem", async ({ library }) => {
  const problem = { ...capped, upper: 0.5, lower: 0, min_buy: 0.1, max_gross: 2, counts: [{ items: [1, 2], max: 1 }] };
  const { result, rules, items, progress } = await library.evaluate(async ({ explain }, problem) => {
    let progress = "";
    const onProgress = ({ done, total }: { done: number; total: number }) => {
      progress = `${done} of ${total}`;
    };
    return { ...(await explain(problem, { items: [2], onProgress, timeLimit: 5, method: "auto", seed: 1 })), progress };
  }, problem);
  expect(progress).toBe("9 of 9");
  expect(items).toMatchObject([{ name: "C", selected: false, status: "optimal", objective: expect.closeTo(2.5) }]);
  expect(result.weights).toEqual([0.5, 0.5, 0].map((weight) => expect.closeTo(weight)));
  const totals = rules.flatMap(({ place, total, binding }) => (total === undefined ? [] : [[place, total, binding]]));
  expect(totals).toEqual([
    ["k", 2, true],
    ["counts[0]", 1, true],
    ["max_gross", expect.closeTo(1), false],
    ["constraints[0]", expect.closeTo(0.5), true],
    ["budget", expect.closeTo(1), true],
  ]);
  expect(rules.find(({ field }) => field === "upper")?.at_limit).toEqual([0, 1]);

  const statuses = await library.evaluate(async ({ explain }, problem) => {
    const { items } = await explain(problem, { signal: AbortSignal.abort() });
    return items.map(({ status }) => status);
  }, problem);
  expect(statuses).toHaveLength(3);
});
