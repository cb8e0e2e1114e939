// All of the page's wording of statuses and phases. Nothing here may claim more than the solver proved.
import type { Phase, Result, Status } from "../../../wasm/client";
import type { Verdict } from "../../../wasm/client/sources";
import { formatCount, formatCountOf, formatNumber } from "../../lib/format";
import { boundSentence, cappedRiskName, formatMeasured, measureName } from "../../problem/quantity";
import type { Run } from "../../problem/run";
import { estimatorName, isShrunk, periodOf, type Words, wordsFor } from "../../problem/words";
import { answerSentence } from "./result/sentence";
import type { Curve } from "./sweep/useSweep";

export interface VerdictText {
  /** What is proven, in a few words. */
  headline: string;
  /** The one thing to read. */
  sentence: string;
  detail?: string;
  tone: "working" | "proven" | "unproven" | "failed";
}

/** Short enough for a table. */
export const statusLabels: Record<Status, string> = {
  optimal: "Proven best",
  reduced_optimal: "Best of the kept",
  time_limit: "Out of time",
  memory_limit: "Out of memory",
  stopped: "Stopped",
  infeasible: "Infeasible",
  unbounded: "Unbounded",
  inaccurate: "Not proven",
};

const phases = (item: string): Record<Phase, [headline: string, sentence: string]> => ({
  setup: ["Setting up", "Checking and scaling the problem."],
  filter: [`Filtering the ${item}s`, `Attention flows to the ${item}s that help most, and the rest are dropped.`],
  kept: [`Searching the kept ${item}s`, "Looking for the best choice among those that the filter kept."],
  whole: [`Searching every ${item}`, "Looking for a better answer, or a proof that there is none."],
});

export function phaseVerdict(phase: Phase, { item }: Words): VerdictText {
  const [headline, sentence] = phases(item)[phase];
  return { headline, sentence, tone: "working" };
}

export function resultVerdict(run: Run, result: Result, verdict: Verdict): VerdictText {
  const { item, weight, answer } = wordsFor(run.meaning);
  const failed = (headline: string, sentence: string): VerdictText => ({ headline, sentence, tone: "failed" });
  const unfinished = (cause: string) => unproven(run, result, verdict, cause);
  switch (verdict.code) {
    case "optimal":
      return {
        headline: "Proven best",
        sentence: answerSentence(run, result),
        detail: `${isShrunk(run.meaning) ? `By the ${estimatorName(run.meaning)} estimate, no` : "No"} choice within these limits is better${run.problem.trade_cost ? ", costs counted," : ""} by more than one part in a million.`,
        tone: "proven",
      };
    case "reduced_optimal":
      return {
        headline: `Best among the ${formatCountOf(verdict.kept, item)} the filter kept`,
        sentence: answerSentence(run, result),
        detail: "A better answer may use one that was dropped. The Auto method looks at them all.",
        tone: "unproven",
      };
    case "infeasible":
      return failed(`No ${answer} meets these limits`, "The limits conflict, so more time would not help.");
    case "cap_below_least_risk":
      return failed("The cap on risk is too low", leastRiskSentence(run, verdict));
    case "no_excess_return":
      return failed("No best Sharpe ratio", "Nothing here beats the risk-free rate.");
    case "unbounded":
      return failed(
        "There is no best answer",
        `The ${run.problem.most_return ? "return rises" : "objective falls"} without end. Set a minimum and a maximum ${weight}.`,
      );
    case "sharpe_unbounded":
      return failed(
        "There is no best answer",
        "The Sharpe ratio has no maximum, since some portfolio has no risk in this model.",
      );
    case "time_limit":
      return unfinished("Time ran out before a proof.");
    case "stopped":
      return unfinished(
        run.isReceived
          ? "It comes from an earlier search, and was checked and weighed again here."
          : "Stopped before a proof.",
      );
    case "solver_fault":
      return { ...unfinished("It ended before a proof."), headline: "The solver failed", tone: "failed" };
    case "memory_limit":
      return unfinished("The search ran out of memory before a proof.");
    case "sharpe_not_attained":
      return unfinished("No portfolio has the best Sharpe ratio.");
    case "inaccurate":
      return unfinished("The search ended, but rounding errors left the gap open.");
  }
}

function leastRiskSentence(run: Run, { least_risk }: Verdict): string {
  const { value = 0, bound } = least_risk ?? {};
  const least = `${cappedRiskName(run).toLowerCase()} that the other limits allow`;
  const amount = `${formatNumber(100 * value)}% ${periodOf(run.meaning)}`;
  return bound === undefined
    ? `The least ${least} is ${amount}.`
    : `The least ${least} is from ${formatNumber(100 * bound)}% to ${amount}.`;
}

function unproven(run: Run, result: Result, { standing, size }: Verdict, cause: string): VerdictText {
  if (!standing) return { headline: "No answer was found", sentence: cause, tone: "failed" };
  const { measure } = run;
  const value = `${measureName(measure)} ${formatMeasured(measure, standing.value)}${measure.shrunk ? ` (${estimatorName(run.meaning)})` : ""}.`;
  const bound = boundSentence(measure, standing, size);
  return {
    headline: "Best found, not proven",
    sentence: answerSentence(run, result),
    detail: `${cause} ${value} ${bound} This answer meets every limit, but a better one may exist.`,
    tone: "unproven",
  };
}

/** Counts a sweep's points by status. */
export function sweepTally({ points, state }: Curve): string {
  const own = points.filter((point) => !point.unconstrained);
  const count = (status: Status) => own.filter((point) => point.status === status).length;
  const [infeasible, unbounded] = [count("infeasible"), count("unbounded")];
  const unanswered = own.filter((point) => !point.items).length - infeasible - unbounded;
  const counts = { proven: count("optimal"), infeasible, unbounded, "with no answer in time": unanswered };
  const parts = Object.entries(counts).flatMap(([what, n]) =>
    n > 0 || what === "proven" ? [`${formatCount(n)} ${what}`] : [],
  );
  const opening = { running: "Solving: ", stopped: "Stopped: ", finished: "" }[state];
  return `${opening}${formatCountOf(own.length, "point")}, ${parts.join(", ")}`;
}
