import { useRef, useState } from "preact/hooks";
import { ReadError, type ReadOptions, type Summary } from "../../../../wasm/client/read";
import type { OpenedFile } from "../problem";
import { bytesOf, readSource, type SourceFile } from "./sourceFile";

/** What came of reading a file: a problem, or an error and whatever was understood before it. */
export interface Reading {
  name: string;
  source?: SourceFile;
  file?: OpenedFile;
  summary?: Summary;
  error?: Error;
}

/** Holds the file that was picked last. `open` and `correct` resolve with nothing if overtaken or refused. */
export function useOpenedFile() {
  const [reading, setReading] = useState<Reading>();
  /** The name of a file that is being read. */
  const [pending, setPending] = useState<string>();
  const newest = useRef(0);

  async function load(name: string, loading: Promise<SourceFile>): Promise<OpenedFile | undefined> {
    const turn = ++newest.current;
    setPending(name);
    const next: Reading = { name };
    try {
      next.source = await loading;
      next.file = { ...(await readSource(next.source)), name };
      next.summary = next.file.summary;
    } catch (error) {
      next.error = error as Error;
      if (error instanceof ReadError) next.summary = error.summary;
    }
    if (turn !== newest.current) return undefined;
    setPending(undefined);
    // A wrong correction can fail before the columns are known, and must not take its own control away.
    setReading((last) => (next.error && last?.summary ? { ...next, summary: withChoices(next, last.summary) } : next));
    return next.file;
  }

  function open(picked: File, options: ReadOptions) {
    const { name } = picked;
    setReading(undefined);
    return load(
      name,
      bytesOf(picked).then((bytes) => ({ name, bytes, options })),
    );
  }

  function correct(source: SourceFile) {
    setReading((last) => last && { ...last, source });
    return load(source.name, Promise.resolve(source));
  }

  return { reading, pending, open, correct };
}

function withChoices({ summary }: Reading, last: Summary): Summary {
  return summary?.preview ? summary : { ...last, warnings: [] };
}
