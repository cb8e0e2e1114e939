// The worker: starts calls as they arrive, and gives long ones a slice each in turn.
import { type FromWorker, type Outcome, type ToWorker, transferables } from "../protocol";
import { type Core, loadCore } from "./core";

let loading: Promise<Core>;
/** The unfinished calls, next in turn first. */
const jobs = new Set<number>();

// A message to ourselves lets others in between slices, without setTimeout's 4 ms floor.
const wakeUp = new MessageChannel();
let wakeUpPending = false;

self.onmessage = ({ data: message }: MessageEvent<ToWorker>) => {
  if (message.type === "load") loading = loadCore(message.wasmUrl, message.version);
  withCore((core) => {
    if (message.type === "call") report(message.id, core.start(message.id, message.name, message.request));
    if (message.type === "stop" && jobs.has(message.id)) report(message.id, core.stop(message.id));
  });
};

wakeUp.port1.onmessage = () => {
  wakeUpPending = false;
  withCore((core) => {
    const [id] = jobs;
    if (id !== undefined) report(id, core.step(id));
  });
};

function withCore(action: (core: Core) => void): void {
  loading
    .then((core) => {
      action(core);
      if (jobs.size === 0 || wakeUpPending) return;
      wakeUpPending = true;
      wakeUp.port2.postMessage(null);
    })
    .catch((error) => post({ type: "fatal", reason: error instanceof Error ? error.message : String(error) }));
}

function report(id: number, outcome: Outcome): void {
  const finished = outcome.reply || outcome.error;
  jobs.delete(id);
  if (!finished) jobs.add(id);
  if (finished || outcome.events) post({ type: "outcome", id, ...outcome }, transferables(outcome.reply));
}

function post(message: FromWorker, transfer: ArrayBuffer[] = []): void {
  self.postMessage(message, { transfer });
}
