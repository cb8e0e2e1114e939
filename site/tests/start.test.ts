// What a page asks for before its own scripts have run.
import { linkTo } from "../lib/linkFormat";
import { expect, test } from "./fixtures";

for (const [view, link] of [
  ["Landscape", ""],
  ["Solve", linkTo("solve", { k: "5" })],
  ["Experiments", linkTo("experiments")],
  ["Gallery", linkTo("gallery")],
  ["Method", linkTo("method")],
]) {
  test(`the wasm and the scripts of ${view} are asked for at the start`, async ({ page, context }) => {
    const scripts: Promise<string>[] = [];
    page.on("response", (response) => /site-\w+\.js$/.test(response.url()) && scripts.push(response.text()));
    await context.route("**/site.js", (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
    await Promise.all([page.waitForRequest(/dashqp\.wasm/), page.goto(link as string)]);
    await expect.poll(async () => (await Promise.all(scripts)).join()).toContain(` as ${view}View`);
  });
}

test("a link that solves fetches nothing twice", async ({ page, context }) => {
  const addresses: string[] = [];
  context.on("request", (request) => /\.js$|\.wasm/.test(request.url()) && addresses.push(request.url()));
  await page.goto(linkTo("solve", { k: "5", run: "1" }));
  await expect(page.getByRole("heading", { name: "Proven best" })).toBeVisible();
  expect(addresses.filter((address) => address.includes(".wasm"))).toHaveLength(1);
  const ofPage = addresses.filter((address) => !address.endsWith("worker.js"));
  expect(ofPage).toEqual([...new Set(ofPage)]);
});
