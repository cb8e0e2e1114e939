// What is kept on the device. The list is always read back from there, so it shows a failure to keep or to forget.

import { createStore, useStore } from "../../lib/store";
import { useRefresh } from "../../lib/useRefresh";
import { forget, type KeptFile, keep, keepOptions, listKept } from "./keptFiles";
import type { SourceFile } from "./sourceFile";

interface Keeping {
  files: KeptFile[];
  attempts: Record<number, "under way" | "refused" | "done">;
}

const keeping = createStore<Keeping>({ files: [], attempts: {} });
const refresh = async () => keeping.update({ files: await listKept().catch(() => []) });

export async function keepCopy(source: SourceFile): Promise<void> {
  const report = (state: Keeping["attempts"][number]) =>
    keeping.update({ attempts: { ...keeping.get().attempts, [source.id]: state } });
  report("under way");
  try {
    await keep(source);
    await refresh();
    report("done");
  } catch {
    report("refused");
  }
}

export const keepCorrections = (source: SourceFile) => keepOptions(source).then(refresh, refresh);
export const forgetCopy = (id: number) => forget(id).then(refresh, refresh);

export function useKeptFiles(): Keeping {
  useRefresh(refresh);
  return useStore(keeping.subscribe, keeping.get);
}
