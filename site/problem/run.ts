// One solve of the open problem.
import type { ExplainedRule, Method, Result, SolveOptions } from "../../wasm/client";
import { type JudgedEvent, solveInMeasure } from "../../wasm/client/solve";
import { type Figures, judge, spread, type Verdict } from "../../wasm/client/sources";
import { Recording } from "../figures/search/recording";
import { parseNumber, parseOptionalNumber, parsePercent } from "../lib/parse";
import type { Stated } from "./build";
import { namesOf } from "./posed";
import { nameOf, type Reading } from "./reading";
import type { Settings } from "./settings";
import { wordsFor } from "./words";

export interface SolveRequest extends Stated {
  /** Where the problem came from, in a few words. */
  origin: string;
  method: Method;
  timeLimit: number;
  nBest: number;
  filter?: SolveOptions["filter"];
  /** The weights of an answer to search on from. */
  start?: number[];
  /** True if a press of Solve or a link began it, and not a keystroke. */
  asked?: boolean;
}

export function requestOf(stated: Stated, reading: Reading | undefined): SolveRequest {
  const { settings, file, meaning } = stated;
  const name = nameOf(settings, reading?.source?.name);
  return {
    ...stated,
    origin: file?.selectedFrom ? `Only the selected ${wordsFor(meaning).item}s of ${name}` : name,
    method: settings.method,
    timeLimit: parseNumber(settings.timeLimit, "timeLimit"),
    nBest: parseOptionalNumber(settings.nBest, "nBest") ?? 1,
    filter: settings.method === "dash" ? filterOf(settings) : undefined,
  };
}

function filterOf({ alpha, filterDelta, rounds, gradient }: Settings): SolveOptions["filter"] {
  return {
    alpha: parseOptionalNumber(alpha, "alpha"),
    delta: parsePercent(filterDelta, "filterDelta"),
    rounds: parseOptionalNumber(rounds, "rounds"),
    envelope: gradient === "envelope",
  };
}

/** One solve, under way or ended. */
export interface Run extends SolveRequest {
  /** Grows in place, and the run is replaced as it does. */
  recording: Recording;
  result?: Result;
  /** The answer came with a link, and no search has been made here. */
  isReceived?: boolean;
  verdict?: Verdict;
  /** Where the answer stands against each rule. None has been solved without. */
  rules?: ExplainedRule[] | null;
  /** The first is the measure of the answer, unrounded. */
  values?: number[];
  /** The answer in a person's terms. */
  figures?: Figures;
}

/** The result of a solve whose worker was lost, from what it had reported. */
function salvage({ problem, method, recording: { best, latest } }: Run): Pick<Run, "result" | "verdict"> | undefined {
  if (!best || !latest) return undefined;
  const { objective, bound, gap, seconds, nodes } = latest;
  const weights = spread(problem, best);
  const names = [...namesOf(problem)];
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

/** Shows the run at most once a frame however fast the events come. If the solve fails, its best answer is shown first. */
export async function perform(request: SolveRequest, signal: AbortSignal, show: (run: Run) => void): Promise<void> {
  const { problem, measure, method, timeLimit, nBest, filter, start } = request;
  const begun = { ...request, recording: new Recording() };
  let frame = 0;
  const onProgress = (event: JudgedEvent) => {
    begun.recording.add(event);
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      show({ ...begun });
    });
  };
  try {
    const options = { method, timeLimit, nBest, filter, start, signal, onProgress, trace: true };
    const result = await solveInMeasure(problem, options, measure);
    const judged = await judge(request, result);
    begun.recording.finish(result);
    show({ ...begun, result, ...judged });
  } catch (error) {
    const salvaged = (error as Error).name !== "InputError" && salvage(begun);
    if (salvaged) show({ ...begun, ...salvaged });
    throw error;
  } finally {
    cancelAnimationFrame(frame);
  }
}
