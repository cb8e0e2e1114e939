// The channel to a worker, from the page or from the worker that it helps.
import type { FromWorker, Load, ToWorker } from "./protocol";

export interface Channel {
  post(message: ToWorker, transfer?: ArrayBuffer[]): void;
  terminate(): void;
}

/** Has a new worker load the solver. However it ends, `receive` hears of that as `fatal`. */
export function openChannel(
  worker: Worker,
  load: Load | Promise<Load>,
  receive: (message: FromWorker) => void,
): Channel {
  const watching = new AbortController();
  const fail = (reason: string) => watching.signal.aborted || receive({ type: "fatal", reason });

  worker.onmessage = ({ data: message }: MessageEvent<FromWorker>) => {
    if (message.type !== "alive") return receive(message);
    // A worker that is killed fires no event, but it does give up its lock.
    navigator.locks
      .request(message.lock, { signal: watching.signal }, () =>
        fail("The solver's worker was shut down, perhaps to save memory. It starts afresh with the next request."),
      )
      .catch(() => {});
  };
  worker.onmessageerror = () => fail("The solver's reply did not fit in memory.");
  worker.onerror = (event) => {
    event.preventDefault();
    fail(
      event.message
        ? `The solver crashed (${event.message}). It starts afresh with the next request.`
        : "The solver's worker could not be loaded.",
    );
  };

  Promise.resolve(load)
    .then((known) => worker.postMessage({ type: "load", ...known } satisfies ToWorker))
    .catch((error) => fail(`The solver could not be handed to its worker (${error}).`));
  return {
    post: (message, transfer = []) => worker.postMessage(message, transfer),
    terminate() {
      watching.abort();
      worker.onmessage = worker.onmessageerror = worker.onerror = null;
      worker.terminate();
    },
  };
}
