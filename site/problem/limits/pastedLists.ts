// The rules that are pasted lists. A link holds each as it was typed, and core reads it.
import type { Problem } from "../../../wasm/client";
import { InputError } from "../../../wasm/client/errors";
import { type ListOptions, type ListOutcome, tryList } from "../../../wasm/client/lists";
import type { Limits, List, Meaning } from "../../../wasm/client/sources";
import type { Workbook } from "../../../wasm/client/workbook";
import { parseWeight } from "../../lib/parse";
import type { Settings } from "../settings";

export interface Items {
  names: readonly string[];
  meaning: Meaning;
  /** Its variances show whether expected returns are in the right unit. */
  inFile?: Problem;
}

export async function readAgainst(
  { names, meaning, inFile }: Items,
  content: string | Uint8Array | Workbook,
  options: ListOptions,
): Promise<ListOutcome> {
  if (typeof content === "string" && content.trim() === "") return { list: {}, text: "" };
  const problem = { sigma: inFile?.sigma, factors: inFile?.factors, names, mu: new Float64Array(names.length), k: 1 };
  return tryList({ problem, meaning }, content, options);
}

export function holdingOptions({ currentColumn, currentUnit }: Settings): ListOptions {
  return { kind: "current", column: currentColumn, unit: currentUnit };
}

export function returnOptions({ expectedReturnsColumn }: Settings): ListOptions {
  return { kind: "expected_returns", column: expectedReturnsColumn };
}

export function scoreOptions({ scoresColumn }: Settings): ListOptions {
  return { kind: "scores", column: scoresColumn };
}

/** The pasted lists as core takes them, and what a person should know of how the holdings were read. */
export async function pastedLimits(settings: Settings, items: Items): Promise<[limits: Limits, notes: string[]]> {
  const held = await readAgainst(items, settings.current, holdingOptions(settings));
  const expected = await readAgainst(items, settings.expectedReturns, returnOptions(settings));
  const scored = await readAgainst(items, settings.scores, scoreOptions(settings));
  const error = held.error ?? expected.error ?? scored.error;
  if (error) throw error;
  const { current, messages = [] } = held.list;
  const limits = {
    current,
    expected_returns: expected.list.expected_returns,
    scores: scoreLimits(settings, scored.list),
  };
  return [limits, messages.map(({ text }) => text)];
}

function scoreLimits({ minScore, maxScore }: Settings, { scores, column }: List): Limits["scores"] {
  const [min, max] = [parseWeight(minScore, "minScore"), parseWeight(maxScore, "maxScore")];
  if (min === undefined && max === undefined) return undefined;
  if (!scores) throw new InputError("scores", "paste a list with a number for each item", "missing");
  return [{ name: column || "score", values: scores, min, max }];
}

/** The holdings as they were understood. A broker's export also has account numbers and costs, which no link should carry. */
export async function bareHoldings(settings: Settings, items: Items): Promise<Partial<Settings>> {
  const { current } = (await readAgainst(items, settings.current, holdingOptions(settings))).list;
  if (!current) return {};
  const lines = (current.items ?? []).map(({ item, value }) => `"${item.replaceAll('"', '""')}",${value}`);
  const text = [`Asset,${current.unit}`, ...lines, ...(current.cash ? [`Cash balance,${current.cash}`] : [])].join(
    "\n",
  );
  return { current: text, currentColumn: "", currentUnit: "" };
}
