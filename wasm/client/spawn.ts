// The only part of the client that knows it runs in a browser.
import type { FromWorker, ToWorker } from "../protocol";

export interface WorkerHandle {
  post(message: ToWorker, transfer?: ArrayBuffer[]): void;
  terminate(): void;
}

export function spawnWorker(receive: (message: FromWorker) => void): WorkerHandle {
  // Bundlers find the two files by these exact forms.
  const worker = new Worker(new URL("./dashqp-worker.js", import.meta.url), { type: "module" });
  const wasmUrl = new URL("./dashqp.wasm", import.meta.url);
  wasmUrl.searchParams.set("v", BUILD_VERSION);

  worker.onmessage = (event) => receive(event.data);
  worker.onmessageerror = () => receive({ type: "fatal", reason: "The solver's reply did not fit in memory." });
  worker.onerror = (event) => {
    event.preventDefault();
    const reason = event.message
      ? `The solver crashed (${event.message}). It starts afresh with the next request.`
      : "The solver's worker could not be loaded.";
    receive({ type: "fatal", reason });
  };

  const handle: WorkerHandle = {
    post: (message, transfer = []) => worker.postMessage(message, transfer),
    terminate() {
      worker.onmessage = worker.onmessageerror = worker.onerror = null;
      worker.terminate();
    },
  };
  handle.post({ type: "load", wasmUrl: wasmUrl.href, version: BUILD_VERSION });
  return handle;
}
