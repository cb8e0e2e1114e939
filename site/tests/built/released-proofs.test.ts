import { expect, test } from "vitest";
import { released } from "../../../release/proofs";
import { bundled } from "../files";
import { runInNode } from "../node";

test("the program on certificates runs in Node", async () => {
  const main = `console.log(JSON.stringify(await compat.program(await import("dashqp"))));`;
  expect(JSON.parse(runInNode((await bundled("release/proofs.ts")) + main))).toEqual(released);
});
