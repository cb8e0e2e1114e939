// The answer in one sentence. It describes the answer, and leaves claims of being best to the verdict.
import type { Result } from "../../../../wasm/client";
import type { Figures } from "../../../../wasm/client/sources";
import { chosenItems } from "../../../figures/search/picks";
import { formatCount, formatCountOf, formatPercent, formatRatio } from "../../../lib/format";
import { cappedRisk, cappedRiskName, formatMeasured, measureName, realisedRisk } from "../../../problem/quantity";
import type { Run } from "../../../problem/run";
import { estimated, isShrunk, periodOf, riskName, wordsFor } from "../../../problem/words";

export function answerSentence(run: Run, result: Result): string {
  const { problem, meaning, measure, figures = {} } = run;
  const count = chosenItems(result).length;
  const subject = `${count === 1 ? "This" : "These"} ${formatCount(count)} of ${formatCountOf(problem.mu.length, wordsFor(meaning).item)}`;
  const verb = (word: string) => `${subject} ${word}${count === 1 ? "s" : ""}`;
  if (meaning.regression && figures.r2 !== undefined) {
    return `${verb("explain")} ${formatPercent(figures.r2, 1)} of the variance in ${meaning.regression.target}.`;
  }
  const { realised, equal_weight: equal } = figures;
  if (problem.sharpe && figures.sharpe !== undefined) return sharpeSentence(run, figures, subject, verb("give"));
  if (problem.most_return && figures.return !== undefined) return returnSentence(run, figures, subject, verb("give"));
  const risk = realisedRisk(figures);
  const perPeriod = (name: string, value: number) => `${name} of ${formatPercent(value)} ${periodOf(meaning)}`;
  const riskWords = riskName(meaning).toLowerCase();
  if (realised && risk !== undefined) {
    const beside = equal ? againstEqualWeights(run, formatPercent(realisedRisk({ realised: equal }) ?? 0)) : "";
    const { targetReturn, returnWeight } = run.settings;
    const seeksReturn = (targetReturn !== "" || Number(returnWeight) !== 0) && !meaning.own_means;
    const opening = seeksReturn ? `returned ${formatPercent(realised.return)} at` : "had";
    return `${subject} ${opening} a ${perPeriod(riskWords, risk)}${beside}.`;
  }
  const modelled = cappedRisk(figures);
  if (measure.share && modelled !== undefined) {
    const shrunk = isShrunk(meaning);
    return `${verb("give")} ${shrunk ? "an" : "a"} ${perPeriod(estimated(shrunk, riskWords).toLowerCase(), modelled)}.`;
  }
  const value = formatMeasured(measure, run.verdict?.standing?.value ?? Number.NaN);
  return `${verb("bring")} the ${measureName(measure).replace(/^(?!Sharpe|RSS)./, (initial) => initial.toLowerCase())} to ${value}.`;
}

/** Gives the count, lest the weights be taken for equal ones on the chosen few. */
function againstEqualWeights({ problem }: Run, figure: string): string {
  return `, against ${figure} for equal weights on all ${formatCount(problem.mu.length)}`;
}

/** It quotes the risk that the cap is on, which the history's own can pass. */
function returnSentence(run: Run, figures: Figures, subject: string, subjectGives: string): string {
  const { meaning } = run;
  const shrunk = isShrunk(meaning);
  const amount = `${formatPercent(figures.return ?? 0)} ${periodOf(meaning)}`;
  const opening =
    figures.realised && !meaning.own_means
      ? `${subject} returned ${amount}`
      : `${subjectGives} an expected return of ${amount}`;
  const risk = cappedRiskName(run).toLowerCase();
  return `${opening}, at ${shrunk ? "an" : "a"} ${risk} of ${formatPercent(cappedRisk(figures) ?? 0)}.`;
}

function sharpeSentence(run: Run, figures: Figures, subject: string, subjectGives: string): string {
  const { meaning } = run;
  const { realised, equal_weight: equal, sharpe = 0 } = figures;
  // The history's own ratio is not the one that a person's expected returns were to raise.
  if (meaning.own_means) return `${subjectGives} a Sharpe ratio of ${formatRatio(sharpe)} by your expected returns.`;
  if (realised?.sharpe === undefined) {
    return `${subjectGives} ${isShrunk(meaning) ? "an estimated" : "a"} Sharpe ratio of ${formatRatio(sharpe)}.`;
  }
  const beside = equal?.sharpe === undefined ? "" : againstEqualWeights(run, formatRatio(equal.sharpe));
  return `${subject} had a Sharpe ratio of ${formatRatio(realised.sharpe)}${beside}.`;
}
