// Runs the JavaScript in the docs. release/docs_test.go runs their shell commands.
import { readdirSync, readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { test } from "./cdn";
import { runInNode } from "./node";

const inDocs = readdirSync("docs", { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".md"));
const pages = ["README.md", ...inDocs.map((name) => `docs/${name}`)];

function blocksOf(path: string, language: string): string[] {
  const fence = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms");
  return Array.from(readFileSync(path, "utf8").matchAll(fence), ([, code = ""]) => code);
}

/** A line that states its own value. */
const claim = /^(.*); \/\/ → (.*)$/gm;
const checker = `
  import { deepStrictEqual } from "node:assert";
  const toThreeDecimals = (_, value) => (typeof value === "number" ? Number(value.toFixed(3)) : value);
  const checkClaim = (value, stated) => deepStrictEqual(JSON.parse(JSON.stringify(value, toThreeDecimals)), stated);
`;

test("the JavaScript of each page runs in Node, and gives the values that it states", () => {
  const modules = pages.map((path) => blocksOf(path, "js").join("")).filter(Boolean);
  expect(modules.join("")).toMatch(claim);
  for (const source of modules) runInNode(checker + source.replace(claim, "checkClaim($1, $2);"));
});

test("the library's page solves the files that it is given", async ({ page, cdn, open }) => {
  const [html = "", ...others] = blocksOf("docs/library.md", "html");
  expect(others).toEqual([]);
  await open(html.replace("https://cdn.example/", cdn));
  await page.waitForFunction(() => document.querySelector("input")?.onchange);
  await page.locator("input").setInputFiles(readdirSync("examples/tickers").map((name) => `examples/tickers/${name}`));
  await expect(page.locator("output")).toHaveText(/^(Bank|Energy|Food)-A, (Energy|Food)-A$/);
});
