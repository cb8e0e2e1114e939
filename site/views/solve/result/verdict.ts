// A solve's state in plain words. Nothing here may claim more than the solver proved.
import type { Phase, Result } from "../../../../wasm/client";
import { formatCountOf, formatGap } from "../../../lib/format";
import type { Words } from "../words";

export interface Verdict {
  headline: string;
  detail: string;
  tone: "working" | "proven" | "unproven" | "failed";
}

const phases = (item: string): Record<Phase, [headline: string, detail: string]> => ({
  setup: ["Setting up", "Checking and scaling the problem."],
  filter: [`Filtering the ${item}s`, `Attention flows to the ${item}s that help most, and the rest are dropped.`],
  kept: [`Searching the kept ${item}s`, "Looking for the best choice among those that the filter kept."],
  whole: [`Searching every ${item}`, "Looking for a better answer, or a proof that there is none."],
});

export function phaseVerdict(phase: Phase, { item }: Words): Verdict {
  const [headline, detail] = phases(item)[phase];
  return { headline, detail, tone: "working" };
}

export function resultVerdict(result: Result, { item, weight, answer }: Words): Verdict {
  switch (result.status) {
    case "optimal":
      return {
        headline: "Proven best",
        detail: "No choice within these limits is better by more than one part in a million.",
        tone: "proven",
      };
    case "reduced_optimal":
      return {
        headline: `Best among the ${formatCountOf(result.kept?.at(-1)?.length ?? 0, item)} the filter kept`,
        detail: "A better answer may use one that was dropped. The Auto method looks at them all.",
        tone: "unproven",
      };
    case "infeasible":
      return {
        headline: `No ${answer} meets these limits`,
        detail: "The limits conflict, so more time would not help.",
        tone: "failed",
      };
    case "unbounded":
      return {
        headline: "There is no best answer",
        detail: `The objective falls without end. Set a minimum and a maximum ${weight}.`,
        tone: "failed",
      };
    case "time_limit":
      return unfinished(result, "Time ran out before a proof.");
    case "stopped":
      return unfinished(result, "Stopped before a proof.");
    case "memory_limit":
      return unfinished(result, "The search ran out of memory before a proof.");
    case "inaccurate":
      return unfinished(result, "The search ended, but rounding errors left the gap open.");
  }
}

function unfinished({ weights, gap }: Result, cause: string): Verdict {
  if (!weights) return { headline: "No answer was found", detail: cause, tone: "failed" };
  // A gap of 100% or more tells a reader nothing.
  const headline = gap !== null && gap < 1 ? `Within ${formatGap(gap)} of the best possible` : "Best found so far";
  return { headline, detail: `${cause} This answer meets every limit, but a better one may exist.`, tone: "unproven" };
}
