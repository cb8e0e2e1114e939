// Sweeps over k and over the target return. Not part of the public interface.
import { type CallOptions, connection } from "./connection";
import { packProblem } from "./pack";
import type { Figures, Meaning } from "./sources";
import type { Method, Problem, Result } from "./types";

/** Mirrors sweep.Point. */
export interface SolvedPoint extends Pick<Result, "status" | "objective" | "bound" | "gap"> {
  k: number;
  target_return?: number;
  unconstrained?: boolean;
  warnings?: string[];
  items: number[] | null;
  weights: number[] | null;
  figures: Figures;
}

/** Mirrors sweep.Range, or sweep.Targets for a frontier. */
export type SweepPlan = { sizes: { to?: number } } | { targets: { points?: number } };

export type SweepRequest = SweepPlan & {
  meaning: Meaning;
  method: Method;
  /** Seconds for each point. */
  timeLimit: number;
};

/** Sends each point as an event, and resolves with the place of the best among them, or −1. */
export async function sweep(
  problem: Problem,
  request: SweepRequest,
  options: CallOptions<SolvedPoint>,
): Promise<number> {
  return JSON.parse((await connection.call("sweep", packProblem(problem, request), options)).json);
}
