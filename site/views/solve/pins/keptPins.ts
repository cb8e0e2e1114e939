// The pinned answers in this browser's storage. Every call rejects where that is forbidden or full.
// They have a database of their own, so that older pages still open theirs and never drop a pinned file.
import { outcomeOf, transactIn } from "../../../lib/database";
import type { SourceFile } from "../../../problem/file/sourceFile";
import type { Settings } from "../../../problem/settings";
import type { Digest } from "./digest";

export const pinVersion = 1;

export interface Pin {
  /** A record of another version is left as it is, and is not shown. */
  version: number;
  /** When it was pinned, in milliseconds since 1970. */
  id: number;
  name: string;
  settings: Settings;
  /** Pins of one file share its bytes, which are stored under `key`. */
  file?: Pick<SourceFile, "name" | "parts"> & { key: string };
  digest: Digest;
}

const transact = <Value>(work: (pins: IDBObjectStore, bytes: IDBObjectStore) => Promise<Value>) =>
  transactIn("dashqp-pins", ["pins", "bytes"], work);

export const listPins = () => transact((pins) => outcomeOf<Pin[]>(pins.getAll()));

export const recallBytes = (key: string) => transact((_, bytes) => outcomeOf<Uint8Array | undefined>(bytes.get(key)));

export function keepPin(pin: Pin, content: Uint8Array | undefined): Promise<void> {
  return transact(async (pins, bytes) => {
    if (pin.file && content && (await outcomeOf(bytes.count(pin.file.key))) === 0) bytes.put(content, pin.file.key);
    pins.put(pin, pin.id);
  });
}

/** The file goes with the last of its pins. */
export function forgetPin({ id, file }: Pin): Promise<void> {
  return transact(async (pins, bytes) => {
    pins.delete(id);
    const others = await outcomeOf<Pin[]>(pins.getAll());
    if (file && !others.some((other) => other.file?.key === file.key)) bytes.delete(file.key);
  });
}
