import type { Channel } from "../channel";
import { type FromWorker, type Payload, transferables } from "../protocol";
import { InputError } from "./errors";
import { type Compiling, type Program, spawnWorker } from "./spawn";

export interface CallOptions<Event> {
  onEvent?: (event: Event) => void;
  /** Asks a long call to end early. It still replies. */
  signal?: AbortSignal;
}

interface PendingCall {
  resolve(reply: Payload): void;
  reject(error: unknown): void;
  onEvent?(event: unknown): void;
}

/** Calls into one worker, which starts on first use and is replaced after a crash. */
export class Connection {
  #worker: Channel | undefined;
  #pending = new Map<number, PendingCall>();
  #nextId = 0;

  constructor(readonly program: Program = "solver") {}

  /** Starts the worker, unless it runs already. */
  open(compiling?: Compiling): Channel {
    this.#worker ??= spawnWorker(this.program, (message) => this.#receive(message), compiling);
    return this.#worker;
  }

  /** Runs a call of the table in its program's main.go. The request's matrices are given away. */
  async call<Event>(name: string, request: Payload, { onEvent, signal }: CallOptions<Event> = {}): Promise<Payload> {
    const id = this.#nextId++;
    const stop = () => this.#worker?.post({ type: "stop", id });
    signal?.addEventListener("abort", stop);
    try {
      return await new Promise((resolve, reject) => {
        this.#pending.set(id, { resolve, reject, onEvent });
        this.open().post({ type: "call", id, name, request }, transferables(request));
        if (signal?.aborted) stop();
      });
    } finally {
      this.#pending.delete(id);
      signal?.removeEventListener("abort", stop);
    }
  }

  /** A call whose reply is JSON alone. */
  async ask<Reply, Event = never>(name: string, request: Payload, options?: CallOptions<Event>): Promise<Reply> {
    return JSON.parse((await this.call(name, request, options)).json);
  }

  /** Ends the worker and frees its memory. A pending call gets no reply. */
  close(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  #receive(message: FromWorker): void {
    if (message.type === "fatal") {
      this.close();
      for (const call of this.#pending.values()) call.reject(new Error(message.reason));
      return;
    }
    if (message.type !== "outcome") return;
    const { id, events, reply, error } = message;
    const call = this.#pending.get(id);
    if (!call) return;
    try {
      if (events && call.onEvent) for (const event of JSON.parse(events)) call.onEvent(event);
    } catch (listenerError) {
      this.#worker?.post({ type: "stop", id });
      call.reject(listenerError);
    }
    if (error)
      call.reject(error.field ? new InputError(error.field, error.reason, error.detail) : new Error(error.reason));
    else if (reply) call.resolve(reply);
  }
}

/** The connection that the library and the site share. */
export const connection = new Connection();
