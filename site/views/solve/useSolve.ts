import { useRef, useState } from "preact/hooks";
import { type Method, type Problem, type Result, type SolveEvent, solve } from "../../../wasm/client";
import { type Figures, type Meaning, describe as restate } from "../../../wasm/client/sources";
import { Recording } from "./progress/recording";
import type { Settings } from "./settings";

export interface SolveRequest {
  problem: Problem;
  meaning: Meaning;
  /** The form as it was when Solve was pressed. */
  settings: Settings;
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
  /** The answer and each runner-up, in a person's terms. */
  figures?: Figures;
  runnersUpFigures?: Figures[];
}

async function figuresOf({ problem, meaning }: SolveRequest, { weights, objective, runners_up = [] }: Result) {
  if (!weights || objective === null) return {};
  const others = runners_up.map((other) => {
    const spread = new Float64Array(weights.length);
    for (const [place, item] of other.items.entries()) spread[item] = other.weights[place] ?? 0;
    return restate(problem, meaning, spread, other.objective);
  });
  const [figures, ...runnersUpFigures] = await Promise.all([restate(problem, meaning, weights, objective), ...others]);
  return { figures, runnersUpFigures };
}

/** Runs one solve at a time, and renders at most once a frame however fast the events come. */
export function useSolve() {
  const [run, setRun] = useState<Run>();
  const [busy, setBusy] = useState(false);
  const stopper = useRef<AbortController | undefined>(undefined);
  const forgotten = useRef(false);

  /** Rejects if the solve fails. The run before it then stays on show. */
  async function start(prepare: () => Promise<SolveRequest>): Promise<void> {
    if (stopper.current) return;
    stopper.current = new AbortController();
    const { signal } = stopper.current;
    setBusy(true);
    forgotten.current = false;
    const show = (shown: Run | undefined) => forgotten.current || setRun(shown);
    let frame = 0;
    try {
      const request = await prepare();
      const recording = new Recording();
      const onProgress = (event: SolveEvent) => {
        recording.add(event);
        frame ||= requestAnimationFrame(() => {
          frame = 0;
          show({ ...request, recording });
        });
      };
      const { problem, method, timeLimit } = request;
      const result = await solve(problem, { method, timeLimit, signal, onProgress, trace: true });
      const figures = await figuresOf(request, result);
      recording.finish(result);
      show({ ...request, recording, result, ...figures });
    } catch (error) {
      show(run);
      throw error;
    } finally {
      cancelAnimationFrame(frame);
      stopper.current = undefined;
      setBusy(false);
    }
  }

  const stop = () => stopper.current?.abort();

  /** Stops, and takes the run off the page, when the data that it was about has gone. */
  function forget() {
    forgotten.current = true;
    stop();
    setRun(undefined);
  }

  return { run, busy, start, stop, forget };
}
