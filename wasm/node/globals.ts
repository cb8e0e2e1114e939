// The browser's globals that the client and the worker use, made of Node's parts.
// The bundler puts these in their index, so both run in Node unchanged.
import { readFile } from "node:fs/promises";
import { availableParallelism, totalmem } from "node:os";
import { parentPort, Worker as Thread } from "node:worker_threads";
import type { FromWorker, ToWorker } from "../protocol";

type Listener<Event> = ((event: Event) => void) | null;

const workerScript = new URL("./dashqp-node-worker.js", import.meta.url);

/** Always the solver's worker. It keeps the process alive only while a call is under way. */
export class Worker {
  onmessage: Listener<{ data: FromWorker }> = null;
  onmessageerror: Listener<void> = null;
  onerror: Listener<{ message: string; preventDefault(): void }> = null;

  // The process's own flags, such as --input-type or --inspect, are not meant for the thread.
  #thread = new Thread(workerScript, { execArgv: [] });
  #calls = new Set<number>();

  constructor() {
    const fail = (message: string) => this.onerror?.({ message, preventDefault() {} });
    this.#thread
      .on("message", (data: FromWorker) => this.#receive(data))
      .on("messageerror", () => this.onmessageerror?.())
      .on("error", (error) => fail(error.message))
      .on("exit", () => fail("its thread ended"))
      .unref();
  }

  postMessage(message: ToWorker, transfer?: ArrayBuffer[]): void {
    this.#thread.postMessage(message, transfer);
    if (message.type !== "call") return;
    this.#calls.add(message.id);
    this.#thread.ref();
  }

  terminate(): void {
    this.#thread.terminate();
  }

  #receive(data: FromWorker): void {
    if (data.type === "outcome" && (data.reply || data.error)) this.#calls.delete(data.id);
    if (this.#calls.size === 0) this.#thread.unref();
    this.onmessage?.({ data });
  }
}

export const self = {
  location: workerScript,
  set onmessage(listener: (event: { data: ToWorker }) => void) {
    parentPort?.on("message", (data) => listener({ data }));
  },
  postMessage: (message: FromWorker, { transfer }: { transfer: ArrayBuffer[] }) =>
    parentPort?.postMessage(message, transfer),
};

/** Node's own channel would run a thousand slices in a row before it let Stop in. */
export class MessageChannel {
  port1: { onmessage: Listener<void> } = { onmessage: null };
  port2 = { postMessage: () => setImmediate(() => this.port1.onmessage?.()) };
}

export const navigator = {
  hardwareConcurrency: availableParallelism(),
  deviceMemory: Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 ** 30,
};

/** Node's own cannot read files. */
export async function fetch(url: string): Promise<Response> {
  return new Response(new Uint8Array(await readFile(new URL(url))));
}
