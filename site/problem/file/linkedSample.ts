// A link can name a sample in place of holding its data, and so can bring a whole history or table.
import type { ReadOptions } from "../../../wasm/client/read";
import { samples } from "./samples";
import type { SourceFile } from "./sourceFile";

/** A sample that a link opened is not kept, so that it displaces none of the person's own files. */
export const linkedSampleId = 0;

/** The name that links have for a sample's file. */
export const sampleKeyOf = (fileName?: string) => samples.find(({ name }) => name === fileName)?.key ?? "";

export const sampleKeys = samples.map(({ key }) => key);

export async function sampleSource(key: string, options: ReadOptions): Promise<SourceFile | undefined> {
  const sample = samples.find((known) => known.key === key);
  if (!sample) return undefined;
  return { id: linkedSampleId, name: sample.name, bytes: new TextEncoder().encode(sample.text()), options };
}
