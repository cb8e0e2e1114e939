import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { samples } from "../../problem/file/samples";
import { exampleFiles } from "../../tools/examples";

test("the example files are what ./build.sh generate writes", () => {
  for (const [path, text] of exampleFiles()) expect(readFileSync(path, "utf8") === text, path).toBe(true);
});

test("the samples hold the first release's data", () => {
  const digests = samples.map(({ name, text }) => [name, createHash("sha256").update(`${text()}\n`).digest("hex")]);
  expect(Object.fromEntries(digests)).toMatchObject({
    "synthetic-prices.csv": "12bc779161e8bb931181d7a9b69c6df8b5797c46beeb49249550ea5eb2275c36",
    "synthetic-index.csv": "70c5cf5e3210a97a5a44c0ac1c6ad7372a15017c595b350d11ca7c57db99cab8",
    "synthetic-houses.csv": "54792af3ecc1dfb81c6344aa9fa4ab53c3065c2120e1b841d74b9b00659e2254",
  });
});
