// The first script to run. It is bundled alone, and asks at once for all that the page's own scripts would find one by one.
import { compile, wasmAddress } from "../wasm/compile";

/** The bundler fills this in. */
declare const CHUNKS_BY_VIEW: Record<string, string[]>;

// This comes first, since over HTTP/1.1 it would wait behind the chunks for a connection.
/** If this fails, the worker tries for itself, and says why. */
export const compiled = compile(wasmAddress(new URL("./dashqp.wasm", import.meta.url)), { priority: "low" }).catch(
  () => undefined,
);

const named = /^#(?:v\d+\/)?(\w+)/.exec(location.hash)?.[1] ?? "landscape";
for (const href of CHUNKS_BY_VIEW[Object.hasOwn(CHUNKS_BY_VIEW, named) ? named : ""] ?? []) {
  document.head.append(Object.assign(document.createElement("link"), { rel: "modulepreload", href }));
}
