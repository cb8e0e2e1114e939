// Starts the worker. In Node, wasm/node/globals.ts supplies Worker.
import { type Line, openLine } from "../line";
import type { FromWorker } from "../protocol";

export function spawnWorker(receive: (message: FromWorker) => void): Line {
  // Bundlers find the two files by these exact forms.
  const worker = new Worker(new URL("./dashqp-worker.js", import.meta.url), { type: "module" });
  const wasmUrl = new URL("./dashqp.wasm", import.meta.url);
  wasmUrl.searchParams.set("v", BUILD_VERSION);
  return openLine(worker, { wasm: wasmUrl.href, version: BUILD_VERSION }, receive);
}
