// What a check has established. The checker's own sentences come as they are, and these add the person's terms.
import type { CertifiedSearch, Status, Verification, VerifiedStatus } from "../../../../wasm/client";
import type { ProofFiles } from "../../../../wasm/client/certificates";
import { InputError } from "../../../../wasm/client/errors";
import type { Meaning } from "../../../../wasm/client/sources";
import { formatCount, formatNumber, roundedUp } from "../../../lib/format";
import { errorText, labelsFor, messageText } from "../../../lib/labels";
import { goalNames } from "../../../problem/goal/goals";
import { namesOf, type Posed } from "../../../problem/posed";
import { measured } from "../../../problem/quantity";
import type { Run } from "../../../problem/run";
import { estimatorName, periodOf, wordsFor } from "../../../problem/words";
import type { VerdictText } from "../status";

export interface Findings extends Pick<VerdictText, "headline" | "tone"> {
  sentences: string[];
  /** The checker's figures and their conditions. */
  details?: string[];
  files?: ProofFiles;
  /** The certificate may be for another problem, and so is worth keeping until that is opened. */
  awaitsProblem?: boolean;
}

const headings: Record<VerifiedStatus, Pick<Findings, "headline" | "tone">> = {
  optimal: { headline: "The proof holds", tone: "proven" },
  infeasible: { headline: "The proof holds", tone: "proven" },
  bounded: { headline: "The proof is incomplete", tone: "unproven" },
  rejected: { headline: "The proof does not hold", tone: "failed" },
};

const shortfalls: Partial<Record<Status, string>> = {
  time_limit: "Time ran out while it was being written. A longer time limit under “Method” gives it longer too.",
  memory_limit: "It grew too large to finish.",
  inaccurate: "Rounding errors prevented a proof.",
};

const waiting = "If it is for another problem, open that one or set its rules, and it will be checked again.";

/** Enough to show a gap of one part in a million. */
const digits = 7;
/** The share of the offset by which adding it in floating point could mislead. */
const offsetSlack = 1e-12;
/** Weights that differ by less than this share of the largest are the same answer. */
const sameWeights = 1e-6;
const mostNamed = 20;

export function ownFindings(run: Run, search: CertifiedSearch, report: Verification): Findings {
  const shown = run.result?.weights;
  const { weights } = report;
  const isOther = weights && !(shown && areSame(shown, weights));
  const answer = isOther
    ? `${holdings(run, weights)} It is ${search.improved || !shown ? "better than" : "not"} what the solve found.`
    : "The certificate’s answer is the one on show.";
  const ranking = run.result?.ranking && "The places after the first were not checked.";
  const findings = established(run, report, answer, [shortfalls[search.status], ranking]);
  return isOther ? { ...findings, headline: "The certificate has another answer", tone: "unproven" } : findings;
}

export function broughtFindings(posed: Posed, report: Verification, usesForm: boolean): Findings {
  const awaitsProblem = headings[report.status].tone !== "proven";
  const answer = holdings(posed, report.weights ?? []);
  const notes = [
    usesForm ? "The goal and the rules are those in the form." : undefined,
    awaitsProblem ? waiting : undefined,
  ];
  return { ...established(posed, report, answer, notes), awaitsProblem };
}

/** `fileName` is that of a certificate that was brought. */
export function refusalFindings(error: Error, meaning: Meaning, fileName?: string): Findings {
  const labels = {
    ...labelsFor(meaning),
    // These two fields are refused as goals, whatever their numbers.
    ...{ riskFree: goalNames.sharpe, maxVolatility: goalNames.return },
    ...{ certificate: fileName ?? "The certificate", problem: "The problem", mu: "The problem", file: "The problem" },
    sigma: meaning.regression ? "The predictors’ matrix" : "The covariance",
  };
  const awaitsProblem = fileName !== undefined && error instanceof InputError && error.field !== "certificate";
  const sentences = [errorText(error, labels).replace(/\.?$/, "."), ...(awaitsProblem ? [waiting] : [])];
  return { headline: "Nothing was checked", tone: "failed", sentences, awaitsProblem };
}

/** `answer` introduces the certificate's answer, if it has one. */
function established(posed: Posed, report: Verification, answer: string, notes: (string | undefined)[]): Findings {
  const [verdict, ...details] = report.messages.map((message) => messageText(message, labelsFor(posed.meaning)));
  const sentences = [verdict, ...(report.weights ? [answer, inOwnQuantity(posed, report)] : []), ...notes];
  return { ...headings[report.status], sentences: sentences.filter((sentence) => sentence !== undefined), details };
}

/** The value and the bound, rounded away from each other so that both claims stay true. */
function inOwnQuantity({ measure, meaning }: Posed, { objective, bound }: Verification): string | undefined {
  if (!measure.non_negative || measure.maximised || objective === null) return undefined;
  const slack = offsetSlack * Math.abs(measure.offset);
  const [scale, unit] = measure.share ? [100, "%"] : [1, ""];
  const outwards = (value: number, side: 1 | -1) =>
    side * roundedUp(side * scale * measured(measure, value + side * slack), digits);
  const [most, least] = [outwards(objective, 1), bound === null ? 0 : outwards(bound, -1)];
  const below = `, and no ${wordsFor(meaning).answer} within these limits has less than ${formatNumber(least, digits)}${unit}`;
  const its = measure.shrunk ? `By the ${estimatorName(meaning)} estimate, its` : "Its";
  const period = measure.share ? ` ${periodOf(meaning)}` : "";
  return `${its} ${measure.name} is at most ${formatNumber(most, digits)}${unit}${period}${least > 0 ? below : ""}.`;
}

function areSame(shown: number[], certified: number[]): boolean {
  const tolerance = sameWeights * shown.reduce((largest, weight) => Math.max(largest, Math.abs(weight)), 0);
  return shown.every((weight, item) => Math.abs(weight - (certified[item] ?? 0)) <= tolerance);
}

function holdings({ problem }: Posed, weights: number[]): string {
  const names = namesOf(problem).filter((_, item) => weights[item] !== 0);
  const rest = names.length > mostNamed ? ` and ${formatCount(names.length - mostNamed)} more` : "";
  return `The certificate’s answer holds ${names.slice(0, mostNamed).join(", ") || "nothing"}${rest}.`;
}
