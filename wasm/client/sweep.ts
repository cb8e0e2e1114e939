// Sweeps over k and over the target return. Not part of the public interface.
import { type CallOptions, connection } from "./connection";
import { packProblem, type Returns, withReturns } from "./pack";
import type { Figures, Meaning, Measure } from "./sources";
import type { Message, Method, Problem, Result } from "./types";

/** Mirrors sweep.Point. */
export interface SolvedPoint extends Pick<Result, "status" | "objective" | "bound" | "gap"> {
  k: number;
  target_return?: number;
  unconstrained?: boolean;
  warnings?: string[];
  messages?: Message[];
  items: number[] | null;
  weights: number[] | null;
  figures: Figures;
  measure: Measure;
}

/** Mirrors sweep.Range, or sweep.Targets for a frontier. */
export type SweepPlan = { sizes: { to?: number } } | { targets: { points?: number } };

export type SweepRequest = SweepPlan & {
  meaning: Meaning;
  returns?: Returns;
  method: Method;
  /** Seconds for each point. */
  timeLimit: number;
};

/** Sends each point as an event, and resolves with the place of the best among them, or −1. */
export async function sweep(
  problem: Problem,
  { returns, ...args }: SweepRequest,
  options: CallOptions<SolvedPoint>,
): Promise<number> {
  const request = withReturns(packProblem(problem, args), returns);
  return JSON.parse((await connection.call("sweep", request, options)).json);
}
