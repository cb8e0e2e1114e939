// What the page says about the copies that it keeps.
import { TextButton } from "../../components/Button";
import { formatBytes } from "../../lib/format";
import { forgetCopy, useKeptFiles } from "./keeping";
import { canOpen, type KeptFile, mostKept } from "./keptFiles";

/** Whether the open file would outlast a reload. */
export function KeptNote({ id }: { id: number }) {
  const kept = useKeptFiles();
  if (kept.attempts[id] === "under way") return <p class="note">Keeping a copy on this device…</p>;
  const isKept = kept.files.some((file) => file.id === id);
  const lack =
    kept.attempts[id] === "refused"
      ? "This browser’s storage is full or switched off"
      : "No copy is kept but those of any pinned answers";
  return (
    <p class="note" aria-live="polite">
      {isKept ? "A copy is kept on this device. " : `${lack}, so a reload will close this file.`}
      {isKept && <TextButton onClick={() => forgetCopy(id)}>Forget it</TextButton>}
    </p>
  );
}

export function KeptList({ onOpen }: { onOpen(file: KeptFile): void }) {
  const kept = useKeptFiles();
  if (kept.files.length === 0) return null;
  return (
    <section class="stack-2" aria-label="Kept on this device">
      <h3 class="eyebrow">Kept on this device</h3>
      <ul class="kept-files">
        {kept.files.map((file) => (
          <li key={file.id}>
            {canOpen(file) ? (
              <TextButton onClick={() => onOpen(file)}>{file.name}</TextButton>
            ) : (
              <span>{file.name}</span>
            )}
            <span class="note">
              {formatBytes(file.size)} · {new Date(file.id).toLocaleDateString("en-GB", { dateStyle: "medium" })}
            </span>
            <TextButton onClick={() => forgetCopy(file.id)}>
              Forget<span class="visually-hidden"> {file.name}</span>
            </TextButton>
          </li>
        ))}
      </ul>
      <p class="note">
        This browser keeps the last {mostKept} files and your corrections to them, until you forget them. A pinned
        answer has a copy of its own.
      </p>
    </section>
  );
}
