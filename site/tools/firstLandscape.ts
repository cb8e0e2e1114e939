// Runs the site's own client against the wasm in this process. bundle.js builds and calls it.
import { connection } from "../../wasm/client/connection";
import { loadCore } from "../../wasm/worker/core";
import { computeOpening } from "../views/landscape/opening";

/** The first screen's picture, as JSON. */
export async function firstLandscape(wasm: Buffer): Promise<string> {
  const { core } = await loadCore(await WebAssembly.compile(new Uint8Array(wasm)), BUILD_VERSION);
  connection.call = async (name, request) => {
    for (let outcome = core.start(0, name, request); ; outcome = core.step(0)) {
      if (outcome.error) throw new Error(`The first landscape failed: ${outcome.error.reason}`);
      if (outcome.reply) return outcome.reply;
    }
  };
  return JSON.stringify(await computeOpening());
}
