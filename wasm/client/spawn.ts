// Starts the worker. In Node, wasm/node/globals.ts supplies Worker.
import { type Channel, openChannel } from "../channel";
import { wasmAddress } from "../compile";
import type { FromWorker } from "../protocol";

/** Never revoked, since the worker starts its helpers from its own address. */
let loaderUrl: string | undefined;

/** A program that is being compiled ahead of its worker. It comes to nothing if that fails. */
export type Compiling = Promise<WebAssembly.Module | undefined>;

export function spawnWorker(receive: (message: FromWorker) => void, compiling?: Compiling): Channel {
  // Vite's development server moves this script to a cache, and leaves the other two files behind.
  const home = import.meta.url.replace(/\/\.vite\/deps\/.*/, "/dashqp/");
  const moved = home !== import.meta.url;
  // Bundlers find the files by the second form of each.
  const scriptUrl = moved ? new URL(`${home}dashqp-worker.js`) : new URL("./dashqp-worker.js", import.meta.url);
  const wasmUrl = moved ? new URL(`${home}dashqp.wasm`) : new URL("./dashqp.wasm", import.meta.url);
  const load = { wasm: wasmAddress(wasmUrl), version: BUILD_VERSION };
  const worker = new Worker(startingUrl(scriptUrl), { type: "module" });
  return openChannel(worker, compiling?.then((compiled) => ({ ...load, compiled })) ?? load, receive);
}

/** A worker cannot start from another origin's script, but it can from a line of its own that imports one. */
function startingUrl(script: URL): string {
  const isForeign = script.protocol.startsWith("http") && script.origin !== globalThis.origin;
  if (!isForeign) return script.href;
  const [type, loader] = ["text/javascript", `import ${JSON.stringify(script.href)};`];
  // A sandboxed frame has no origin to share with a blob.
  if (globalThis.origin === "null") return `data:${type},${encodeURIComponent(loader)}`;
  loaderUrl ??= URL.createObjectURL(new Blob([loader], { type }));
  return loaderUrl;
}
