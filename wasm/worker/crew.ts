// The workers that help this one's solves. Core decides when to hire them and what they are told.
import { type Line, openLine } from "../line";
import type { FromWorker, Load, Payload } from "../protocol";

/** How long a helper waits for the next solve before it gives its memory back. */
const idleMilliseconds = 10_000;

interface Helper {
  line: Line;
  /** The call that it helps, and its number there. */
  post?: { id: number; place: number };
  retirement?: ReturnType<typeof setTimeout>;
}

export class Crew {
  #helpers = new Set<Helper>();

  /** `deliver` hands a helper's message to its solve, or null if the helper is lost. */
  constructor(
    readonly load: Load,
    readonly deliver: (id: number, place: number, message: Uint8Array | null) => void,
  ) {}

  /** Sets a helper to work on the problem of a call. */
  hire(id: number, place: number, request: Payload): void {
    try {
      const helper = [...this.#helpers].find(({ post }) => !post) ?? this.#spawn();
      clearTimeout(helper.retirement);
      helper.line.post({ type: "call", id, name: "help", request });
      helper.post = { id, place };
    } catch {
      // Workers may be forbidden here, or memory short. The solve never waits for a helper.
    }
  }

  send(id: number, place: number, message: Uint8Array): void {
    for (const { post, line } of this.#helpers) {
      if (post?.id === id && post.place === place) line.post({ type: "mail", id, message });
    }
  }

  #spawn(): Helper {
    const worker = new Worker(self.location.href, { type: "module" });
    const helper: Helper = { line: openLine(worker, this.load, (message) => this.#receive(helper, message)) };
    this.#helpers.add(helper);
    return helper;
  }

  #receive(helper: Helper, message: FromWorker): void {
    const { post } = helper;
    if (message.type === "mail") {
      if (post) this.deliver(post.id, post.place, message.message);
      return;
    }
    // Anything else ends its work.
    helper.post = undefined;
    if (post) this.deliver(post.id, post.place, null);
    if (message.type === "fatal") this.#retire(helper);
    else helper.retirement = setTimeout(() => this.#retire(helper), idleMilliseconds);
  }

  #retire(helper: Helper): void {
    helper.line.terminate();
    this.#helpers.delete(helper);
  }
}
