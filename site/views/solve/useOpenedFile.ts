import { useRef, useState } from "preact/hooks";
import { read } from "../../../wasm/client/sources";
import type { OpenedFile } from "./problem";

/** Holds the file that was picked last. */
export function useOpenedFile() {
  const [file, setFile] = useState<OpenedFile>();
  const [reading, setReading] = useState<string>();
  const newest = useRef<File | undefined>(undefined);

  /** Resolves with nothing if another file was picked meanwhile. */
  async function open(picked: File): Promise<OpenedFile | undefined> {
    newest.current = picked;
    setFile(undefined);
    setReading(picked.name);
    const outcome = await readFile(picked).catch((cause: Error) => cause);
    if (newest.current !== picked) return undefined;
    setReading(undefined);
    if (outcome instanceof Error) throw new Error(`${picked.name} could not be read. ${outcome.message}`);
    setFile(outcome);
    return outcome;
  }

  return { file, reading, open };
}

async function readFile(picked: File): Promise<OpenedFile> {
  return { ...(await read(new Uint8Array(await picked.arrayBuffer()))), name: picked.name };
}
