// Pinned answers: side by side, kept on the device, and opened again.
import type { Page } from "@playwright/test";
import { linkTo } from "../lib/linkFormat";
import { expectAccessible } from "./accessibility";
import { expect, test } from "./fixtures";
import { hardProblem, smallProblem } from "./problems";
import { choose, field, openFile, openProblem, openTab, press, provenAnswer, solve, unfold } from "./sharing";

const row = (page: Page, label: string) =>
  page.locator(".pins tr", { has: page.getByRole("rowheader", { name: label, exact: true }) }).locator("td");
const names = (page: Page) => page.locator(".pins thead b");
const isKept = (page: Page) => expect(page.getByText("Pins are kept on this device")).toBeVisible();

async function pin(page: Page, name: string) {
  await openTab(page, "Compare");
  await field(page, "Name of this answer").fill(name);
  await press(page, "Pin this answer");
}

async function solveSmall(page: Page) {
  await openProblem(page, "small.json", smallProblem);
  await solve(page);
  return provenAnswer(page);
}

test("pins stand side by side with the settings that differ, and can be renamed, removed and put back", async ({
  page,
}) => {
  const markup = "<img src=x onerror=alert(1)>";
  await solveSmall(page);
  await pin(page, markup);
  await field(page, "Max weight").fill("70%");
  await expect(names(page)).toHaveText(["This answer", markup]);
  await expect(row(page, "Max weight")).toHaveText(["70%", "100%"]);
  await expect(row(page, "Most assets, k")).toHaveCount(0);
  await expect(row(page, "Calm")).toHaveText(["70.00%", "80.00%"]);
  await expect(row(page, "Status")).toHaveText(["Proven best", "Proven best"]);
  await expect(page.getByText("not like for like")).toHaveCount(0);
  await pin(page, "Capped");
  await expect(names(page)).toHaveText([markup, "Capped"]);
  await expectAccessible(page);

  await press(page, `Rename ${markup}`);
  await page.keyboard.type("Free\n");
  await press(page, "Remove Capped");
  await expect(names(page)).toHaveText(["This answer", "Free"]);
  await press(page, "Put it back");
  await expect(names(page)).toHaveText(["Free", "Capped"]);
  await isKept(page);
  await page.reload();
  await openTab(page, "Compare");
  await expect(names(page)).toHaveText(["Free", "Capped"]);
});

test("a pin opens on a new visit with its file and rules, after the kept files have rolled over", async ({ page }) => {
  await solveSmall(page);
  await field(page, "Max weight").fill("70%");
  await expect(page.locator(".weights tbody .weights-value")).toHaveText(["70.00%", "30.00%"]);
  const answer = await provenAnswer(page);
  await pin(page, "Capped");
  await isKept(page);
  for (const name of ["a.json", "b.json", "c.json"]) {
    await openProblem(page, name, { ...smallProblem, k: 1 });
    await expect(page.getByText("A copy is kept on this device")).toBeVisible();
  }

  const tomorrow = await page.context().newPage();
  await tomorrow.goto("#solve");
  await choose(tomorrow, "Open a file");
  await expect(tomorrow.locator(".kept-files li")).toHaveText([/^c\.json/, /^b\.json/, /^a\.json/]);
  await unfold(tomorrow, "1 pinned answer");
  await press(tomorrow, "Open Capped");
  expect(await provenAnswer(tomorrow)).toEqual(answer);
  await expect(field(tomorrow, "Max weight")).toHaveValue("70%");
  await expect(tomorrow.locator(".weights")).toBeVisible();

  await openTab(tomorrow, "Compare");
  await expect(names(tomorrow)).toHaveText(["Capped"]);
  await press(tomorrow, "Remove Capped");
  await expect(tomorrow.getByText("is removed")).toBeVisible();
  const { origins } = await page.context().storageState({ indexedDB: true });
  const databases = origins.flatMap((origin) => (origin as { indexedDB?: { name: string }[] }).indexedDB ?? []);
  expect(databases.find(({ name }) => name === "dashqp-pins")).toMatchObject({
    stores: [{ records: [] }, { records: [] }],
  });
});

