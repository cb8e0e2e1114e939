// What a result says of how it was made. Not part of the public interface.
import { version } from "../../package.json";
import type { Provenance, SolveOptions } from "./types";

/** The options go through JSON, which copies them and drops those that were not given. */
export function provenanceOf({ method, timeLimit, threads, seed, nBest, filter }: SolveOptions): Provenance {
  const options = {
    method,
    timeLimit: timeLimit === Infinity ? Number.MAX_VALUE : timeLimit,
    threads,
    seed,
    nBest,
    filter,
  };
  return { version, options: JSON.parse(JSON.stringify(options)) };
}
