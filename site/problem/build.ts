// From the form to a problem, and from a file's problem back to the form.
import type { Problem } from "../../wasm/client";
import { InputError } from "../../wasm/client/errors";
import type { Dataset } from "../../wasm/client/read";
import { generate, type Limits, type Meaning, pose } from "../../wasm/client/sources";
import { parseNumber, parseOptionalNumber } from "../lib/parse";
import { pastedLimits } from "./limits/pastedLists";
import { dummyCounts, typedLimits } from "./limits/typedLimits";
import { noExtraLimits, type Settings } from "./settings";
import { wordsFor } from "./words";

export interface OpenedFile extends Dataset {
  name: string;
  /** Set when these are only the items that were selected from a problem of this many. */
  selectedFrom?: string;
}

type Stated = Pick<Dataset, "problem" | "meaning" | "returns">;

export async function buildProblem(settings: Settings, file: OpenedFile | undefined) {
  const typed = typedLimits(settings);
  const source = settings.source === "file" ? file : await generateFrom(settings);
  if (!source) throw new InputError("file", "open one that can be read, or generate a problem", "missing");
  const { problem, meaning, returns } = source;
  checkGoal(settings, meaning);
  // The form's fields stand for the common bounds, so an empty one lifts the file's.
  const unboxed = { ...problem, lower: perItem(problem.lower), upper: perItem(problem.upper) };
  const [pasted, holdingNotes] = await pastedLimits(settings, { names: outlineOf(settings, file).names, meaning });
  const limits = { ...typed, ...pasted, counts: [...(typed.counts ?? []), ...dummyCounts(settings, meaning)] };
  return {
    ...(await pose(unboxed, meaning, limits)),
    returns,
    observations: problem.observations,
    limits,
    holdingNotes,
  };
}

/** A goal that lacks its one detail must not be solved as least risk. */
function checkGoal({ goal, targetReturn }: Settings, { benchmark, regression }: Meaning): void {
  if (goal === "track" && !benchmark) throw new InputError("benchmark", "choose its column", "missing");
  if (goal === "predict" && !regression) throw new InputError("target", "choose one", "missing");
  if (goal === "target" && targetReturn.trim() === "")
    throw new InputError("target_return", "needs a number", "missing");
}

async function generateFrom(settings: Settings): Promise<Stated> {
  const problem = await generate({
    k: parseNumber(settings.k, "k"),
    p: parseNumber(settings.p, "p"),
    factors: parseOptionalNumber(settings.factors, "factors"),
    kappa: parseNumber(settings.kappa, "kappa"),
    seed: parseNumber(settings.seed, "seed"),
  });
  return { problem, meaning: { means: Array.from(problem.mu), goal: { kind: "mean-variance", return_weight: 1 } } };
}

/** Keeps a mistyped p from making a list without end. */
const mostNumbered = 20_000;

/** The names and the kind of the form's problem, which are known before it is built. */
export function outlineOf(settings: Settings, file?: OpenedFile): { names: readonly string[]; meaning: Meaning } {
  const numbered = (count: number) => Array.from({ length: Math.min(count, mostNumbered) }, (_, i) => String(i + 1));
  if (settings.source !== "file") return { names: numbered(Number(settings.p)), meaning: { means: [] } };
  return { names: file?.problem.names ?? numbered(file?.problem.mu.length ?? 0), meaning: file?.meaning ?? {} };
}

/** The limits that a new file brings. The form's k stays where it can, but a problem file has its own. */
export function settingsFrom({ problem, summary }: Dataset, typedK: string): Partial<Settings> {
  const takesK = summary.format === "problem" || Number(typedK) > summary.assets;
  return { ...noExtraLimits, ...limitsOf(problem), ...(takesK && { k: String(problem.k) }) };
}

/** A problem's bounds as the form's fields hold them. */
export function limitsOf({ lower, upper }: Problem): Pick<Settings, "lower" | "upper"> {
  const typed = (bound: Problem["lower"]) => (typeof bound === "number" ? String(bound) : "");
  return { lower: typed(lower), upper: typed(upper) };
}

/** Where the problem came from, in a few words. */
export function originOf(settings: Settings, file: OpenedFile | undefined): string {
  if (settings.source !== "file" || !file) return `Synthetic problem, seed ${settings.seed}`;
  return file.selectedFrom ? `Only the selected ${wordsFor(file.meaning).item}s of ${file.name}` : file.name;
}

/** A bound that differs by item, which one field cannot show. */
export function perItem(bound: Problem["lower"]): Problem["lower"] {
  return typeof bound === "number" ? null : bound;
}

/** A problem file or an older link has no goal until it is posed. */
export function seeksLeastRisk({ mu }: Problem): boolean {
  return Array.from(mu).every((value) => value === 0);
}

/** The place among the constraints of the floor on the return, which core adds last, or −1. */
export function targetRow({ constraints = [] }: Problem, limits: Limits | undefined): number {
  return limits?.target_return === undefined ? -1 : constraints.length - 1;
}
