import "./proof.css";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button, TextButton } from "../../../components/Button";
import { download } from "../../../lib/download";
import { reveal } from "../../../lib/reveal";
import type { Progress, Watcher } from "./checking";
import type { Findings } from "./findings";

const fileNames = { problem: "problem.json", certificate: "proof.txt" };
const starting: Progress = { step: "Loading the checker" };
const unchecked = (headline: string, ...sentences: string[]): Findings => ({ headline, tone: "unproven", sentences });

/** The code of a check is fetched only when one is asked for. */
export type Task = (checking: typeof import("./checking"), watcher: Watcher) => Promise<Findings>;

interface Props {
  /** What is checked against what, unless that goes without saying. */
  subject?: string;
  /** It starts afresh whenever this changes, and waits while there is none. */
  task?: Task;
  onClose(): void;
}

/** One check as it goes, and then what it has established. */
export function Check({ subject, task, onClose }: Props) {
  const [state, setState] = useState<{ task?: Task; progress?: Progress; findings?: Findings }>({});
  const { progress = starting, findings } = state.task === task ? state : {};
  const stopper = useRef<AbortController | undefined>(undefined);
  useLayoutEffect(() => {
    const own = new AbortController();
    stopper.current = own;
    const show = (news: typeof state) => void (own.signal.aborted || setState({ task, ...news }));
    if (task) {
      import("./checking")
        .then((checking) => task(checking, { signal: own.signal, onProgress: (progress) => show({ progress }) }))
        .catch((error) => unchecked("Nothing was checked", `The checker could not be loaded (${error}).`))
        .then((findings) => show({ findings }));
    }
    return () => own.abort();
  }, [task]);

  const section = useRef<HTMLElement>(null);
  const [opener] = useState(document.activeElement);
  useLayoutEffect(() => reveal(section.current), []);

  function stop() {
    stopper.current?.abort();
    setState({ task, findings: unchecked("The check was stopped", "It has established nothing.") });
  }

  function close() {
    if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    onClose();
  }

  return (
    <section
      ref={section}
      class={`proof stack-2 verdict-${findings?.tone ?? "working"}`}
      aria-label={`Check of the ${subject ? "certificate" : "proof"}`}
    >
      <div role="status" class="stack-2">
        <h2>{findings?.headline ?? progress.step}</h2>
        {subject && <p class="note">{subject}</p>}
        {findings && <p>{findings.sentences.join(" ")}</p>}
      </div>
      {/* One button, which keeps the keyboard's focus when the check ends. */}
      <TextButton onClick={findings ? close : stop}>
        {findings ? "Close" : "Stop"}
        <span class="visually-hidden"> the check</span>
      </TextButton>
      {!findings && <progress class="thin-progress" aria-label="Progress of the check" value={progress.share} />}
      {!findings && <p class="note">{progress.amount}</p>}
      {findings?.details?.[0] && <p class="note">{findings.details.join(" ")}</p>}
      {findings?.files && <Files files={findings.files} />}
    </section>
  );
}

function Files({ files }: Required<Pick<Findings, "files">>) {
  const saver = (kind: keyof typeof fileNames) => (
    <Button onClick={() => download(fileNames[kind], new Blob([files[kind]], { type: "application/octet-stream" }))}>
      Save the {kind}
    </Button>
  );
  return (
    <>
      <div class="next-step-controls">
        {saver("problem")}
        {saver("certificate")}
      </div>
      <p class="note">
        Anyone can check them again, by dropping both on this page or with this command:{" "}
        <code>
          dashqp verify {fileNames.problem} {fileNames.certificate}
        </code>
      </p>
    </>
  );
}
