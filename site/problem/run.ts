import { useRef, useState } from "preact/hooks";
import type { Method, Problem, Result } from "../../wasm/client";
import type { Returns } from "../../wasm/client/pack";
import { type JudgedEvent, solveInMeasure } from "../../wasm/client/solve";
import {
  type Figures,
  judge,
  type Limits,
  type Meaning,
  type Measure,
  measureOf,
  spread,
  type Verdict,
} from "../../wasm/client/sources";
import { Recording } from "../figures/search/recording";
import type { OpenedFile } from "./build";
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
  verdict?: Verdict;
  /** The measure of the answer, and then of each runner-up. */
  values?: number[];
  /** The answer and each runner-up, in a person's terms. */
  figures?: Figures;
  runnersUpFigures?: Figures[];
}

/** The result of a solve whose worker was lost, from what it had reported. */
function salvage({ problem, method, recording: { best, latest } }: Run): Pick<Run, "result" | "verdict"> | undefined {
  if (!best || !latest) return undefined;
  const { objective, bound, gap, seconds, nodes } = latest;
  const weights = spread(problem, best);
  const names = weights.map((_, item) => problem.names?.[item] ?? String(item + 1));
  const warnings = ["The solver was lost during this solve. This is the best answer that it had reported."];
  const known = { weights, objective, bound, gap, names, seconds, nodes, warnings, method };
  const verdict = {
    code: "stopped" as const,
    standing: latest.standing,
    size: Math.min(problem.k, names.length),
    kept: 0,
  };
  return { result: { status: "stopped", ...known, threads: 1, ruled_out: 0 }, verdict };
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
      const onProgress = (event: JudgedEvent) => {
        recording.add(event);
        frame ||= requestAnimationFrame(() => {
          frame = 0;
          show({ ...request, recording });
        });
      };
      const { problem, method, timeLimit, nBest } = request;
      const result = await solveInMeasure(
        problem,
        { method, timeLimit, nBest, signal, onProgress, trace: true },
        request.measure,
      );
      const judged = await judge(request, result);
      recording.finish(result);
      show({ ...request, recording, result, ...judged });
    } catch (error) {
      const salvaged = begun && (error as Error).name !== "InputError" && salvage(begun);
      show(begun && salvaged ? { ...begun, ...salvaged } : run);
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
