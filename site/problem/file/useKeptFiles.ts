import { useEffect, useState } from "preact/hooks";
import { forget, type KeptFile, keep, keepOptions, listKept } from "./keptFiles";
import type { SourceFile } from "./sourceFile";

const tabKey = "dashqp-open-file";

/** The file that this tab had open before a reload. Another tab may have another. */
export function tabFileId(): number | undefined {
  try {
    return Number(sessionStorage.getItem(tabKey)) || undefined;
  } catch {
    return undefined;
  }
}

export function setTabFileId(id: number | undefined): void {
  try {
    if (id === undefined) sessionStorage.removeItem(tabKey);
    else sessionStorage.setItem(tabKey, String(id));
  } catch {
    // After a reload the file is then offered, and not opened.
  }
}

export type KeptFiles = ReturnType<typeof useKeptFiles>;

/** What is kept on the device. The list is always read back from there, so it shows a failure to keep or to forget. */
export function useKeptFiles() {
  const [files, setFiles] = useState<KeptFile[]>([]);
  const [attempts, setAttempts] = useState<Record<number, "under way" | "refused" | "done">>({});
  const refresh = () => listKept().then(setFiles, () => setFiles([]));

  useEffect(() => {
    refresh();
    // Another tab may have changed the list.
    addEventListener("focus", refresh);
    return () => removeEventListener("focus", refresh);
  }, []);

  async function attempt(source: SourceFile) {
    const report = (state: (typeof attempts)[number]) => setAttempts((all) => ({ ...all, [source.id]: state }));
    report("under way");
    try {
      await keep(source);
      await refresh();
      report("done");
    } catch {
      report("refused");
    }
  }

  return {
    files,
    attempts,
    keep: attempt,
    keepOptions: (source: SourceFile) => keepOptions(source).then(refresh, refresh),
    forget: (id: number) => forget(id).then(refresh, refresh),
  };
}
