// bundle.js builds and calls this.
import { computeOpening } from "../figures/landscape/opening";
import { connectTo } from "./localCore";

/** The first screen's picture, as JSON. */
export async function compute(wasm: Buffer): Promise<string> {
  await connectTo(wasm);
  return JSON.stringify(await computeOpening());
}
