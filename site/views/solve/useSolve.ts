import { useRef, useState } from "preact/hooks";
import { type Method, type Problem, type Result, type SolveEvent, solve } from "../../../wasm/client";
import type { Meaning } from "../../../wasm/client/sources";
import { Recording } from "./progress/recording";

export interface SolveRequest {
  problem: Problem;
  meaning: Meaning;
  /** Where the problem came from, in a few words. */
  origin: string;
  method: Method;
  timeLimit: number;
}

/** One solve, under way or ended. */
export interface Run extends SolveRequest {
  /** Grows in place, and the run is replaced as it does. */
  recording: Recording;
  result?: Result;
}

/** Runs one solve at a time, and renders at most once a frame however fast the events come. */
export function useSolve() {
  const [run, setRun] = useState<Run>();
  const [busy, setBusy] = useState(false);
  const stopper = useRef<AbortController | undefined>(undefined);

  /** Rejects if the solve fails. The run before it then stays on show. */
  async function start(prepare: () => Promise<SolveRequest>): Promise<void> {
    if (stopper.current) return;
    stopper.current = new AbortController();
    const { signal } = stopper.current;
    setBusy(true);
    let frame = 0;
    try {
      const request = await prepare();
      const recording = new Recording();
      const onProgress = (event: SolveEvent) => {
        recording.add(event);
        frame ||= requestAnimationFrame(() => {
          frame = 0;
          setRun({ ...request, recording });
        });
      };
      const { problem, method, timeLimit } = request;
      const result = await solve(problem, { method, timeLimit, signal, onProgress, trace: true });
      recording.finish(result);
      setRun({ ...request, recording, result });
    } catch (error) {
      setRun(run);
      throw error;
    } finally {
      cancelAnimationFrame(frame);
      stopper.current = undefined;
      setBusy(false);
    }
  }

  return { run, busy, start, stop: () => stopper.current?.abort() };
}
