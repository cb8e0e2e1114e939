// What a person can ask of their data.
import type { Summary } from "../../../wasm/client/read";
import type { Meaning } from "../../../wasm/client/sources";
import type { Settings } from "../settings";

export const goalNames = {
  tradeoff: "Risk less return",
  risk: "Least risk",
  sharpe: "Best Sharpe ratio",
  target: "A target return",
  return: "Most return",
  track: "Track an index",
  predict: "Predict a column",
};

export type Goal = keyof typeof goalNames;

/** The goal in force. A column to predict or to track is part of how the file is read, and so comes first. */
export function goalOf({ goal, targetReturn, maxVolatility }: Settings, meaning: Meaning, summary?: Summary): Goal {
  if (meaning.regression || summary?.format === "table" || summary?.format === "regression") return "predict";
  // The most return is the one other goal that an index can serve.
  if (goal === "" ? maxVolatility !== "" || meaning.goal?.kind === "most-return" : goal === "return") return "return";
  if (meaning.benchmark) return "track";
  if (Object.hasOwn(goalNames, goal)) return goal as Goal;
  if (targetReturn !== "") return "target";
  return meaning.plain && meaning.goal?.kind === "mean-variance" ? "tradeoff" : "risk";
}

/** The goals that this data can serve. A generated problem and a problem file state their own objective. */
export function goalsFor(settings: Settings, meaning: Meaning, summary?: Summary): Goal[] {
  if (
    settings.source === "generated" ||
    !(summary?.preview || meaning.means || meaning.estimator || meaning.regression)
  ) {
    return [];
  }
  const current = goalOf(settings, meaning, summary);
  // A table that was first read as a history can go back to being one.
  const wasHistory =
    current === "predict" && settings.source === "file" && settings.goal !== "" && summary !== undefined;
  const hasFixedIndex = !summary || summary.layout === "orlib-indtrack";
  if (current === "predict" && !wasHistory) return [current];
  if (meaning.benchmark && hasFixedIndex) return ["return", "track"];
  const isHistory = wasHistory || summary?.format === "history";
  const offered: Record<Goal, boolean> = {
    tradeoff: settings.source === "typed" || Boolean(meaning.plain && meaning.means),
    risk: true,
    sharpe: true,
    return: true,
    target: true,
    track: isHistory,
    predict: isHistory && !summary?.first_date,
  };
  return (Object.keys(offered) as Goal[]).filter((goal) => offered[goal] || goal === current);
}

/** The reading option that names the column of each goal that has one. */
export const goalColumns = { track: "benchmark", predict: "target" } as const;
