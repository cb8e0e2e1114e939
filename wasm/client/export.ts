// Files to take away. Not part of the public interface.
import { connection } from "./connection";
import { packProblem } from "./pack";
import type { Meaning } from "./sources";
import type { Problem } from "./types";

export interface ExportRequest {
  format: "csv" | "trades" | "problem" | "lp" | "start" | "scipStart" | "cplexStart";
  meaning?: Meaning;
  weights?: number[] | null;
  /** A result's `kept`, which asks for the model as the filter cut it. */
  kept?: number[][];
  /** Asks for a small objective to be multiplied by a power of ten, which the model states. */
  scaled?: boolean;
}

export async function exportFile(problem: Problem, request: ExportRequest): Promise<Blob> {
  const { sigma, factors, ...outline } = problem;
  const isTable = request.format === "csv" || request.format === "trades";
  const reply = await connection.call("export", packProblem(isTable ? outline : problem, request));
  return reply.blob as Blob;
}
