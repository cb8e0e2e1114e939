// An answer that came with a link. The link only names its items: their weights and its value are worked out here.
import type { Result } from "../../wasm/client";
import { solveInMeasure } from "../../wasm/client/solve";
import { judge } from "../../wasm/client/sources";
import { Recording } from "../figures/search/recording";
import { namesOf } from "./posed";
import type { Run, SolveRequest } from "./run";

/** Weighing at most k items is one small QP, so this is ample. */
const checkSeconds = 5;

/** Undefined unless the items are those of an answer that meets every rule. It claims no bound and no proof. */
export async function receivedRun(request: SolveRequest, signal: AbortSignal): Promise<Run | undefined> {
  const { problem, settings } = request;
  const names = namesOf(problem);
  const items = new Set(settings.answer.split(",").map((part) => Number(part) - 1));
  if (items.size > problem.k || ![...items].every((item) => Number.isInteger(item) && item in names)) return undefined;
  const held = new Set((problem.hold ?? []).map((item) => (typeof item === "string" ? names.indexOf(item) : item)));
  const others = [...names.keys()].filter((item) => !items.has(item) && !held.has(item));
  const among = { ...problem, exclude: [...(problem.exclude ?? []), ...others] };
  const { weights, objective, seconds, method } = await solveInMeasure(among, {
    timeLimit: checkSeconds,
    threads: 1,
    signal,
  });
  if (!weights) return undefined;
  const unproven = { status: "stopped", bound: null, gap: null, nodes: 0, ruled_out: 0, threads: 1 } as const;
  const result: Result = { ...unproven, weights, objective, names: [...names], seconds, method, warnings: [] };
  const recording = new Recording();
  recording.finish(result);
  return { ...request, recording, result, isReceived: true, ...(await judge(request, result)) };
}
