// What the person has chosen, as the text that a link holds.
import { InputError } from "../../../wasm/client/errors";
import type { ExperimentName, Settings } from "../../../wasm/client/experiment";
import { oneOf, parseNumber, parseOptionalNumber } from "../../lib/parse";

interface Description {
  title: string;
  /** Where it is in the paper. */
  source: string;
  question: string;
  /** What is measured, and what the paper reports. */
  story: string;
}

export const experiments: Record<ExperimentName, Description> = {
  comparison: {
    title: "Comparison",
    source: "Tables 2 to 4",
    question: "Does filtering first give better answers in the same time?",
    story:
      "Each method gets the same problems and the same time. The paper finds DASH behind on small problems, " +
      "and ahead early on those with 3,000 items.",
  },
  difficulty: {
    title: "Difficulty",
    source: "Figure 3",
    question: "What makes a problem hard to prove?",
    story:
      "Branch-and-bound tries to prove each problem, and pays a penalty for any gap that it leaves. The paper finds " +
      "that ill-conditioning matters most, and that choosing a few items is harder than dropping a few.",
  },
  sensitivity: {
    title: "Sensitivity",
    source: "Figure 4",
    question: "Does the filter’s lead grow as problems get harder?",
    story:
      "A base case is made harder in three ways, one at a time. The paper finds that each makes DASH’s lead " +
      "larger and longer.",
  },
  filter: {
    title: "Filter cost",
    source: "Figure 7",
    question: "What is saved, and lost, by leaving the box out?",
    story:
      "The filter runs with each gradient, and Auto finds the items that it ought to keep. The paper finds " +
      "the closed form 5 to 6 times as fast as the envelope.",
  },
};

/** Only a link asks for the full one, which takes a week. */
const grids = { quick: "Quick", full: "Paper’s grid" };

/** An empty one leaves the choice to the grid. */
export const noChanges = { p: "", k: "", kappa: "", factors: "", seeds: "", budgets: "", methods: "" };
export const defaultText = { name: "comparison", grid: "quick", ...noChanges };
export type SettingsText = typeof defaultText;

/** Throws an InputError for the first value that cannot be read. Core checks the ranges. */
export function readSettings(text: SettingsText): Settings {
  const words = (key: keyof SettingsText) => text[key].split(/[\s,]+/).filter((word) => word !== "");
  const numbers = (key: keyof SettingsText) => words(key).map((word) => finite(parseNumber(word, key), key));
  const seeds = parseOptionalNumber(text.seeds, "seeds");
  if (seeds === 0) throw new InputError("seeds", "must be at least 1", "out_of_range");
  return {
    name: oneOf(experiments, text.name, "name"),
    full: oneOf(grids, text.grid, "grid") === "full",
    p: numbers("p"),
    k: numbers("k"),
    kappa: numbers("kappa"),
    factors: numbers("factors"),
    seeds: seeds && finite(seeds, "seeds"),
    budgets: numbers("budgets"),
    methods: words("methods").map((word) => word.toLowerCase()),
  };
}

function finite(value: number, field: string): number {
  if (!Number.isFinite(value)) throw new InputError(field, "is too large", "too_large");
  return value;
}
