// The open problem as text: where its data is, its goal and rules, and how to solve it. A link holds the same keys.
import type { Method } from "../../wasm/client";
import type { labelsFor } from "../lib/labels";

/** Where the numbers come from. */
const dataDefaults = {
  p: "100",
  factors: "",
  kappa: "1000",
  seed: "1",
  /** The id of an opened file. It means something only on this device. */
  file: "",
  sample: "",
  /** The corrections to how a file is read, as JSON. */
  read: "",
  /** A packed problem file, its meaning, and the size of the problem that its items were selected from. */
  data: "",
  meaning: "",
  selectedFrom: "",
  /** The warnings with which the sender's file was read, as JSON. */
  notes: "",
  /** An example, and the grid that takes its place once it is edited. */
  preset: "",
  terms: "",
  typed: "",
};

/** The goal, and the rules beyond k and the common bounds. Each is empty unless it is asked for. */
export const noExtraLimits = {
  /** Empty is the goal that the other settings imply. */
  goal: "",
  /** This, `maxVolatility` and `riskFree` are in per cent. */
  targetReturn: "",
  maxVolatility: "",
  riskFree: "",
  returnWeight: "",
  minBuy: "",
  /** These six are lists, which limits/lists.ts reads. */
  hold: "",
  exclude: "",
  bounds: "",
  groups: "",
  linear: "",
  lift: "",
  budget: "",
  fewest: "",
  mostPerGroup: "",
  maxGross: "",
  /** This, `expectedReturns` and `scores` are lists as they were pasted. */
  current: "",
  currentColumn: "",
  currentUnit: "",
  maxTurnover: "",
  tradeCost: "",
  money: "",
  expectedReturns: "",
  expectedReturnsColumn: "",
  scores: "",
  scoresColumn: "",
  minScore: "",
  maxScore: "",
  ridge: "",
  mostDummies: "",
  /** How many of the best answers to prove. */
  nBest: "",
};

/** How to solve. These alone outlast a change of problem. */
const methodDefaults = {
  method: "auto" as Method,
  timeLimit: "10",
  alpha: "",
  filterDelta: "",
  rounds: "",
  gradient: "",
};

export type Source = "typed" | "file" | "generated";

/** Links leave these out, so they can never change. Numbers stay as they were typed. */
export const defaults = {
  source: "generated" as Source,
  ...dataDefaults,
  name: "",
  k: "10",
  /** Empty is no bound, unless the file has one for each item. */
  lower: "-0.3",
  upper: "1",
  ...noExtraLimits,
  ...methodDefaults,
  /** "1" once these very settings have been solved, so that a link solves them too. */
  run: "",
  /** The items of an answer to these settings that was not proven, counted from 1. */
  answer: "",
};

export type Settings = Readonly<typeof defaults>;

const keysOf = (some: Partial<Settings>) => Object.keys(some) as (keyof Settings)[];

export function changedKeys(a: Settings, b: Settings): (keyof Settings)[] {
  return keysOf(defaults).filter((key) => a[key] !== b[key]);
}

export function sameData(a: Settings, b: Settings): boolean {
  return a.source === b.source && keysOf(dataDefaults).every((key) => a[key] === b[key]);
}

/** Whether a solve of one is a solve of the other. */
export function sameQuestion(a: Settings, b: Settings): boolean {
  return changedKeys(a, b).every((key) => key === "run" || key === "answer" || key === "name");
}

export function methodOf(settings: Settings): Partial<Settings> {
  return Object.fromEntries(keysOf(methodDefaults).map((key) => [key, settings[key]]));
}

export function extraLimitsIn(settings: Settings) {
  return (keysOf(noExtraLimits) as (keyof typeof noExtraLimits)[]).filter((key) => settings[key] !== "");
}

/** These choose the goal, or only qualify another setting. */
const noRules: (keyof Settings)[] = [
  ...(["goal", "maxVolatility", "riskFree", "money", "nBest", "minScore", "maxScore"] as const),
  ...(["currentColumn", "currentUnit", "expectedReturnsColumn", "scoresColumn"] as const),
];

export const rulesIn = (settings: Settings) => extraLimitsIn(settings).filter((key) => !noRules.includes(key));

export type LabelledSetting = keyof ReturnType<typeof labelsFor> & keyof Settings;

/** A setting, or one of the reading options that a goal needs. */
export type Control = keyof Settings | "benchmark" | "target";
