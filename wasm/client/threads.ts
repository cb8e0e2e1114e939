import type { Problem } from "./types";

const mostThreads = 8;

/** A thread for each core, less one for the page if it can be spared, within a quarter of the device's memory. */
export function defaultThreads(problem: Problem): number {
  const { hardwareConcurrency: cores = 1, deviceMemory: gigabytes = 4 } = navigator as {
    hardwareConcurrency?: number;
    deviceMemory?: number;
  };
  // The problem is not validated yet.
  const rows = problem?.sigma ?? problem?.factors?.loadings;
  const bytesEach = 100e6 + 40 * (rows?.length ?? 0) * (rows?.[0]?.length ?? 0);
  return Math.max(1, Math.min(cores > 2 ? cores - 1 : cores, mostThreads, Math.floor((gigabytes * 250e6) / bytesEach)));
}
