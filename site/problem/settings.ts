import type { Method } from "../../wasm/client";
import type { labelsFor } from "../lib/labels";
import type { Goal } from "./goal/goals";

/** The first release's limits beyond k and the common bounds. The last four are lists, which limits/lists.ts reads. */
const firstExtras = {
  minBuy: "",
  /** In per cent. */
  targetReturn: "",
  returnWeight: "",
  hold: "",
  exclude: "",
  bounds: "",
  groups: "",
};

/** What later releases added. Each is empty unless it is asked for, so an older link means what it did. */
export const addedDefaults = {
  /** Empty is the goal that the other settings imply. */
  goal: "",
  /** How many of the best answers to prove. */
  nBest: "",
  /** In per cent. */
  riskFree: "",
  fewest: "",
  mostPerGroup: "",
  maxGross: "",
  /** This and `expectedReturns` are lists as they were pasted. */
  current: "",
  currentColumn: "",
  currentUnit: "",
  maxTurnover: "",
  tradeCost: "",
  money: "",
  expectedReturns: "",
  expectedReturnsColumn: "",
  ridge: "",
  mostDummies: "",
};

/** All that another file or source clears. */
export const noExtraLimits = { ...firstExtras, ...addedDefaults };

/** Everything that the form holds except an opened file. Numbers stay as they were typed. */
export interface Settings extends Record<keyof typeof noExtraLimits, string> {
  source: "generated" | "file";
  p: string;
  factors: string;
  kappa: string;
  seed: string;
  k: string;
  /** Empty is no bound, unless the file has one for each item. */
  lower: string;
  upper: string;
  method: Method;
  timeLimit: string;
}

/** Links leave these out, so they can never change. */
export const firstDefaults: Omit<Settings, keyof typeof addedDefaults> = {
  source: "generated",
  p: "100",
  factors: "",
  kappa: "1000",
  seed: "1",
  k: "10",
  lower: "-0.3",
  upper: "1",
  method: "auto",
  timeLimit: "10",
  ...firstExtras,
};

/** Chooses a goal, and drops what belonged to the last. */
export function settingsForGoal(goal: Goal): Partial<Settings> {
  return { goal, riskFree: "", targetReturn: "", returnWeight: "" };
}

export function extraLimitsIn(settings: Settings) {
  return (Object.keys(noExtraLimits) as (keyof typeof noExtraLimits)[]).filter((key) => settings[key] !== "");
}

export function stateSameProblem(a: Settings, b: Settings): boolean {
  const { method: _method, timeLimit: _timeLimit, ...stated } = { ...firstDefaults, ...addedDefaults };
  return (Object.keys(stated) as (keyof Settings)[]).every((key) => a[key] === b[key]);
}

export type LabelledSetting = keyof ReturnType<typeof labelsFor> & keyof Settings;

/** A setting, or one of the reading options that a goal needs. */
export type Control = keyof Settings | "benchmark" | "target";
