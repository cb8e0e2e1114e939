import { readFileSync } from "node:fs";
import { h } from "preact";
import { renderToString } from "preact-render-to-string";
import { expect, test } from "vitest";
import { license, version } from "../../../package.json";
import { Citation } from "../../shell/Citation";

const file = readFileSync("CITATION.cff", "utf8");
const valuesOf = (key: string) =>
  Array.from(file.matchAll(RegExp(`^[ -]*${key}: "?(.*?)"?$`, "gm")), ([, value]) => value);

test("CITATION.cff has the package's version and licence, and the licence's holder", () => {
  expect(valuesOf("version")).toEqual([version]);
  expect(valuesOf("license")).toEqual([license]);
  expect(valuesOf("name")).toEqual([readFileSync("LICENSE", "utf8").match(/Copyright \(c\) \d+ (.*)/)?.[1]]);
});

test("the footer gives the same two references", () => {
  const footer = renderToString(h(Citation, {}));
  expect(valuesOf("title")).toHaveLength(2);
  for (const value of ["title", "name", "family-names", "version"].flatMap(valuesOf)) expect(footer).toContain(value);
});
