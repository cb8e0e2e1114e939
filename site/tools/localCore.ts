// Runs the site's own client against the wasm in this process, for what the build computes.
import { type CallOptions, connection } from "../../wasm/client/connection";
import type { Payload } from "../../wasm/protocol";
import { loadCore } from "../../wasm/worker/core";

export async function connectTo(wasm: Buffer): Promise<void> {
  const compiled = await WebAssembly.compile(new Uint8Array(wasm));
  const { core } = await loadCore({ wasm: "dashqp.wasm", compiled, version: BUILD_VERSION });
  // There are no workers here to share a solve with.
  Object.defineProperty(globalThis, "navigator", { value: { hardwareConcurrency: 1 }, configurable: true });
  let calls = 0;
  connection.call = async <Event>(name: string, request: Payload, { onEvent }: CallOptions<Event> = {}) => {
    const id = calls++;
    for (let outcome = core.start(id, name, request); ; outcome = core.step(id)) {
      if (outcome.error) throw new Error(`The build's call of ${name} failed: ${outcome.error.reason}`);
      for (const event of JSON.parse(outcome.events || "[]")) onEvent?.(event);
      if (outcome.reply) return outcome.reply;
    }
  };
}
