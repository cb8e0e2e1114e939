// Which controls an error, or a conflict between limits, is about.

import { InputError } from "../../wasm/client/errors";
import type { Meaning } from "../../wasm/client/sources";
import { errorText, labelsFor, settingAt } from "../lib/labels";
import { listOf } from "./limits/lists";
import type { Run } from "./run";
import type { Control, Settings } from "./settings";

export const errorId = "solve-error";
export const conflictId = "solve-conflict";

/** Each method gives the id of the text that blames a control, if any does. */
export interface Faults {
  /** The error, restated with its control's label. */
  message?: string;
  of(setting: Control): string | undefined;
  ofGroup(name: string): string | undefined;
  ofCount(name: string): string | undefined;
  /** With the place in the rule's text of the word that is wrong. */
  ofLinear(rule: string): { errorId?: string; start?: number; end?: number };
}

/** One limit of a conflict: a setting of the form, or a group's weight or count. */
interface Culprit {
  setting?: string;
  group?: string;
  countOf?: string;
  linear?: string;
}

/** Rows are told apart by their places, since a person may give a group any name. */
function culpritAt(place: string, { problem, limits, meaning }: Run): Culprit {
  const [, list, index] = place.match(/^(constraints|counts)\[(\d+)\]$/) ?? [];
  const row = Number(index);
  if (list === undefined) return { setting: settingAt(place) };
  if (list === "constraints") {
    // Counted from the end, the rows are the target return, the score, the linear rules and the groups.
    const own: Culprit[] = [
      ...(limits.linear ?? []).map((linear) => ({ linear })),
      ...(limits.scores ?? []).map(() => ({ setting: "scores" })),
      ...(limits.target_return === undefined ? [] : [{ setting: "targetReturn" }]),
    ];
    const rows = problem.constraints ?? [];
    return own[row - rows.length + own.length] ?? { group: rows[row]?.name };
  }
  // The form's counts follow those of the file.
  const typed = limits.counts ?? [];
  const count = typed[row - (problem.counts?.length ?? 0) + typed.length];
  if (!count) return {};
  if (!count.items) return { setting: "fewest" };
  const isOfDummies = meaning.regression && count.items[0] === count.name;
  return isOfDummies ? { setting: "mostDummies" } : { setting: "mostPerGroup", countOf: count.name };
}

/** `run` is the one whose conflict, if it has any, is on show. */
export function faultsOf(error: Error | undefined, run: Run | undefined, settings: Settings, meaning: Meaning): Faults {
  const conflict = run?.result?.conflict_fields?.map((place) => culpritAt(place, run)) ?? [];
  const inConflict = (kind: keyof Culprit, name: string) => conflict.some((culprit) => culprit[kind] === name);
  const labels: Record<string, string> = labelsFor(meaning);
  const field = error instanceof InputError ? settingAt(error.field) : "";
  // In a file, "factors" is the factor form and not the generator's field.
  const known = Object.hasOwn(labels, field) && !(settings.source !== "generated" && field === "factors");
  const group = error instanceof InputError ? error.detail?.args.group : undefined;
  const isAboutCounts = error instanceof InputError && error.field === "counts";
  const blame = (byError: boolean, byConflict: boolean) => {
    if (byError) return errorId;
    return byConflict ? conflictId : undefined;
  };
  return {
    message: error && errorText(error, known ? labels : { factors: "factors" }),
    of: (setting) => blame(known && field === setting, inConflict("setting", setting)),
    ofGroup: (name) => blame(group === name && !isAboutCounts, inConflict("group", name)),
    ofLinear(rule) {
      const at = error instanceof InputError && /linear\[(\d+)\]/.exec(error.field);
      const written = listOf(settings, "linear").filter((text) => text.trim());
      if (!at || written[Number(at[1])] !== rule) return { errorId: blame(false, inConflict("linear", rule)) };
      const { start, end } = error.detail?.args ?? {};
      return { errorId, ...(start !== undefined && { start: Number(start), end: Number(end) }) };
    },
    ofCount: (name) => blame(group === name && isAboutCounts, inConflict("countOf", name)),
  };
}
