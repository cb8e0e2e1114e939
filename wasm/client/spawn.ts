// Starts the worker. In Node, wasm/node/globals.ts supplies Worker.
import { type Channel, openChannel } from "../channel";
import type { FromWorker } from "../protocol";

export function spawnWorker(receive: (message: FromWorker) => void): Channel {
  // Vite's development server moves this script to a cache, and leaves the other two files behind.
  const home = import.meta.url.replace(/\/\.vite\/deps\/.*/, "/dashqp/");
  const moved = home !== import.meta.url;
  // Bundlers find the files by the second form of each.
  const worker = moved
    ? new Worker(`${home}dashqp-worker.js`, { type: "module" })
    : new Worker(new URL("./dashqp-worker.js", import.meta.url), { type: "module" });
  const wasmUrl = moved ? new URL(`${home}dashqp.wasm`) : new URL("./dashqp.wasm", import.meta.url);
  wasmUrl.searchParams.set("v", BUILD_VERSION);
  return openChannel(worker, { wasm: wasmUrl.href, version: BUILD_VERSION }, receive);
}
