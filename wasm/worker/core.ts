// Loads the Go program.
import "go-runtime";
import { oldestBrowsers } from "../browsers";
import { compile } from "../compile";
import type { Load, Outcome, Payload } from "../protocol";

/** What wasm/internal/bridge offers. Each function throws if the program has died. */
export interface Core {
  start(id: number, name: string, request: Payload): Outcome;
  step(id: number): Outcome;
  stop(id: number): Outcome;
  deliver(id: number, index: number, message: Uint8Array | null): void;
  /** The worker adds these three, for a solve to reach its helpers and for a helper to reach its solve. */
  startHelper(id: number, index: number): void;
  send(id: number, index: number, message: Uint8Array): void;
  reply(message: Uint8Array): void;
}

interface GoGlobals {
  dashqpCore: Core & { version: string };
  fs: { writeSync(descriptor: number, bytes: Uint8Array): number };
}
const goGlobals = globalThis as unknown as GoGlobals;

export async function loadCore({ wasm, compiled, version }: Load): Promise<{ core: Core; module: WebAssembly.Module }> {
  if (!hasSimd()) {
    throw new Error(
      `This browser lacks WebAssembly SIMD, which the solver needs. Use ${oldestBrowsers}, or a later one.`,
    );
  }
  // A cache may hold the wasm of an earlier release, so the second try goes past it.
  for (const cache of ["default", "reload"] as const) {
    const module = (cache === "default" && compiled) || (await compile(wasm, { cache }));
    const core = await run(module);
    if (core.version === version && BUILD_VERSION === version) return { core, module };
  }
  throw new Error("The solver's files come from different releases. Reload the page to fetch them afresh.");
}

async function run(module: WebAssembly.Module): Promise<GoGlobals["dashqpCore"]> {
  const go = new Go();
  const instance = await WebAssembly.instantiate(module, go.importObject);
  const output = recordOutput();
  go.exit = () => {
    throw new Error(explainExit(output()));
  };
  // Go's main has published dashqpCore by the time that run first waits.
  const running = go.run(instance);
  if (!goGlobals.dashqpCore) await running;
  return goGlobals.dashqpCore;
}

function hasSimd(): boolean {
  const header = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const typeThatTakesV128 = [1, 5, 1, 0x60, 1, 0x7b, 0];
  return typeof WebAssembly === "object" && WebAssembly.validate(new Uint8Array([...header, ...typeThatTakesV128]));
}

/** Keeps the start of what Go prints, which is the only account of why it died. */
function recordOutput(): () => string {
  const print = goGlobals.fs.writeSync;
  let output = "";
  goGlobals.fs.writeSync = (descriptor, bytes) => {
    if (output.length < 1000) output += new TextDecoder().decode(bytes);
    return print(descriptor, bytes);
  };
  return () => output;
}

function explainExit(output: string): string {
  if (output.includes("out of memory")) {
    return "The solver ran out of memory. Try fewer items, or the factor form in place of a dense matrix.";
  }
  return `The solver crashed (${output.trim().split("\n")[0]}). It starts afresh with the next request.`;
}
