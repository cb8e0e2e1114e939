// The public interface: dist/dashqp.js.
import { connection } from "./connection";
import { packProblem, rejectUnknown } from "./pack";
import { defaultThreads } from "./threads";
import type { EvaluateOptions, Evaluation, Problem, Result, SolveOptions } from "./types";

export type * from "./types";

/**
 * Picks the best k items in a worker. Bad input rejects with an {@link InputError}.
 * An aborted solve resolves with the best answer so far, as `stopped`.
 */
export async function solve(problem: Problem, options: SolveOptions = {}): Promise<Result> {
  const calledAt = Date.now();
  const { onProgress, signal, method, timeLimit, threads, seed, start, nBest, filter, trace, ...unknown } = options;
  rejectUnknown(unknown);
  const { alpha, envelope, ...unknownInFilter } = filter ?? {};
  rejectUnknown(unknownInFilter, "filter.");
  const request = packProblem(problem, {
    calledAt,
    method,
    timeLimit: timeLimit === Infinity ? Number.MAX_VALUE : timeLimit,
    threads: threads === undefined || threads === 0 ? defaultThreads(problem) : threads,
    seed,
    start,
    nBest,
    filter: { alpha, envelope },
    trace,
    progress: onProgress !== undefined,
  });
  return JSON.parse((await connection.call("solve", request, { onEvent: onProgress, signal })).json);
}

/** Computes the relaxed value function f*(t), box included, and its gradient. */
export async function evaluate(problem: Problem, options: EvaluateOptions): Promise<Evaluation> {
  const { t, delta, ...unknown } = { ...options };
  rejectUnknown(unknown);
  return JSON.parse((await connection.call("evaluate", packProblem(problem, { t, delta }))).json);
}
