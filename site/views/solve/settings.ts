import type { Method } from "../../../wasm/client";

/** Everything that the form holds except an opened file. Numbers stay as they were typed. */
export interface Settings {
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
};

/** The typed settings, keyed by the name that errors give them. */
export const fieldLabels = {
  p: "Assets, p",
  factors: "Factors",
  kappa: "Condition number, κ",
  seed: "Seed",
  k: "Most assets, k",
  lower: "Min weight",
  upper: "Max weight",
  timeLimit: "Time limit, s",
} satisfies Partial<Record<keyof Settings, string>>;

export type TypedSetting = keyof typeof fieldLabels;
