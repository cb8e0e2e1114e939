// From the settings that name a problem's data to that data, wherever it is.
import { ReadError, read, type Summary } from "../../wasm/client/read";
import { unpackData } from "../lib/linkData";
import { parseJson } from "../lib/parse";
import type { OpenedFile } from "./build";
import { exampleOf, gridIn } from "./examples";
import { unpackMeaning } from "./file/linkedMeaning";
import { findFile } from "./file/openFiles";
import type { SourceFile } from "./file/sourceFile";
import { optionsIn } from "./link";
import type { Settings } from "./settings";
import { datasetOf } from "./typed/dataset";

/** What came of reading: a problem, or an error and whatever was understood before it. */
export interface Reading {
  /** Absent where there are no bytes to read in another way. */
  source?: SourceFile;
  file?: OpenedFile;
  summary?: Summary;
  error?: Error;
}

const longestName = 200;

/** What the problem is called wherever it is shown. A file's own name is known only once it is found. */
export function nameOf(settings: Settings, fileName?: string): string {
  const { source, name, p, kappa, seed } = settings;
  if (source === "generated") return `Synthetic problem, p = ${p}, κ = ${kappa}, seed ${seed}`;
  const own = name.trim().slice(0, longestName);
  if (source === "file") return settings.data ? own || "Shared problem" : (fileName ?? "No file yet");
  const example = exampleOf(settings)?.title;
  return own || (example ? `${example}${settings.typed ? ", edited" : ""}` : "Your problem");
}

/** Resolves with nothing for a generated problem, and for a file that is not at hand. */
export async function readingOf(settings: Settings): Promise<Reading | undefined> {
  let source: SourceFile | undefined;
  try {
    let file: OpenedFile;
    if (settings.source === "generated") return undefined;
    if (settings.source === "typed") file = await datasetOf(gridIn(settings), optionsIn(settings));
    else if (settings.data) file = await linkedFile(settings);
    else {
      const found = await (settings.sample ? sampleFile(settings.sample) : findFile(Number(settings.file)));
      if (!found) return undefined;
      source = { ...found, options: optionsIn(settings) };
      file = await (await import("./file/sourceFile")).readSource(source);
    }
    return { source, file, summary: file.summary };
  } catch (error) {
    return { source, summary: error instanceof ReadError ? error.summary : undefined, error: error as Error };
  }
}

const sampleFile = async (key: string) => (await import("./file/samples")).sampleFile(key);

async function linkedFile({ data, meaning, notes, selectedFrom }: Settings): Promise<OpenedFile> {
  const file: OpenedFile = { ...(await read(await unpackData(data))), selectedFrom };
  if (meaning) file.meaning = await unpackMeaning(meaning, file.problem);
  const sent = parseJson(notes || "[]");
  const warnings = (Array.isArray(sent) ? sent : []).map(
    (text) => `The sender’s file was read with a warning. ${text}`,
  );
  return { ...file, summary: { ...file.summary, warnings: [...file.summary.warnings, ...warnings] } };
}
