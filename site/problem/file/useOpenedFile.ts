import { useRef, useState } from "preact/hooks";
import { ReadError, type ReadOptions, type Summary } from "../../../wasm/client/read";
import type { OpenedFile } from "../build";
import { recall } from "./keptFiles";
import { sampleSource } from "./linkedSample";
import { readSource, type SourceFile, sourceOf, titleOf } from "./sourceFile";
import { setTabFileId, tabFileId, useKeptFiles } from "./useKeptFiles";

/** What came of reading a file: a problem, or an error and whatever was understood before it. */
export interface Reading {
  name: string;
  source?: SourceFile;
  file?: OpenedFile;
  summary?: Summary;
  error?: Error;
}

/** Holds the file that was picked last. Each way to read one resolves with nothing if overtaken or refused. */
export function useOpenedFile() {
  const [reading, setReading] = useState<Reading>();
  /** The name of a file that is being read. */
  const [pending, setPending] = useState<string>();
  const newest = useRef(0);
  const kept = useKeptFiles();

  async function load(name: string, loading: Promise<SourceFile | undefined>): Promise<OpenedFile | undefined> {
    const turn = ++newest.current;
    setPending(name);
    const next = await readingOf(name, loading);
    if (turn !== newest.current) return undefined;
    setPending(undefined);
    setTabFileId(next?.source?.id);
    // A wrong correction can fail before the columns are known, and must not take its own control away.
    setReading((last) => (next?.error && last?.summary ? { ...next, summary: withChoices(next, last.summary) } : next));
    return next?.file;
  }

  function loadAndKeep(name: string, making: Promise<SourceFile>) {
    const loading = making.then((source) => {
      kept.keep(source);
      return source;
    });
    return load(name, loading);
  }

  function open(picked: File[], options: ReadOptions) {
    setReading(undefined);
    return loadAndKeep(titleOf(picked), sourceOf(picked, options));
  }

  /** Reads the open files with some added or removed. */
  const change = (making: Promise<SourceFile>) => loadAndKeep("the files", making);

  function reopen(id: number, options: ReadOptions) {
    setReading(undefined);
    const loading = recall(id).catch(() => undefined);
    return load(
      "the kept file",
      loading.then((source) => source && { ...source, options }),
    );
  }

  function openSample(key: string, options: ReadOptions) {
    setReading(undefined);
    return load("the sample", sampleSource(key, options));
  }

  function correct(source: SourceFile) {
    setReading((last) => last && { ...last, source });
    kept.keepOptions(source);
    return load(source.name, Promise.resolve(source));
  }

  /** Reads this tab's file as a link asks, from the kept copy if the page has been reloaded. */
  async function resume(options: ReadOptions) {
    const [source, id] = [reading?.source, tabFileId()];
    if (!source) return id === undefined || pending ? undefined : reopen(id, options);
    return JSON.stringify(source.options) === JSON.stringify(options) ? reading?.file : correct({ ...source, options });
  }

  return { reading, pending, kept, open, openSample, change, reopen, correct, resume };
}

async function readingOf(name: string, loading: Promise<SourceFile | undefined>): Promise<Reading | undefined> {
  let source: SourceFile | undefined;
  try {
    source = await loading;
    if (!source) return undefined;
    const file = { ...(await readSource(source)), name: source.name };
    return { name: source.name, source, file, summary: file.summary };
  } catch (error) {
    const summary = error instanceof ReadError ? error.summary : undefined;
    return { name: source?.name ?? name, source, summary, error: error as Error };
  }
}

function withChoices({ summary }: Reading, last: Summary): Summary {
  return summary?.preview ? summary : { ...last, warnings: [], messages: [] };
}
