// What the first release left in a browser. It must open, whole, in every later one.
import { linkTo } from "../lib/linkFormat";
import { expect, test } from "./fixtures";

test("a file that the first release kept opens with its corrections", async ({ page }) => {
  await page.goto("version.txt");
  await page.evaluate(async () => {
    const bytes = new TextEncoder().encode("Date,A,B,C\n2024-01,10,20,30\n2024-02,11,21,29\n2024-03,10.5,22,31\n");
    const opening = indexedDB.open("dashqp", 1);
    opening.onupgradeneeded = () => {
      const record = { version: 1, id: 7, name: "kept.csv", size: bytes.length, options: { drop: ["B"] } };
      opening.result.createObjectStore("files").put(record, 7);
      opening.result.createObjectStore("bytes").put(bytes, 7);
    };
    await new Promise((opened) => opening.addEventListener("success", opened));
    opening.result.close();
  });
  await page.goto(`./${linkTo("solve", { source: "file" })}`);
  await page.getByRole("button", { name: "kept.csv", exact: true }).click();
  await expect(page.getByRole("heading", { name: "Prices of 2 assets" })).toBeVisible();
});

test("a set of files that the second release kept, and had open in this tab, opens again", async ({ page }) => {
  await page.goto("version.txt");
  await page.evaluate(async () => {
    const texts = {
      "a.csv": "Date,A,B\n2024-01,10,20\n2024-02,11,21\n2024-03,10.5,22\n",
      "b.csv": "Date,C,D\n2024-01,30,5\n2024-02,29,6\n2024-03,31,4\n",
    };
    const bytes = new TextEncoder().encode(Object.values(texts).join(""));
    const parts = Object.entries(texts).map(([name, text]) => ({ name, size: text.length }));
    const opening = indexedDB.open("dashqp", 1);
    opening.onupgradeneeded = () => {
      const record = { version: 2, id: 8, name: "a.csv and 1 other file", size: bytes.length, parts, options: {} };
      opening.result.createObjectStore("files").put(record, 8);
      opening.result.createObjectStore("bytes").put(bytes, 8);
    };
    await new Promise((opened) => opening.addEventListener("success", opened));
    opening.result.close();
    sessionStorage.setItem("dashqp-open-file", "8");
  });
  await page.goto(`./${linkTo("solve", { source: "file", k: "3", lower: "0" })}`);
  await expect(page.locator(".file-name")).toHaveText("a.csv and 1 other file");
  await expect(page.getByLabel("Most assets")).toHaveValue("3");
  await expect(page.locator(".verdict-sentence")).toContainText("of 4 assets");
});
