// The workers that help this one's solves. Core decides when to start them and what they are told.
import { type Channel, openChannel } from "../channel";
import type { FromWorker, Load, Payload } from "../protocol";

/** How long a helper waits for the next solve before it gives its memory back. */
const idleMilliseconds = 10_000;

interface Helper {
  channel: Channel;
  /** The call that it helps, and its number there. */
  assignment?: { id: number; index: number };
  idleTimer?: ReturnType<typeof setTimeout>;
}

export class WorkerPool {
  #helpers = new Set<Helper>();

  /** `deliver` hands a helper's message to its solve, or null if the helper is lost. */
  constructor(
    readonly load: Load,
    readonly deliver: (id: number, index: number, message: Uint8Array | null) => void,
  ) {}

  /** Sets a helper to work on the problem of a call. */
  startHelper(id: number, index: number, request: Payload): void {
    try {
      const helper = [...this.#helpers].find(({ assignment }) => !assignment) ?? this.#spawn();
      clearTimeout(helper.idleTimer);
      helper.channel.post({ type: "call", id, name: "help", request });
      helper.assignment = { id, index };
    } catch {
      // Workers may be forbidden here, or memory short. The solve never waits for a helper.
    }
  }

  send(id: number, index: number, message: Uint8Array): void {
    for (const { assignment, channel } of this.#helpers) {
      if (assignment?.id === id && assignment.index === index) channel.post({ type: "relay", id, message });
    }
  }

  #spawn(): Helper {
    const worker = new Worker(self.location.href, { type: "module" });
    const helper: Helper = { channel: openChannel(worker, this.load, (message) => this.#receive(helper, message)) };
    this.#helpers.add(helper);
    return helper;
  }

  #receive(helper: Helper, message: FromWorker): void {
    const { assignment } = helper;
    if (message.type === "relay") {
      if (assignment) this.deliver(assignment.id, assignment.index, message.message);
      return;
    }
    // Anything else ends its work.
    helper.assignment = undefined;
    if (assignment) this.deliver(assignment.id, assignment.index, null);
    if (message.type === "fatal") this.#terminate(helper);
    else helper.idleTimer = setTimeout(() => this.#terminate(helper), idleMilliseconds);
  }

  #terminate(helper: Helper): void {
    helper.channel.terminate();
    this.#helpers.delete(helper);
  }
}
