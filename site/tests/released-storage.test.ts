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
