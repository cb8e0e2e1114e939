// The copies of opened files in this browser's storage. Every call rejects where that is forbidden or full.
import type { ReadOptions } from "../../../wasm/client/read";
import { outcomeOf, transactIn } from "../../lib/database";
import type { Part, SourceFile } from "./sourceFile";

/** Describes one copy. Its bytes are stored apart, so that a list or a correction does not touch them. */
export interface KeptFile {
  /** A record of another version is listed, so that it can be forgotten, but is not opened. */
  version: number;
  id: number;
  name: string;
  size: number;
  parts?: Part[];
  options: ReadOptions;
}

/** Several files have a version of their own, so that an older page does not read them as one. */
const versions = { single: 1, joined: 2 };
export const canOpen = ({ version }: KeptFile) => Object.values(versions).includes(version);
export const mostKept = 3;

const transact = <Value>(work: (files: IDBObjectStore, bytes: IDBObjectStore) => Promise<Value>) =>
  transactIn("dashqp", ["files", "bytes"], work);

const newestFirst = async (files: IDBObjectStore) => (await outcomeOf<KeptFile[]>(files.getAll())).reverse();

export const listKept = () => transact(newestFirst);

/** Stores a file in place of an earlier copy of it, or else of the oldest. */
export function keep({ id, name, bytes: content, parts, options }: SourceFile): Promise<void> {
  const version = parts ? versions.joined : versions.single;
  const isEarlierCopy = (old: KeptFile) => old.id === id || (old.name === name && old.size === content.length);
  return transact(async (files, bytes) => {
    const before = await newestFirst(files);
    const staying = before.filter((old) => !isEarlierCopy(old)).slice(0, mostKept - 1);
    for (const old of before) if (!staying.includes(old)) for (const store of [files, bytes]) store.delete(old.id);
    bytes.put(content, id);
    files.put({ version, id, name, size: content.length, ...(parts && { parts }), options } satisfies KeptFile, id);
  });
}

/** Does nothing to a file that has been forgotten. */
export function keepOptions({ id, options }: SourceFile): Promise<void> {
  return transact(async (files) => {
    const kept = await outcomeOf<KeptFile | undefined>(files.get(id));
    if (kept) files.put({ ...kept, options }, id);
  });
}

export function recall(id: number): Promise<SourceFile | undefined> {
  return transact(async (files, bytes) => {
    const kept = await outcomeOf<KeptFile | undefined>(files.get(id));
    if (!kept || !canOpen(kept)) return undefined;
    return {
      id,
      name: kept.name,
      parts: kept.parts,
      options: kept.options,
      bytes: await outcomeOf<Uint8Array>(bytes.get(id)),
    };
  });
}

export function forget(id: number): Promise<void> {
  return transact(async (...both) => {
    for (const store of both) store.delete(id);
  });
}
