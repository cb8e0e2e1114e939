// From the form to a problem, and from a file's problem back to the form.
import type { Problem } from "../../wasm/client";
import { InputError } from "../../wasm/client/errors";
import type { Dataset } from "../../wasm/client/read";
import { generate, type Limits, type Meaning, measureOf, pose } from "../../wasm/client/sources";
import { parseNumber, parseOptionalNumber } from "../lib/parse";
import { goalOf } from "./goal/goals";
import { pastedLimits } from "./limits/pastedLists";
import { dummyCounts, typedLimits } from "./limits/typedLimits";
import { namesOf, type Posed } from "./posed";
import type { Settings } from "./settings";
import type { Outline } from "./state";

export interface OpenedFile extends Dataset {
  /** Set when these are only the items that were selected from a problem of this many. */
  selectedFrom?: string;
}

/** A posed problem, with all that it was made from. */
export interface Stated extends Posed, Pick<Dataset, "returns"> {
  settings: Settings;
  /** The data as it was read, before any rule. */
  file?: OpenedFile;
  /** A table's rows, with or without a ridge. */
  observations?: Problem["observations"];
  limits: Limits;
  /** What a person should know of how their holdings were read. */
  holdingNotes: string[];
}

export async function buildProblem(settings: Settings, file: OpenedFile | undefined): Promise<Stated> {
  const typed = typedLimits(settings);
  const source = settings.source === "generated" ? await generateFrom(settings) : file;
  if (!source) throw new InputError("file", "open one that can be read, or generate a problem", "missing");
  const { problem, meaning, returns } = source;
  checkGoal(settings, meaning);
  // The form's fields stand for the common bounds, so an empty one lifts the file's.
  const unboxed = { ...problem, lower: perItem(problem.lower), upper: perItem(problem.upper) };
  const [pasted, holdingNotes] = await pastedLimits(settings, { names: namesOf(problem), meaning });
  const limits = { ...typed, ...pasted, counts: [...(typed.counts ?? []), ...dummyCounts(settings, meaning)] };
  // Plain numbers become risks and returns once the goal speaks of those, and then have no weight on return of their own.
  const isSpoken = meaning.plain && goalOf(settings, meaning) !== "tradeoff";
  if (isSpoken) limits.return_weight ??= 0;
  const posed = await pose(unboxed, isSpoken ? { ...meaning, plain: false } : meaning, limits);
  const measure = await measureOf(posed.problem, posed.meaning);
  return { ...posed, measure, settings, file, returns, observations: problem.observations, limits, holdingNotes };
}

/** A goal that lacks its one detail must not be solved as least risk. */
function checkGoal({ goal, targetReturn }: Settings, { benchmark, regression }: Meaning): void {
  if (goal === "track" && !benchmark) throw new InputError("benchmark", "choose its column", "missing");
  if (goal === "predict" && !regression) throw new InputError("target", "choose one", "missing");
  if (goal === "target" && targetReturn.trim() === "")
    throw new InputError("target_return", "needs a number", "missing");
}

async function generateFrom(settings: Settings): Promise<Pick<Dataset, "problem" | "meaning" | "returns">> {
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
  if (settings.source === "generated") return { names: numbered(Number(settings.p)), meaning: { means: [] } };
  return { names: file?.problem.names ?? numbered(file?.problem.mu.length ?? 0), meaning: file?.meaning ?? {} };
}

export function outlineOfFile({ problem, summary: { format, benchmark, assets, rows } }: Dataset): Outline {
  // With more assets than returns the sample says little, and the factor model is both calmer and quicker to prove.
  const estimator = format === "history" && !benchmark && assets > rows ? "factor" : "";
  return { format, estimator, limits: { ...limitsOf(problem), k: String(problem.k) } };
}

/** A problem's bounds as the form's fields hold them. */
export function limitsOf({ lower, upper }: Problem): Pick<Settings, "lower" | "upper"> {
  const typed = (bound: Problem["lower"]) => (typeof bound === "number" ? String(bound) : "");
  return { lower: typed(lower), upper: typed(upper) };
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
