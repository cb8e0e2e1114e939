// The files that this tab has opened, by id. After a reload they come from the copies on the device.
import { mostKept, recall } from "./keptFiles";
import type { SourceFile } from "./sourceFile";

const inMemory = new Map<number, SourceFile>();

export function holdFile(source: SourceFile): void {
  inMemory.delete(source.id);
  inMemory.set(source.id, source);
  for (const id of [...inMemory.keys()].slice(0, -mostKept)) inMemory.delete(id);
}

export async function findFile(id: number): Promise<SourceFile | undefined> {
  const source = id ? (inMemory.get(id) ?? (await recall(id).catch(() => undefined))) : undefined;
  if (source) holdFile(source);
  return source;
}

export const fileNameOf = (id: string) => inMemory.get(Number(id))?.name;

/** Release 37a5ab3 and earlier kept the id of a tab's file here, and not in the address. */
export function takeLegacyFileId(): string | undefined {
  const key = "dashqp-open-file";
  try {
    const id = sessionStorage.getItem(key);
    sessionStorage.removeItem(key);
    return id ?? undefined;
  } catch {
    return undefined;
  }
}
