import { useRef, useState } from "preact/hooks";
import { type Method, type Problem, type Result, type SolveEvent, solve } from "../../../wasm/client";
import type { Returns } from "../../../wasm/client/pack";
import {
  type Figures,
  type Limits,
  type Meaning,
  type Measure,
  measureOf,
  describe as restate,
} from "../../../wasm/client/sources";
import type { OpenedFile } from "./problem";
import { Recording } from "./progress/recording";
import type { Settings } from "./settings";

export interface SolveRequest {
  problem: Problem;
  meaning: Meaning;
  returns?: Returns;
  /** A table's rows, with or without a ridge. */
  observations?: Problem["observations"];
  /** Those that were applied to make the problem. */
  limits?: Limits;
  /** The file as it was read, before any rule. */
  file?: OpenedFile;
  /** What a person should know of how their holdings were read. */
  holdingNotes: string[];
  /** The form as it was when Solve was pressed. */
  settings: Settings;
  /** Where the problem came from, in a few words. */
  origin: string;
  method: Method;
  timeLimit: number;
  nBest: number;
}

/** One solve, under way or ended. */
export interface Run extends SolveRequest {
  measure: Measure;
  /** Grows in place, and the run is replaced as it does. */
  recording: Recording;
  result?: Result;
  /** The answer and each runner-up, in a person's terms. */
  figures?: Figures;
  runnersUpFigures?: Figures[];
}

function spread(problem: Problem, { items = [], weights = [] }: Pick<SolveEvent, "items" | "weights">): number[] {
  const all = Array<number>(problem.mu.length).fill(0);
  for (const [place, item] of items.entries()) all[item] = weights[place] ?? 0;
  return all;
}

/** The result of a solve whose worker was lost, from what it had reported. */
function salvage({ problem, method, recording: { best, latest } }: Run): Result | undefined {
  if (!best || !latest) return undefined;
  const { objective, bound, gap, seconds, nodes } = latest;
  const weights = spread(problem, best);
  const names = weights.map((_, item) => problem.names?.[item] ?? String(item + 1));
  const warnings = ["The solver was lost during this solve. This is the best answer that it had reported."];
  const known = { weights, objective, bound, gap, names, seconds, nodes, warnings, method };
  return { status: "stopped", ...known, threads: 1, ruled_out: 0 };
}

async function figuresOf(request: SolveRequest, { weights, objective, runners_up = [] }: Result) {
  if (!weights || objective === null) return {};
  const others = runners_up.map((other) => restate(request, spread(request.problem, other), other.objective));
  const [figures, ...runnersUpFigures] = await Promise.all([restate(request, weights, objective), ...others]);
  return { figures, runnersUpFigures };
}

/** Runs one solve at a time, and renders at most once a frame however fast the events come. */
export function useSolve() {
  const [run, setRun] = useState<Run>();
  const [busy, setBusy] = useState(false);
  const stopper = useRef<AbortController | undefined>(undefined);
  const forgotten = useRef(false);

  /** Rejects if the solve fails. Its best answer, or else the run before it, then stays on show. */
  async function start(prepare: () => Promise<SolveRequest>): Promise<void> {
    if (stopper.current) return;
    stopper.current = new AbortController();
    const { signal } = stopper.current;
    setBusy(true);
    forgotten.current = false;
    const show = (shown: Run | undefined) => {
      if (!forgotten.current) setRun(shown);
    };
    let frame = 0;
    let begun: Run | undefined;
    try {
      const prepared = await prepare();
      const request = { ...prepared, measure: await measureOf(prepared.problem, prepared.meaning) };
      const recording = new Recording();
      begun = { ...request, recording };
      const onProgress = (event: SolveEvent) => {
        recording.add(event);
        frame ||= requestAnimationFrame(() => {
          frame = 0;
          show({ ...request, recording });
        });
      };
      const { problem, method, timeLimit, nBest } = request;
      const result = await solve(problem, { method, timeLimit, nBest, signal, onProgress, trace: true });
      const figures = await figuresOf(request, result);
      recording.finish(result);
      show({ ...request, recording, result, ...figures });
    } catch (error) {
      const result = begun && (error as Error).name !== "InputError" && salvage(begun);
      show(begun && result ? { ...begun, result } : run);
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
