import { expect, test } from "vitest";
import { released } from "../../../release/typed";
import { bundled } from "../files";
import { runInNode } from "../node";

test("the program on a typed matrix runs in Node", async () => {
  const main = `console.log(JSON.stringify(await compat.program(await import("dashqp"))));`;
  expect(JSON.parse(runInNode((await bundled("release/typed.ts")) + main))).toEqual(released);
});