test("an unproven pin opens with the items that were pinned", async ({ page }) => {
  await openProblem(page, "hard.json", hardProblem());
  await unfold(page, "Method");
  await field(page, "Time limit, s").fill("1");
  await solve(page);
  await expect(page.getByRole("heading", { name: "Best found, not proven" })).toBeVisible();
  const chosen = async () => {
    await press(page, "Show all 20");
    return (await page.locator(".weights tbody th").allTextContents()).sort();
  };
  const before = await chosen();
  await pin(page, "Rough");
  await expect(row(page, "Status")).toHaveText(["Out of time"]);
  await choose(page, "Type it in");
  await openTab(page, "Compare");
  await press(page, "Open Rough");
  await expect(page.getByText("checked and weighed again")).toBeVisible();
  expect(await chosen()).toEqual(before);
});

test("figures under different estimators and dates are said to be so", async ({ page }) => {
  const read = (options: object) =>
    linkTo("solve", { source: "file", sample: "prices", read: JSON.stringify(options), k: "3", run: "1" });
  await page.goto(read({}));
  await provenAnswer(page);
  await pin(page, "Whole");
  await isKept(page);
  await page.goto(read({ estimator: "sample", from: "2023-06" }));
  await expect(page.locator(".weights")).toBeVisible();
  await openTab(page, "Compare");
  await expect(page.getByText("rest on different dates and estimators")).toBeVisible();
  await expect(row(page, "Covariance estimator")).toHaveText(["Sample", "Ledoit-Wolf"]);
});

test("a stored pin of the first version still opens, and one of a later version is left alone", async ({ page }) => {
  await page.goto("version.txt");
  await page.evaluate(async (problem) => {
    const rows = [{ label: "Calm", text: "80.00%" }];
    const digest = { status: "Proven best", settings: [], unit: "Weights", holdings: rows, figures: [], basis: {} };
    const settings = { source: "file", file: "7", k: "2", lower: "0", run: "1" };
    const opening = indexedDB.open("dashqp-pins", 1);
    opening.onupgradeneeded = () => {
      const pins = opening.result.createObjectStore("pins");
      pins.put({ version: 1, id: 8, name: "Old", settings, file: { name: "kept.json", key: "key" }, digest }, 8);
      pins.put({ version: 2, id: 9 }, 9);
      opening.result.createObjectStore("bytes").put(new TextEncoder().encode(JSON.stringify(problem)), "key");
    };
    await new Promise((opened) => opening.addEventListener("success", opened));
    opening.result.close();
  }, smallProblem);
  await page.goto("./#solve");
  await openTab(page, "Compare");
  await expect(page.getByText("1 pin from a newer version")).toBeVisible();
  await press(page, "Open Old");
  await expect(page.locator(".weights tbody .weights-value")).toHaveText(["80.00%", "20.00%"]);
});

const obstacles: Record<string, (page: Page) => Promise<unknown>> = {
  forbidden: (page) =>
    page.evaluate(() => void Object.defineProperty(window, "indexedDB", { get: () => new URL("forbidden") })),
  full: async (page) =>
    (await page.context().newCDPSession(page)).send("Storage.overrideQuotaForOrigin", {
      origin: new URL(page.url()).origin,
      quotaSize: 1,
    }),
};

for (const [state, obstruct] of Object.entries(obstacles)) {
  test(`where storage is ${state}, a pin lasts for the visit and the page says so`, async ({ page }) => {
    await page.goto("#method");
    await obstruct(page);
    const answer = await solveSmall(page);
    await pin(page, "Mine");
    await expect(page.getByText("a reload will lose “Mine”")).toBeVisible();
    for (const name of ["a.json", "b.json", "c.json"])
      await openFile(page, name, JSON.stringify({ ...smallProblem, k: 1 }));
    await openTab(page, "Compare");
    await press(page, "Open Mine");
    await expect(page.locator(".file-name")).toHaveText("small.json");
    expect(await provenAnswer(page)).toEqual(answer);
  });
}
