// The solve view's part of a link, and what a link may set going.
import type { ReadOptions } from "../../wasm/client/read";
import { methodNames } from "../lib/methods";
import { parseJson, parseNumber } from "../lib/parse";
import { sampleKeys } from "./file/linkedSample";
import { goalNames } from "./goal/goals";
import { addedDefaults, extraLimitsIn, firstDefaults, type Settings } from "./settings";

export interface SolveLink extends Settings {
  /** "1" once these very settings have been solved, so that the link solves them too. */
  run: string;
  /** The corrections to how a picked file is read, as JSON. */
  read: string;
  /** A packed problem file and its meaning, its name, and the size of the problem that its items were selected from. */
  data: string;
  meaning: string;
  name: string;
  selectedFrom: string;
  /** The key of the sample that is open. */
  sample: string;
}

export const noData = { data: "", meaning: "", name: "", selectedFrom: "" };
/** The keys of the first release. */
export const solveLinkDefaults = { ...firstDefaults, run: "", read: "", ...noData };
export const linkDefaults: SolveLink = { ...solveLinkDefaults, ...addedDefaults, sample: "" };

/** False for a link that only leads to the choice of a file. */
export function holdsSettings(link: SolveLink): boolean {
  return (Object.keys(linkDefaults) as (keyof SolveLink)[]).some(
    (key) => key !== "source" && link[key] !== linkDefaults[key],
  );
}

export function optionsText(options: ReadOptions): string {
  return Object.keys(options).length > 0 ? JSON.stringify(options) : "";
}

/** The reader checks each option's value. */
export function optionsIn(link: Settings & { read?: string }): ReadOptions {
  return parseOptions(link.read) ?? {};
}

function parseOptions(text?: string): ReadOptions | undefined {
  const options = parseJson(text || "{}");
  return typeof options === "object" && options !== null && !Array.isArray(options) ? options : undefined;
}

/** Whether a link was set up for a particular file, so that opening that file must not clear its limits. */
export function isMeantForFile(link: SolveLink): boolean {
  return link.run === "1" || link.read !== "" || extraLimitsIn(link).length > 0;
}

const choices = {
  source: ["generated", "file"],
  method: Object.keys(methodNames),
  run: ["", "1"],
  sample: ["", ...sampleKeys],
  goal: ["", ...Object.keys(goalNames)],
};

/** The most that a link starts without a press of Solve. */
export const unaskedLimits = { seconds: 30, items: 3000, factors: 300 };

export function isModestWork(link: SolveLink, itemsInFile = 0): boolean {
  if (exceeds(link.timeLimit, unaskedLimits.seconds)) return false;
  if (link.source === "file") return itemsInFile <= unaskedLimits.items;
  return !exceeds(link.p, unaskedLimits.items) && !exceeds(link.factors, unaskedLimits.factors);
}

/** Reads a field as the solve will. One that is no number passes, so that the solve can say what is wrong with it. */
function exceeds(text: string, most: number): boolean {
  try {
    return parseNumber(text, "") > most;
  } catch {
    return false;
  }
}

/** Puts the default in place of each choice that this version does not have, and lists those. */
export function withKnownChoices(link: SolveLink): [known: SolveLink, unknown: string[]] {
  const listed = Object.keys(choices) as (keyof typeof choices)[];
  const keys: (keyof SolveLink)[] = listed.filter((key) => !choices[key].includes(link[key]));
  if (!parseOptions(link.read)) keys.push("read");
  const defaults = Object.fromEntries(keys.map((key) => [key, linkDefaults[key]]));
  return [{ ...link, ...defaults }, keys.map((key) => `${key} = ${link[key].slice(0, 40)}`)];
}
