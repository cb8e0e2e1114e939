// The messages between the client and its worker.
import type { Message } from "./client/types";

/** A matrix in row-major order. */
export interface Matrix {
  rows: number;
  columns: number;
  values: Float64Array<ArrayBuffer>;
}

/** A request or a reply. What is large travels beside the JSON, as bytes. */
export interface Payload {
  json: string;
  /** A request's problem file, less its matrices. */
  problem?: string;
  matrices?: Record<string, Matrix>;
  file?: Uint8Array;
  /** A file to save. */
  blob?: Blob;
}

export interface Load {
  /** The program's address. */
  wasm: string;
  /** The program, if the sender has it already. */
  compiled?: WebAssembly.Module;
  version: string;
}

/** `relay` carries a message between a solve and a worker that helps it. */
export type ToWorker =
  | ({ type: "load" } & Load)
  | { type: "relay"; id: number; message: Uint8Array }
  | { type: "call"; id: number; name: string; request: Payload }
  | { type: "stop"; id: number };

/** What came of starting a call, or of one slice of it. It ends with a reply or an error. */
export interface Outcome {
  /** A JSON array. */
  events?: string;
  /** The call has nothing to do until it gets a relayed message. */
  idle?: boolean;
  reply?: Payload;
  error?: { field?: string; reason: string; detail?: Message };
}

export type FromWorker =
  | ({ type: "outcome"; id: number } & Outcome)
  | { type: "relay"; message: Uint8Array }
  | { type: "alive"; lock: string }
  | { type: "fatal"; reason: string };

/** The buffers that posting a payload hands over without a copy. */
export function transferables(payload: Payload | undefined): ArrayBuffer[] {
  return Object.values(payload?.matrices ?? {}).map((matrix) => matrix.values.buffer);
}
