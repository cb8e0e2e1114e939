import { useEffect, useRef } from "preact/hooks";
import { arrivalsAt } from "./address";
import { useAddress, useLinkState } from "./route";

export const studyDefaults = { study: "" };

/** A study that a link started is stopped after this long, with what it has found. */
export const mostUnaskedSeconds = 120;

interface Study<Name> {
  /** The values of `study` that are this one's. */
  names: readonly Name[];
  ready: boolean;
  start(name: Name): void;
  stop(): void;
}

/**
 * Work that takes many solves, such as a sweep. A link made after it was started starts it again, once it is ready.
 * Returns the function with which the person starts it.
 */
export function useLinkedStudy<Name extends string>(viewId: string, { names, ready, start, stop }: Study<Name>) {
  const [{ study }, update] = useLinkState(viewId, studyDefaults);
  const arrival = useAddress(() => arrivalsAt(viewId));
  /** Each link starts it once at most. */
  const startedAt = useRef<number | undefined>(undefined);
  const timer = useRef<number | undefined>(undefined);
  const due = ready ? names.find((name) => name === study) : undefined;

  useEffect(() => {
    if (!due || startedAt.current === arrival) return;
    startedAt.current = arrival;
    clearTimeout(timer.current);
    timer.current = window.setTimeout(stop, 1000 * mostUnaskedSeconds);
    start(due);
  }, [due, arrival]);

  return (name: Name) => {
    startedAt.current = arrival;
    clearTimeout(timer.current);
    update({ study: name });
    start(name);
  };
}
