// The first script to run. It is bundled alone, and starts at once what the page's own scripts would reach one by one.
import { connection } from "../wasm/client/connection";
import { compile, wasmAddress } from "../wasm/compile";

// The bundler points the page's imports of these here, so that there is one of each.
export * from "../wasm/client/connection";
export * from "../wasm/client/errors";

/** The bundler fills this in. */
declare const CHUNKS_BY_VIEW: Record<string, string[]>;

/** If this fails, the worker tries for itself, and says why. */
const compileHere = () =>
  compile(wasmAddress(new URL("./dashqp.wasm", import.meta.url)), { priority: "low" }).catch(() => undefined);

// Waiting for the worker's script would cost a round trip, unless the site is on the device. Then it is better that
// the wasm does not pass through this busy thread. It comes before the chunks, which would take every connection.
connection.open(navigator.serviceWorker?.controller ? undefined : compileHere());

const named = /^#(?:v\d+\/)?(\w+)/.exec(location.hash)?.[1] ?? "landscape";
for (const href of CHUNKS_BY_VIEW[Object.hasOwn(CHUNKS_BY_VIEW, named) ? named : ""] ?? []) {
  document.head.append(Object.assign(document.createElement("link"), { rel: "modulepreload", href }));
}
