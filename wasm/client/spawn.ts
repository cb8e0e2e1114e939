// Starts the worker. In Node, wasm/node/globals.ts supplies Worker.
import { type Channel, openChannel } from "../channel";
import { wasmAddress } from "../compile";
import type { FromWorker } from "../protocol";

/** Never revoked, since the worker starts its helpers from its own address. */
let loaderUrl: string | undefined;

/** A program that is being compiled ahead of its worker. It comes to nothing if that fails. */
export type Compiling = Promise<WebAssembly.Module | undefined>;

/** One worker's script runs either program. */
export type Program = "solver" | "proofs";

export function spawnWorker(program: Program, receive: (message: FromWorker) => void, compiling?: Compiling): Channel {
  // Bundlers find the files by this form.
  const scriptUrl = atHome(new URL("./dashqp-worker.js", import.meta.url));
  const programs = {
    solver: new URL("./dashqp.wasm", import.meta.url),
    proofs: new URL("./dashqp-proofs.wasm", import.meta.url),
  };
  const load = { wasm: wasmAddress(atHome(programs[program])), version: BUILD_VERSION };
  const worker = new Worker(startingUrl(scriptUrl), { type: "module" });
  return openChannel(worker, compiling?.then((compiled) => ({ ...load, compiled })) ?? load, receive);
}

/** Vite's development server moves this script to a cache, and leaves the other files behind. */
const atHome = (file: URL) => new URL(file.href.replace("/.vite/deps/", "/dashqp/"));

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
