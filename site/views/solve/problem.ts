// From the form to a problem, and from a file's problem back to the form.
import type { Problem } from "../../../wasm/client";
import { InputError } from "../../../wasm/client/errors";
import { type Dataset, generate } from "../../../wasm/client/sources";
import { parseNumber, parseOptionalNumber } from "../../lib/parse";
import type { Settings } from "./settings";

export interface OpenedFile extends Dataset {
  name: string;
  /** Set when these are only the items that were selected from a problem of this many. */
  selectedFrom?: string;
}

export async function buildProblem(settings: Settings, file: OpenedFile | undefined): Promise<Problem> {
  const k = parseNumber(settings.k, "k");
  const lower = parseOptionalNumber(settings.lower, "lower");
  const upper = parseOptionalNumber(settings.upper, "upper");
  const problem = settings.source === "file" ? file?.problem : await generateFrom(settings, k);
  if (!problem) throw new InputError("file", "choose one first, or generate a problem");
  return { ...problem, k, lower: lower ?? perItem(problem.lower), upper: upper ?? perItem(problem.upper) };
}

function generateFrom(settings: Settings, k: number): Promise<Problem> {
  return generate({
    k,
    p: parseNumber(settings.p, "p"),
    factors: parseOptionalNumber(settings.factors, "factors"),
    kappa: parseNumber(settings.kappa, "kappa"),
    seed: parseNumber(settings.seed, "seed"),
  });
}

/** The limits that a file brings. Only a problem file has a k of its own. */
export function settingsFrom({ problem, summary }: Dataset): Partial<Settings> {
  return summary.format === "problem" ? { ...limitsOf(problem), k: String(problem.k) } : limitsOf(problem);
}

/** A problem's bounds as the form's fields hold them. */
export function limitsOf({ lower, upper }: Problem): Pick<Settings, "lower" | "upper"> {
  const typed = (bound: Problem["lower"]) => (typeof bound === "number" ? String(bound) : "");
  return { lower: typed(lower), upper: typed(upper) };
}

/** Where the problem came from, in a few words. */
export function originOf(settings: Settings, file: OpenedFile | undefined): string {
  if (settings.source !== "file" || !file) return `Synthetic problem, seed ${settings.seed}`;
  return file.selectedFrom ? `Only the selected assets of ${file.name}` : file.name;
}

/** A bound that differs by item, which one field cannot show. */
export function perItem(bound: Problem["lower"]): Problem["lower"] {
  return typeof bound === "number" ? null : bound;
}
