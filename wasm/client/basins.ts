import { connection } from "./connection";
import { packProblem, rejectUnknown } from "./pack";
import type { BarrierTree, BasinsOptions, Problem } from "./types";

/**
 * Tries every choice of exactly k items, and finds the local minima and the barriers between them.
 * A part of the choices makes no tree, so an aborted call rejects with the signal's reason.
 */
export async function basins(problem: Problem, options: BasinsOptions = {}): Promise<BarrierTree> {
  const { around, onProgress, signal, ...unknown } = { ...options };
  rejectUnknown(unknown);
  const onEvent = ([done, total]: [number, number]) => onProgress?.({ done, total });
  try {
    signal?.throwIfAborted();
    return await connection.ask("basins", packProblem(problem, { around }), { signal, onEvent });
  } catch (error) {
    throw signal?.aborted ? signal.reason : error;
  }
}
