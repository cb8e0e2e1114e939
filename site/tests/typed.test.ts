// A problem that is typed in, and the one open problem of all the views.
import { linkTo } from "../lib/linkFormat";
import { expectAccessible } from "./accessibility";
import { expect, test } from "./fixtures";
import {
  addRule,
  asReceiver,
  choose,
  copyLink,
  field,
  goTo,
  openFile,
  openProblem,
  openTab,
  paste,
  press,
  provenAnswer,
  report,
  savedBy,
  solve,
  unfold,
} from "./sharing";

const objectiveIs = (page, objective) => expect.poll(async () => (await provenAnswer(page)).objective).toBe(objective);
const matlab = "Sigma = [4 1 0 -0.5; 1 3 0.5 0; 0 0.5 2 1; -0.5 0 1 5];\nmu = [1 2 0.5 3]';";

async function typeIn(page, text = matlab) {
  await page.goto("#solve");
  await provenAnswer(page);
  await paste(page, text);
  await expect(field(page, "Name of item 4")).toHaveValue("D");
}

async function drop(target, name, text) {
  const dataTransfer = await target.evaluateHandle(
    (_, [name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await target.dispatchEvent("drop", { dataTransfer });
}

/** With k = 2 the best pair is A and C, whose variance is 4·2/(4 + 2), or with μ, B and D. */
const texts = [
  ["4 1 0 -0.5\n1 3 0.5 0\n0 0.5 2 1\n-0.5 0 1 5", "1.33333"],
  ["  1.0e+00 *\n\n 4 1 0 -0.5\n 1 3 0.5 0\n 0 0.5 2 1\n -0.5 0 1 5", "1.33333"],
  [matlab, "−0.53125"],
  ["4 1 0 -0.5\n1 3 0.5 0\n0 0.5 2 1\n-0.5 0 1 5\nmu 1 2 0.5 3", "−0.53125"],
  [",A,B,C,D\nA,4,1,0,-0.5\nB,1,3,0.5,0\nC,0,0.5,2,1\nD,-0.5,0,1,5\nmean,1,2,0.5,3", "−0.53125"],
  ["[[4, 1, 0, -0.5], [1, 3, 0.5, 0], [0, 0.5, 2, 1], [-0.5, 0, 1, 5]]", "1.33333"],
  [
    "array([[ 4. ,  1. ,  0. , -0.5],\n [ 1. ,  3. ,  0.5,  0. ],\n [ 0. ,  0.5,  2. ,  1. ],\n [-0.5,  0. ,  1. ,  5. ]])",
    "1.33333",
  ],
  [
    "     [,1] [,2] [,3] [,4]\n[1,]  4.0  1.0  0.0 -0.5\n[2,]  1.0  3.0  0.5  0.0\n[3,]  0.0  0.5  2.0  1.0\n[4,] -0.5  0.0  1.0  5.0",
    "1.33333",
  ],
  [
    String.raw`\begin{pmatrix} 4 & 1 & 0 & -0.5 \\ 1 & 3 & 0.5 & 0 \\ 0 & 0.5 & 2 & 1 \\ -0.5 & 0 & 1 & 5 \end{pmatrix}`,
    "1.33333",
  ],
];

test("a matrix can be pasted as any program writes it, on the page or in the grid", async ({ page }) => {
  await page.goto("#solve");
  for (const [place, [text, objective]] of texts.entries()) {
    await press(page, "Hedge");
    await expect(field(page, "Volatility of C")).toHaveValue("30");
    if (place % 2) await field(page, "Return of A").focus();
    await paste(page, text);
    await expect(field(page, "Σ of A and D")).toHaveValue("-0.5");
    await objectiveIs(page, objective);
  }
  await expect(report(page)).not.toContainText(/volatility|of risk/i, { useInnerText: true });
  await expect(page.getByRole("button", { name: "Solve", exact: true })).toHaveCount(0);
  await expectAccessible(page);
});

test("the grid keeps itself symmetric, works by keyboard, and adds and removes an item", async ({ page }) => {
  await typeIn(page);
  await field(page, "Σ of A and A").focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.type("1/2");
  await expect(field(page, "Σ of A and B, mirrored")).toHaveValue("1/2");

  await press(page, "Add an item");
  await field(page, "μ of E").fill("100");
  await expect.poll(async () => (await provenAnswer(page)).names).toEqual(["E"]);
  await press(page, "Remove E");
  await objectiveIs(page, "−0.53125");
  await press(page, "Undo");
  await expect(field(page, "μ of E")).toHaveValue("100");
});

test("a bad cell is named and takes the answer away, and an impossible matrix can be mended", async ({ page }) => {
  await typeIn(page);
  await field(page, "μ of B").fill("two");
  await expect(page.getByRole("alert")).toContainText("μ of B: “two” is not a number");
  await expect(report(page)).toBeHidden();
  await field(page, "μ of B").fill("2");

  await field(page, "Σ of A and B").fill("9");
  await expect(field(page, "Σ of A and B")).toHaveAttribute("aria-invalid", "true");
  await expect(field(page, "Σ of C and D")).toHaveAttribute("aria-invalid", "false");
  await expect(report(page)).toBeHidden();
  await press(page, "Use the nearest valid matrix");
  await provenAnswer(page);
  await press(page, "Undo");
  await expect(field(page, "Σ of A and B")).toHaveValue("9");
});

test("a matrix that is not symmetric is refused, and the grid stays as it was", async ({ page }) => {
  await typeIn(page);
  for (const text of ["[4 1 0; 2 5 0; 0 0 6]", "4\t1\n2\t5"]) {
    await field(page, "Σ of A and A").fill(String(text.length));
    await paste(page, text);
    await expect(page.getByRole("alert")).toContainText(/Nothing was pasted.*symmetric/);
    await expect(field(page, "Σ of A and B")).toHaveValue("1");
  }
});

test("the terms can be changed, and the problem stays the same", async ({ page }) => {
  await typeIn(page);
  await page.getByRole("radio", { name: "Volatilities" }).click();
  await expect(field(page, "Volatility of A")).toHaveValue("200");
  await objectiveIs(page, "−0.53125");
  await page.getByRole("radio", { name: "Covariances" }).click();
  await expect(field(page, "Σ of B and C")).toHaveValue("0.5");
});

test("a linear rule points at a wrong word and follows a new name, and the budget can be 0", async ({ page }) => {
  await typeIn(page);
  await addRule(page, "Linear rule");
  await field(page, "Linear rule 1").fill("2A + Q + 3D <= 1");
  await expect(page.locator(".linear-pointer mark")).toHaveText("Q");
  await field(page, "Linear rule 1").fill("2A + C + 3D <= 1");
  await objectiveIs(page, "−0.444444");
  await field(page, "Name of item 4").fill("");
  await page.keyboard.type("3M Co");
  await expect(field(page, "Linear rule 1")).toHaveValue('2A + C + 3"3M Co" <= 1');
  await objectiveIs(page, "−0.444444");

  await press(page, "Remove Linear rule");
  await addRule(page, "Budget");
  await field(page, "Budget").fill("0");
  await field(page, "Min weight").fill("-1");
  await field(page, "Max weight").fill("1");
  await objectiveIs(page, "−0.3125");
});

test("a floor on a score is a linear rule from a list", async ({ page }) => {
  await typeIn(page);
  await addRule(page, "Limit on a score");
  await field(page, "A name and its score on each line").fill("Name,ESG\nA,-2\nB,0\nC,-1\nD,-3");
  await field(page, "Score of at least").fill("-1");
  await objectiveIs(page, "−0.444444");
});

test("the filter's settings are offered with DASH, and reach the solver", async ({ page }) => {
  await page.goto(linkTo("solve", { p: "60", k: "4" }));
  await expect(field(page, "Rounds")).toHaveCount(0);
  await choose(page, "DASH");
  await field(page, "Step size, α").fill("7");
  await solve(page);
  await expect(page.getByRole("alert")).toContainText("Step size, α");
  await field(page, "Step size, α").fill("");
  const kept = async (rounds) => {
    await field(page, "Rounds").fill(rounds);
    await solve(page);
    await expect(page.getByText("The form has changed")).toHaveCount(0);
    await expect(page.locator(".solve")).toHaveAttribute("data-settled", "true");
    await openTab(page, "Download");
    return JSON.parse(await savedBy(page.getByRole("button", { name: "Result as JSON" }))).kept.length;
  };
  expect([await kept("1"), await kept("2")]).toEqual([1, 2]);
});

test("every view shows the same problem, through a reload, Back and a link", async ({ page, browser }) => {
  await typeIn(page);
  await field(page, "Name of the problem").fill("Week <b>3</b>");
  const bar = page.getByRole("region", { name: "The open problem" });
  for (const view of ["Landscape", "How it works"]) {
    await goTo(page, view);
    await page.reload();
    await expect(bar).toContainText("Week <b>3</b>");
    await expect(page.getByRole("main")).toContainText("−0.531");
  }
  await asReceiver(browser, await copyLink(page), async (other) => {
    await goTo(other, "Solve");
    await objectiveIs(other, "−0.53125");
  });

  await goTo(page, "Gallery");
  await page.reload();
  await goTo(page, "Landscape");
  await press(page, "Edit the numbers");
  await field(page, "μ of A").fill("1.25");
  await page.goBack();
  await page.goBack();
  await press(page, "Edit the numbers");
  await expect(field(page, "μ of A")).toHaveValue("1.25");
});

test("a small table is a regression that can be edited", async ({ page }) => {
  await openFile(page, "small.csv", "y,a,b\n1,0,5\n3,1,2\n5,2,7\n7,3,1\n9,4,4");
  await page.getByLabel("Column to predict").selectOption("y");
  await field(page, "Most predictors, k").fill("1");
  await press(page, "Edit the numbers");
  await expect.poll(async () => (await provenAnswer(page)).weights).toEqual(["2"]);
  await field(page, "a, row 1").focus();
  await paste(page, "0\n2\n4\n6\n8");
  await expect.poll(async () => (await provenAnswer(page)).weights).toEqual(["1"]);

  await openTab(page, "Download");
  await openFile(page, "saved.json", await savedBy(page.getByRole("button", { name: "Problem as JSON" })));
  await solve(page);
  await expect(report(page)).toContainText("of the variance in y");
});

test("a list or a table goes where it was asked for, and leaves the problem alone", async ({ page }) => {
  await page.goto(linkTo("solve", { source: "file", sample: "prices", k: "4", lower: "0" }));
  await addRule(page, "Sectors and groups");
  await press(page, "Paste a list of sectors");
  await paste(page, "Bank A, Banks\nFood A, Food");
  await expect(page.getByText("2 groups, with 2 of 40 assets.")).toBeVisible();
  await drop(
    field(page, "An asset and its sector on each line"),
    "sectors.csv",
    "Bank A,Banks\nFood A,Food\nTech A,Tech",
  );
  await expect(page.getByText("3 groups, with 3 of 40 assets.")).toBeVisible();
  await expect(field(page, "Most assets, k")).toHaveValue("4");

  await press(page, "Paste, samples and earlier files");
  await page.getByRole("button", { name: "Explain house prices" }).click();
  await field(page, "Most predictors, k").fill("1");
  await solve(page);
  await unfold(page, "Predict");
  await drop(page.getByRole("button", { name: "Open a second table" }), "new.csv", "Floor area,Age\n100,3\n120,9");
  await expect(page.getByRole("button", { name: "Save 2 rows as CSV" })).toBeVisible();
  await expect(page.locator(".file-name")).toHaveText("synthetic-houses.csv");
});

test("a problem file's own rules are shown, and can be lifted", async ({ page }) => {
  const sigma = [
    [1, 0],
    [0, 1],
  ];
  const constraints = [{ name: "Little A", weights: [1, 0], max: 0.2 }];
  await openProblem(page, "own.json", { names: ["A", "B"], sigma, mu: [0, 0], k: 2, budget: 1, constraints });
  await solve(page);
  await expect.poll(async () => (await provenAnswer(page)).weights).toEqual(["80.00%", "20.00%"]);
  await page.getByRole("checkbox", { name: /Little A/ }).uncheck();
  await expect.poll(async () => (await provenAnswer(page)).weights).toEqual(["50.00%", "50.00%"]);
});

test("the reader's warnings go with the data, to the other views and into a link", async ({ page, browser }) => {
  const rows = Array.from({ length: 30 }, (_, day) => [
    `2024-01-${String(day + 1).padStart(2, "0")}`,
    ...[3, 5, 7, 11].map((m) => 100 + ((day * day) % m)),
    50,
  ]);
  await openFile(page, "flat.csv", ["Date,A,B,C,D,Flat", ...rows].join("\n"));
  await field(page, "Most assets, k").fill("2");
  for (const view of ["Landscape", "How it works"]) {
    await goTo(page, view);
    await expect(page.locator(".reader-warnings:visible")).toContainText("Flat");
  }
  await asReceiver(browser, await copyLink(page, "Settings and data"), (other) =>
    expect(other.locator(".reader-warnings")).toContainText("Flat"),
  );
});
