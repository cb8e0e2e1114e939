// The test's settings: as typed, as a link keeps them, and as core takes them.
import type { BacktestPlan } from "../../../../wasm/client/backtest";
import { formatNumber } from "../../../lib/format";
import { parseNumber, parseOptionalNumber } from "../../../lib/parse";

/** An empty window or step suits the history. */
export const testDefaults = { "test-window": "", "test-every": "", "test-seconds": "1" };
export type TestSettings = typeof testDefaults;

export interface TimedPlan extends BacktestPlan {
  timeLimit: number;
}

/** By core's name for each setting. */
export const planLabels = { window: "Returns to fit on", every: "Rebalance every", timeLimit: "Seconds for each" };

const [windowYears, leastUsualWindow] = [2, 60];
const [rebalancesPerYear, mostUsualRebalances] = [4, 40];
/** For a history whose frequency is not known. */
const undatedRebalances = 12;

/** Two years and at least 60 returns, but at most half of the history. */
export function usualWindow(periods: number, perYear = periods): number {
  return Math.max(2, Math.min(Math.max(leastUsualWindow, Math.round(windowYears * perYear)), Math.floor(periods / 2)));
}

/** A quarter of a year, or as many quarters as keep the test short. */
export function usualStep(tested: number, perYear?: number): number {
  if (!perYear) return Math.max(1, Math.ceil(tested / undatedRebalances));
  const quarter = Math.max(1, Math.round(perYear / rebalancesPerYear));
  return quarter * Math.max(1, Math.ceil(tested / mostUsualRebalances / quarter));
}

export function typedPlan(settings: TestSettings, periods: number, perYear?: number): TimedPlan {
  const window = parseOptionalNumber(settings["test-window"], "window") ?? usualWindow(periods, perYear);
  const every = parseOptionalNumber(settings["test-every"], "every") ?? usualStep(periods - window, perYear);
  return { window, every, timeLimit: parseNumber(settings["test-seconds"], "timeLimit") };
}

/** Such as "104 (2 years)". */
export function spanText(periods: number, perYear?: number): string {
  if (!perYear) return String(periods);
  const [count, unit] = periods < perYear ? [(12 * periods) / perYear, "month"] : [periods / perYear, "year"];
  const amount = formatNumber(count, 2);
  return `${periods} (${amount} ${unit}${amount === "1" ? "" : "s"})`;
}
