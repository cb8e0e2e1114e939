import type { Method } from "../../../wasm/client";
import type { Meaning } from "../../../wasm/client/sources";
import { wordsFor } from "./words";

/** The limits beyond k and the common bounds. The last four are lists, which limits/lists.ts reads. */
export const noExtraLimits = {
  minBuy: "",
  /** In per cent. */
  targetReturn: "",
  returnWeight: "",
  hold: "",
  exclude: "",
  bounds: "",
  groups: "",
};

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
export const defaultSettings: Settings = {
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
  ...noExtraLimits,
};

export function extraLimitsIn(settings: Settings) {
  return (Object.keys(noExtraLimits) as (keyof typeof noExtraLimits)[]).filter((key) => settings[key] !== "");
}

export function stateSameProblem(a: Settings, b: Settings): boolean {
  const { method: _method, timeLimit: _timeLimit, ...stated } = defaultSettings;
  return (Object.keys(stated) as (keyof Settings)[]).every((key) => a[key] === b[key]);
}

/** The label of each control that an error can be about. */
export function labelsFor(meaning: Meaning) {
  const { item, weight } = wordsFor(meaning);
  return {
    p: "Assets, p",
    factors: "Factors",
    kappa: "Condition number, κ",
    seed: "Seed",
    k: `Most ${item}s, k`,
    lower: `Min ${weight}`,
    upper: `Max ${weight}`,
    minBuy: "Minimum if held",
    targetReturn: "Target return",
    returnWeight: "Risk and return",
    hold: meaning.regression ? "Must include" : "Must hold",
    exclude: "Exclude",
    bounds: `Bounds by ${item}`,
    groups: "Groups",
    timeLimit: "Time limit, s",
  } satisfies Partial<Record<keyof Settings, string>>;
}
