// What a check has established. The checker's own sentences come as they are, and these add the person's terms.
import type { CertifiedSearch, Status, Verification, VerifiedStatus } from "../../../../wasm/client";
import type { ProofFiles } from "../../../../wasm/client/certificates";
import { InputError } from "../../../../wasm/client/errors";
import type { Meaning } from "../../../../wasm/client/sources";
import { formatCount, formatNumber, formatPercent, roundedUp } from "../../../lib/format";
import { errorText, labelsFor, messageText } from "../../../lib/labels";
import { goalNames } from "../../../problem/goal/goals";
import { namesOf, type Posed } from "../../../problem/posed";
import { measured, realisedRisk } from "../../../problem/quantity";
import type { Run } from "../../../problem/run";
import { estimatorName, periodOf, wordsFor } from "../../../problem/words";
import type { VerdictText } from "../status";

export interface Findings {
  headline: string;
  /** Absent where there is neither good news nor bad. */
  tone?: VerdictText["tone"];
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

/** The codes of the refusals of a sound problem. */
const uncovered = ["not_certifiable", "too_large_to_certify", "singular_and_unbounded"];
const covered =
  "Certificates cover least risk, risk less return, a target return, tracking an index and regression, under any rule but gross exposure, turnover and trading costs.";

/** The codes of the checker's sentences that one in the person's own quantity replaces. */
const rawFigures = ["certified_answer", "certified_bound", "certified_fit", "certified_fit_bound", "certified_offset"];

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
  const realised = weights && !isOther ? besideRealised(run) : undefined;
  const ranking = run.result?.ranking && "The places after the first were not checked.";
  const findings = established(run, report, answer, [realised, shortfalls[search.status], ranking]);
  return isOther ? { ...findings, headline: "The certificate has another answer", tone: "unproven" } : findings;
}

/** Only a problem file that came with the certificate, and is unchanged, is taken to be the one that it is for. */
export function broughtFindings(
  posed: Posed,
  report: Verification,
  { usesForm, cameWithIt }: { usesForm: boolean; cameWithIt: boolean },
): Findings {
  const form = usesForm ? "The goal and the rules are those in the form." : undefined;
  const findings = established(posed, report, holdings(posed, report.weights ?? []), [form]);
  if (findings.tone === "proven") return findings;
  if (cameWithIt && !usesForm) return { ...findings, sentences: [...findings.sentences, waiting], awaitsProblem: true };
  return askingForProblem(`The open problem has k = ${formatCount(posed.problem.k)}.`, ...findings.sentences);
}

/** `details` say how the certificate fared against the open problem. */
function askingForProblem(...details: string[]): Findings {
  const sentences = [
    "Drop its problem file here, or open its table and set the rules that it was written with. It will then be checked again.",
  ];
  return { headline: "Which problem is this certificate for?", sentences, details, awaitsProblem: true };
}

export function unreadFindings(error: Error, fileName = "The problem"): Findings {
  const sentences = [
    refusalText(error, {}, { file: "The file" }),
    "The certificate will be checked once its problem is open.",
  ];
  return { headline: `${fileName} could not be read`, tone: "unproven", sentences, awaitsProblem: true };
}

/** A problem that gets no certificate casts no doubt on its answer. */
export function ownRefusal(error: Error, meaning: Meaning): Findings {
  const reason = refusalText(error, meaning);
  if (!(error instanceof InputError && uncovered.includes(error.detail?.code ?? ""))) return nothingChecked(reason);
  const sentences = ["The result stands on the solver’s own proof, which cannot be checked separately here.", reason];
  return { headline: "This problem has no certificate", sentences, details: [covered] };
}

export function broughtRefusal(error: Error, meaning: Meaning, fileName: string): Findings {
  const reason = refusalText(error, meaning, { certificate: fileName });
  if (!(error instanceof InputError) || error.field === "certificate") return nothingChecked(reason);
  return error.field === "file" ? askingForProblem() : askingForProblem("The open problem was not checked.", reason);
}

const nothingChecked = (reason: string): Findings => ({
  headline: "Nothing was checked",
  tone: "failed",
  sentences: [reason],
});

function refusalText(error: Error, meaning: Meaning, fileNames: Record<string, string> = {}): string {
  const labels = {
    ...labelsFor(meaning),
    // These two fields are refused as goals, whatever their numbers.
    ...{ riskFree: goalNames.sharpe, maxVolatility: goalNames.return },
    ...{ certificate: "The certificate", problem: "The problem", mu: "The problem" },
    sigma: meaning.regression ? "The predictors’ matrix" : "The covariance",
    ...fileNames,
  };
  return errorText(error, labels).replace(/\.?$/, ".");
}

/** `answer` introduces the certificate's answer, if it has one. */
function established(posed: Posed, report: Verification, answer: string, notes: (string | undefined)[]): Findings {
  const quantity = inOwnQuantity(posed, report);
  const [verdict, ...details] = report.messages
    .filter(({ code }) => code !== "certified_numbers" && !(quantity && rawFigures.includes(code)))
    .map((message) => messageText(message, labelsFor(posed.meaning)));
  const sentences = [verdict, ...(report.weights ? [answer, quantity] : []), ...notes];
  return { ...headings[report.status], sentences: sentences.filter((sentence) => sentence !== undefined), details };
}

/** The answer's headline quotes the history's own risk, while the proof is about the estimate. */
function besideRealised({ measure, figures }: Run): string | undefined {
  const risk = realisedRisk(figures);
  if (!measure.shrunk || !measure.share || !measure.non_negative || risk === undefined) return undefined;
  return `That estimate is what was minimised, while the ${formatPercent(risk)} above is what the file’s own returns gave.`;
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
