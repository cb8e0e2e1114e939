import { expect, test } from "vitest";
import { released } from "../../../release/goals";
import { bundled } from "../files";
import { runInNode } from "../node";

test("the program on the most return runs in Node", async () => {
  const main = `console.log(JSON.stringify(await compat.program(await import("dashqp"))));`;
  expect(JSON.parse(runInNode((await bundled("release/goals.ts")) + main))).toEqual(released);
});
