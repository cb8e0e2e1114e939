// One solve. Not part of the public interface.
import { connection } from "./connection";
import type { Measure } from "./generated/internal";
import { packProblem, rejectUnknown } from "./pack";
import { defaultThreads } from "./threads";
import type { Problem, Result, SolveOptions } from "./types";

export type { JudgedEvent } from "./generated/internal";

/** With a measure, each event also has its standing in that quantity. */
export async function solveInMeasure(problem: Problem, options: SolveOptions, measure?: Measure): Promise<Result> {
  const calledAt = Date.now();
  const { onProgress, signal, method, timeLimit, threads, seed, start, nBest, filter, trace, ...unknown } = options;
  rejectUnknown(unknown);
  const { alpha, delta, rounds, envelope, ...unknownInFilter } = filter ?? {};
  rejectUnknown(unknownInFilter, "filter.");
  const request = packProblem(problem, {
    calledAt,
    method,
    timeLimit: timeLimit === Infinity ? Number.MAX_VALUE : timeLimit,
    threads: threads === undefined || threads === 0 ? defaultThreads(problem) : threads,
    seed,
    start,
    nBest,
    filter: { alpha, delta, rounds, envelope },
    trace,
    measure,
    progress: onProgress !== undefined,
  });
  return connection.ask("solve", request, { onEvent: onProgress, signal });
}
