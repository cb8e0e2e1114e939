// The open problem's part of a link, and what a link may set going.
import type { ReadOptions } from "../../wasm/client/read";
import type { LinkState } from "../lib/linkFormat";
import { methodNames } from "../lib/methods";
import { parseJson, parseNumber } from "../lib/parse";
import { examples } from "./examples";
import { goalNames } from "./goal/goals";
import { changedKeys, defaults, extraLimitsIn, type Settings } from "./settings";

/** Stands for the bounds of a link's data until that has been read. */
export const asInFile = "file";

/** Parts a link's keys into the problem's and the view's own. */
export function splitLink(state: LinkState): { settings: Settings; own: LinkState } {
  const part = (ofProblem: boolean) =>
    Object.fromEntries(Object.entries(state).filter(([key]) => Object.hasOwn(defaults, key) === ofProblem));
  return { settings: { ...defaults, ...part(true) }, own: part(false) };
}

/** The source is always written, since a link without one is read as the first releases meant it. */
export function linkStateOf(settings: Settings): LinkState {
  const keys = ["source" as const, ...changedKeys(settings, defaults)];
  return Object.fromEntries(keys.map((key) => [key, settings[key]]));
}

/** False for a link that only leads to the choice of a file. */
export function holdsSettings(link: Settings): boolean {
  return changedKeys(link, defaults).some((key) => key !== "source");
}

export function optionsText(options: ReadOptions): string {
  return Object.keys(options).length > 0 ? JSON.stringify(options) : "";
}

/** The reader checks each option's value. */
export function optionsIn({ read }: Settings): ReadOptions {
  return parseOptions(read) ?? {};
}

function parseOptions(text: string): ReadOptions | undefined {
  const options = parseJson(text || "{}");
  return typeof options === "object" && options !== null && !Array.isArray(options) ? options : undefined;
}

/** Whether a link was set up for a particular file, so that opening that file must not clear its limits. */
export function isMeantForFile(link: Settings): boolean {
  return link.run === "1" || link.read !== "" || extraLimitsIn(link).length > 0;
}

export const sampleKeys = ["prices", "index", "houses"] as const;

const choices = {
  source: ["generated", "file", "typed"],
  method: Object.keys(methodNames),
  run: ["", "1"],
  sample: ["", ...sampleKeys],
  preset: ["", ...Object.keys(examples)],
  goal: ["", ...Object.keys(goalNames)],
  gradient: ["", "envelope"],
};

/** The most that is started without a press of Solve. */
export const unaskedLimits = { seconds: 30, items: 3000, factors: 300 };

export function isModestWork(link: Settings, itemsInFile = 0): boolean {
  if (exceeds(link.timeLimit, unaskedLimits.seconds)) return false;
  if (link.source !== "generated") return itemsInFile <= unaskedLimits.items;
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
export function withKnownChoices(link: Settings): [known: Settings, unknown: string[]] {
  const listed = Object.keys(choices) as (keyof typeof choices)[];
  const keys: (keyof Settings)[] = listed.filter((key) => !choices[key].includes(link[key]));
  if (!parseOptions(link.read)) keys.push("read");
  if (keys.length === 0) return [link, []];
  const known = Object.fromEntries(keys.map((key) => [key, defaults[key]]));
  return [{ ...link, ...known }, keys.map((key) => `${key} = ${link[key].slice(0, 40)}`)];
}
