// Which controls an error, or a conflict between limits, is about.
import { InputError } from "../../../wasm/client/errors";
import type { Meaning } from "../../../wasm/client/sources";
import { allHoldings, countName } from "./limits/typedLimits";
import { type Control, labelsFor, type Settings } from "./settings";

export const errorId = "solve-error";
export const conflictId = "solve-conflict";

/** `of` and `ofGroup` give the id of the text that blames a control, if any does. */
export interface Faults {
  /** The error, restated with its control's label. */
  message?: string;
  of(setting: Control): string | undefined;
  ofGroup(name: string): string | undefined;
}

/** Core says "min_buy[3]" or "target return" where the form says minBuy or targetReturn. */
function settingNamed(name: string): string {
  if (name === allHoldings) return "fewest";
  if (name.startsWith(countName(""))) return "mostPerGroup";
  const field = name.replace(/[[.].*/, "");
  const renamed: Record<string, string> = { sharpe: "riskFree", counts: "groups" };
  if (Object.hasOwn(renamed, field)) return renamed[field] ?? field;
  return field.replace(/[_ ](\w)/g, (_, letter: string) => letter.toUpperCase());
}

export function faultsOf(error: Error | undefined, conflict: string[], settings: Settings, meaning: Meaning): Faults {
  const labels: Record<string, string> = labelsFor(meaning);
  const field = error instanceof InputError ? settingNamed(error.field) : "";
  // In a file, "factors" is the factor form and not the generator's field.
  const known = Object.hasOwn(labels, field) && !(settings.source === "file" && field === "factors");
  const reason = error instanceof InputError && known ? error.reason : undefined;
  const group = error instanceof InputError ? error.detail?.args.group : undefined;
  const blame = (byError: boolean, byConflict: boolean) => {
    if (byError) return errorId;
    return byConflict ? conflictId : undefined;
  };
  return {
    message: reason ? `${labels[field]}: ${reason}` : error?.message,
    of: (setting) => blame(known && field === setting, conflict.map(settingNamed).includes(setting)),
    ofGroup: (name) => blame(group === name, conflict.includes(name)),
  };
}
