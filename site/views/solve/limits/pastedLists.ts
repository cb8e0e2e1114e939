// The rules that are pasted lists. A link holds each as it was typed, and core reads it.
import type { Holdings, Limits, List, Meaning } from "../../../../wasm/client/sources";
import { readList } from "../../../../wasm/client/sources";
import type { Settings } from "../settings";

const kinds = { current: "current", expectedReturns: "expected_returns" } as const;
export type PastedKey = keyof typeof kinds;

export interface Items {
  names: readonly string[];
  meaning: Meaning;
}

/** Reads a list against the items' names, which is all of a problem that it needs. */
export function readAgainst({ names, meaning }: Items, kind: Parameters<typeof readList>[1], text: string, unit = "") {
  const problem = { names, mu: new Float64Array(names.length), k: 1 };
  return readList({ problem, meaning }, kind, text, (unit || undefined) as Holdings["unit"] | undefined);
}

export async function readPasted(settings: Settings, key: PastedKey, items: Items): Promise<List> {
  if (settings[key].trim() === "") return {};
  return readAgainst(items, kinds[key], settings[key], key === "current" ? settings.currentUnit : "");
}

/** The pasted lists as core takes them, and what a person should know of how the holdings were read. */
export async function pastedLimits(settings: Settings, items: Items): Promise<[limits: Limits, notes: string[]]> {
  const { current, messages = [] } = await readPasted(settings, "current", items);
  const { expected_returns } = await readPasted(settings, "expectedReturns", items);
  return [{ current, expected_returns }, messages.map(({ text }) => text)];
}
