// The worker: starts calls as they arrive, and gives long ones a slice each in turn.
import { type FromWorker, type Load, type Outcome, type Payload, type ToWorker, transferables } from "../protocol";
import { type Core, loadCore } from "./core";
import { WorkerPool } from "./pool";

let onLoad: (request: Load) => void;
/** Calls may come before the program does, and wait for it in their order. */
const loading = new Promise<Load>((resolve) => {
  onLoad = resolve;
}).then(load);
/** The requests of the unfinished calls. A helper that is started later gets a copy. */
const unfinished = new Map<number, Payload>();
/** The calls that have work to do, next in turn first. */
const ready = new Set<number>();

// A message to ourselves lets others in between slices, without setTimeout's 4 ms floor.
const wakeUp = new MessageChannel();
let wakeUpPending = false;

holdLock();

self.onmessage = ({ data: message }: MessageEvent<ToWorker>) => {
  if (message.type === "load") onLoad(message);
  if (message.type === "relay") return deliver(message.id, 0, message.message);
  withCore((core) => {
    if (message.type === "call") {
      unfinished.set(message.id, message.request);
      report(message.id, core.start(message.id, message.name, message.request));
    }
    if (message.type === "stop" && unfinished.has(message.id)) report(message.id, core.stop(message.id));
  });
};

wakeUp.port1.onmessage = () => {
  wakeUpPending = false;
  withCore((core) => {
    const [id] = ready;
    if (id !== undefined) report(id, core.step(id));
  });
};

async function load(request: Load): Promise<Core> {
  const { core, module } = await loadCore(request);
  // Helpers share the compiled program, and so start at once and at full speed.
  const pool = new WorkerPool({ ...request, compiled: module }, deliver);
  core.startHelper = (id, index) => pool.startHelper(id, index, unfinished.get(id) as Payload);
  core.send = (id, index, message) => pool.send(id, index, message);
  core.reply = (message) => post({ type: "relay", message });
  return core;
}

/** Lets the other end see if this worker is killed. Pages without HTTPS have no locks. */
function holdLock(): void {
  const lock = `dashqp-${Math.random()}`;
  navigator.locks?.request(lock, () => new Promise(() => post({ type: "alive", lock }))).catch(() => {});
}

function deliver(id: number, index: number, message: Uint8Array | null): void {
  withCore((core) => {
    if (!unfinished.has(id)) return;
    core.deliver(id, index, message);
    ready.add(id);
  });
}

function withCore(action: (core: Core) => void): void {
  loading
    .then((core) => {
      action(core);
      if (ready.size === 0 || wakeUpPending) return;
      wakeUpPending = true;
      wakeUp.port2.postMessage(null);
    })
    .catch((error) => post({ type: "fatal", reason: error instanceof Error ? error.message : String(error) }));
}

function report(id: number, outcome: Outcome): void {
  const finished = outcome.reply || outcome.error;
  ready.delete(id);
  if (finished) unfinished.delete(id);
  else if (!outcome.idle) ready.add(id);
  if (finished || outcome.events) post({ type: "outcome", id, ...outcome }, transferables(outcome.reply));
}

function post(message: FromWorker, transfer: ArrayBuffer[] = []): void {
  self.postMessage(message, { transfer });
}
