import type { Result } from "../../../wasm/client";

/** The items of the answer, largest weight first. */
export function chosenItems(result: Result | undefined): number[] {
  const weights = result?.weights ?? [];
  return [...weights.keys()]
    .filter((item) => weights[item] !== 0)
    .sort((a, b) => (weights[b] ?? 0) - (weights[a] ?? 0));
}

/** The items of the answer that the filter had dropped. */
export function droppedPicks(result: Result | undefined): number[] {
  const kept = result?.kept?.at(-1);
  if (!kept) return [];
  const survivors = new Set(kept);
  return chosenItems(result).filter((item) => !survivors.has(item));
}
