import { expect, test } from "vitest";
import { gzippedSize } from "../files";

test.each(["dashqp.wasm", "dashqp-proofs.wasm"])("the download of %s is under 2.0 MB gzipped", async (name) => {
  const size = await gzippedSize(name);
  console.log(`${name}: ${size} bytes`);
  expect(size).toBeLessThan(2_000_000);
});
