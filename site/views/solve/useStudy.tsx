// Work that follows a solve and takes many more: a sweep, a test or a race.
import { useEffect, useRef, useState } from "preact/hooks";
import { Notice } from "../../components/Notice";
import { useRedraw } from "../../lib/useRedraw";
import type { Run } from "../../problem/run";
import { useLinkedStudy } from "../../routing/useLinkedStudy";

/** One study, under way or ended. It changes in place. */
export interface Study {
  state: "running" | "stopped" | "finished";
  error?: Error;
}

/** Performs one study at a time, and keeps the latest. */
export function useStudy<Kind extends Study>(run: Run) {
  const [latest, setLatest] = useState<Kind>();
  const stopper = useRef<AbortController | undefined>(undefined);
  const redraw = useRedraw();
  const stop = () => stopper.current?.abort();

  // A new solve gets the workers to itself.
  useEffect(() => stop, [run.recording]);

  async function perform(study: Kind, work: (signal: AbortSignal) => Promise<unknown>) {
    stop();
    const own = new AbortController();
    stopper.current = own;
    setLatest(study);
    try {
      await work(own.signal);
    } catch (error) {
      study.error = error as Error;
      own.abort();
    }
    study.state = own.signal.aborted ? "stopped" : "finished";
    redraw();
  }

  return { latest, perform, redraw, stop };
}

interface Controlled<Name> {
  /** Its names in a link. The panel's main button starts the first. */
  names: readonly [Name, ...Name[]];
  study?: Study;
  /** The panel's own settings, as they now stand. */
  settings: object;
  /** Throws if what was typed cannot be read. */
  start(name: Name): void;
  stop(): void;
}

/** Starts a panel's study from its buttons or from a link, once the panel is shown and the solve has ended. */
export function useStudyControls<Name extends string>(run: Run, shown: boolean, controlled: Controlled<Name>) {
  const { names, study, stop } = controlled;
  const [typingError, setTypingError] = useState<Error>();
  const typed = JSON.stringify(controlled.settings);
  const [begunWith] = useState(new WeakMap<Study, string>());
  if (study && !begunWith.has(study)) begunWith.set(study, typed);
  const outdated = study && !study.error && begunWith.get(study) !== typed && (
    <Notice tone="warning">
      These settings have changed since the results below. Start again to bring them up to date.
    </Notice>
  );
  function start(name: Name) {
    try {
      controlled.start(name);
      setTypingError(undefined);
    } catch (error) {
      setTypingError(error as Error);
    }
  }
  const launch = useLinkedStudy("solve", { names, ready: shown && run.result !== undefined, start, stop });
  const running = study?.state === "running";
  return {
    running,
    outdated,
    error: typingError ?? study?.error,
    launch,
    toggle: () => (running ? stop() : launch(names[0])),
  };
}
