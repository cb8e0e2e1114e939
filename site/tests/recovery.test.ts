import type { JSHandle } from "@playwright/test";
import type { Payload } from "../../wasm/protocol";
import { expect, type Library, test } from "./fixtures";
import { hardProblem, smallProblem } from "./problems";

/** The status of a solve, or the message that it rejected with. */
function attempt(library: JSHandle<Library>, problem: Parameters<Library["solve"]>[0] = smallProblem) {
  return library.evaluate(
    ({ solve }, problem) =>
      solve(problem, { timeLimit: 50 }).then(
        (result): string => result.status,
        (error: Error) => error.message,
      ),
    problem,
  );
}

test("a crash settles every pending call, and the next call works", async ({ page, library }) => {
  const pending = [attempt(library, hardProblem()), attempt(library, hardProblem())];
  // Calls start in order, so the two above are under way once this is answered.
  expect(await attempt(library)).toBe("optimal");
  await page.workers()[0]?.evaluate(() => {
    setTimeout(() => {
      throw new Error("planted fault");
    });
  });
  for (const message of await Promise.all(pending)) expect(message).toMatch(/crashed.*planted fault/);
  expect(await attempt(library)).toBe("optimal");
});

test("running out of memory says so, and the next call works", async ({ page, library }) => {
  expect(await attempt(library)).toBe("optimal");
  // Makes the next matrix claim all of the 4 GB that wasm can address.
  await page.workers()[0]?.evaluate(() => {
    const core = Reflect.get(globalThis, "dashqpCore");
    const start = core.start;
    core.start = (id: number, name: string, request: Payload) =>
      start(id, name, { ...request, matrices: { sigma: { ...request.matrices?.sigma, columns: 178_950_000 } } });
  });
  expect(await attempt(library)).toContain("ran out of memory");
  expect(await attempt(library)).toBe("optimal");
});

test("a failed download is explained and tried again", async ({ context, library }) => {
  await context.route("**/dashqp.wasm*", (route) => route.fulfill({ status: 503 }), { times: 1 });
  expect(await attempt(library)).toMatch(/could not be loaded.*503/);
  expect(await attempt(library)).toBe("optimal");
});

test("wasm with the wrong media type still loads", async ({ context, library }) => {
  await context.route("**/dashqp.wasm*", async (route) =>
    route.fulfill({ body: await (await route.fetch()).body(), contentType: "application/octet-stream" }),
  );
  expect(await attempt(library)).toBe("optimal");
});

test("a worker from another release is refused", async ({ context, request, library }) => {
  const version = (await (await request.get("version.txt")).text()).trim();
  const worker = await (await request.get("dashqp-worker.js")).text();
  const body = worker.replaceAll(version, "older");
  await context.route("**/dashqp-worker.js", (route) => route.fulfill({ body, contentType: "text/javascript" }));
  expect(await attempt(library)).toContain("different releases");
});

test("a browser without SIMD is told what it needs", async ({ context, request, library }) => {
  const body = `WebAssembly.validate = () => false;${await (await request.get("dashqp-worker.js")).text()}`;
  await context.route("**/dashqp-worker.js", (route) => route.fulfill({ body, contentType: "text/javascript" }));
  expect(await attempt(library)).toContain("lacks WebAssembly SIMD");
});

test("a worker that is killed without a word settles its calls", async ({ page, library }) => {
  const pending = attempt(library, hardProblem());
  expect(await attempt(library)).toBe("optimal");
  await page.workers()[0]?.evaluate(() => void setTimeout(() => self.close()));
  expect(await pending).toContain("was shut down");
  expect(await attempt(library)).toBe("optimal");
});

test("a cached wasm from another release is fetched afresh", async ({ context, request, library }) => {
  const version = (await (await request.get("version.txt")).text()).trim();
  const wasm = (await (await request.get("dashqp.wasm")).body()).toString("latin1");
  const body = Buffer.from(wasm.replaceAll(version, "1".repeat(version.length)), "latin1");
  await context.route("**/dashqp.wasm*", (route) => route.fulfill({ body }), { times: 1 });
  expect(await attempt(library)).toBe("optimal");
});
